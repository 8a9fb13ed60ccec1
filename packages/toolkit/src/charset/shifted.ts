// Seven-bit forms of EUC-KR and GB 2312, which mail used before it could carry other bytes.

const raised = (pairs: string): string =>
  pairs.replace(/[!-~]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) | 0x80));

/** For each, the charset that it stands for, and how to turn whole lines, read as Latin-1, into that. */
export const SHIFTED: ReadonlyMap<string, readonly [charset: string, unshift: (lines: string) => string]> = new Map([
  // RFC 1557
  [
    "ISO-2022-KR",
    ["EUC-KR", (lines) => lines.replace(/\x1b\$\)C|\x0e([^\x0f\n]*)|\x0f/g, (_, pairs = "") => raised(pairs))],
  ],
  // RFC 1843
  [
    "HZ-GB-2312",
    [
      "GB18030",
      (lines) =>
        lines.replace(/~(~)|~\r?\n|~\{((?:[!-}][!-~]){0,4096})|~\}/g, (_, tilde, pairs = "") => tilde ?? raised(pairs)),
    ],
  ],
]);

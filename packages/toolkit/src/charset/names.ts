import { iconv } from "./iconv.js";

/** A charset's name in any usual spelling ("latin1", "Shift_JIS", "cp1251"), or a Windows code page number. */
export type CharsetLabel = string | number;

/** Code pages whose name does not follow from their number. 32768 and 32769 are Excel's for Mac Roman and 1252. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  37: "IBM037",
  367: "US-ASCII",
  500: "IBM500",
  708: "ISO-8859-6",
  874: "windows-874",
  932: "Shift_JIS",
  936: "GBK",
  949: "EUC-KR",
  950: "Big5",
  1047: "IBM1047",
  1140: "IBM1140",
  1200: "UTF-16LE",
  1201: "UTF-16BE",
  10000: "macintosh",
  10001: "Shift_JIS",
  10002: "Big5",
  10003: "EUC-KR",
  10006: "x-mac-greek",
  10007: "x-mac-cyrillic",
  10008: "GBK",
  10010: "x-mac-romania",
  10017: "x-mac-ukraine",
  10021: "x-mac-thai",
  10029: "x-mac-centeuro",
  10079: "x-mac-iceland",
  10081: "x-mac-turkish",
  10082: "x-mac-croatian",
  12000: "UTF-32LE",
  12001: "UTF-32BE",
  20127: "US-ASCII",
  20866: "KOI8-R",
  20932: "EUC-JP",
  20936: "GBK",
  21866: "KOI8-U",
  32768: "macintosh",
  32769: "windows-1252",
  38598: "ISO-8859-8",
  50220: "ISO-2022-JP",
  50221: "ISO-2022-JP",
  50222: "ISO-2022-JP",
  51932: "EUC-JP",
  51936: "GBK",
  51949: "EUC-KR",
  54936: "GB18030",
  65000: "UTF-7",
  65001: "UTF-8",
};
const ISO_8859_BASE = 28590;

/** Labels, without punctuation, that the Encoding Standard lacks or gives to another charset. */
const LABELS: ReadonlyMap<string, string> = new Map([
  ["ascii", "US-ASCII"],
  ["usascii", "US-ASCII"],
  ["iso88591", "ISO-8859-1"],
  ["latin1", "ISO-8859-1"],
  ["iso88599", "ISO-8859-9"],
  ["iso885916", "ISO-8859-16"],
  ["iso88598i", "ISO-8859-8"],
  ["iso2022kr", "ISO-2022-KR"],
  ["hzgb2312", "HZ-GB-2312"],
  ["utf8", "UTF-8"],
  ["utf8sig", "UTF-8"],
  ["utf8bom", "UTF-8"],
  ["utf7", "UTF-7"],
  ["unicode11utf7", "UTF-7"],
  ["utf16", "UTF-16LE"],
  ["utf16le", "UTF-16LE"],
  ["utf16be", "UTF-16BE"],
  ["utf32", "UTF-32LE"],
  ["utf32le", "UTF-32LE"],
  ["utf32be", "UTF-32BE"],
  ["ucs4", "UTF-32LE"],
  ["iso10646ucs4", "UTF-32LE"],
  ["shiftjis", "Shift_JIS"],
  ["eucjp", "EUC-JP"],
  ["euckr", "EUC-KR"],
  ["uhc", "EUC-KR"],
  ["euccn", "GBK"],
  ["big5", "Big5"],
  ["macroman", "macintosh"],
  ["ebcdiccpus", "IBM037"],
  ["ebcdiccpbe", "IBM500"],
]);

/** The usual spelling of a charset that can be decoded, or undefined for any other label. */
export function charsetName(label: CharsetLabel): string | undefined {
  if (typeof label === "number") return nameOfCodePage(label);
  const plain = label.toLowerCase().replace(/[^a-z0-9]/g, "");
  if (plain === "") return undefined;
  const codePage = /^(?:x?cp|x?windows|win|ibm|x?ms|dos)?(\d{3,5})$/.exec(plain)?.[1];
  return (
    LABELS.get(plain) ??
    (codePage ? nameOfCodePage(Number(codePage)) : undefined) ??
    standardName(label.replace(/["']/g, "")) ??
    iconvName(label.trim())
  );
}

function nameOfCodePage(number: number): string | undefined {
  if (number >= 1250 && number <= 1258) return `windows-${number}`;
  if (number > ISO_8859_BASE && number <= ISO_8859_BASE + 16) return nameOfIsoPart(number - ISO_8859_BASE);
  return CODE_PAGES[number] ?? (iconv().encodingExists(`cp${number}`) ? `IBM${number}` : undefined);
}

function nameOfIsoPart(isoPart: number): string | undefined {
  return isoPart === 12 ? undefined : `ISO-8859-${isoPart}`;
}

function standardName(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    const special = LABELS.get(encoding.replace(/[^a-z0-9]/g, ""));
    return (
      special ?? (/^(windows|x-mac)/.test(encoding) || encoding === "macintosh" ? encoding : encoding.toUpperCase())
    );
  } catch {
    return undefined;
  }
}

/** iconv-lite also takes the names of Buffer's binary-to-text encodings, which are no charsets. */
function iconvName(label: string): string | undefined {
  const plain = label.toLowerCase().replace(/^x-|[^a-z0-9]/g, "");
  if (/^(base64|hex|binary|internal|constructor|\w+cs)$/.test(plain)) return undefined;
  return iconv().encodingExists(plain) ? label : undefined;
}

import { asBuffer, u16At } from "@quern/toolkit/bytes";
import type { CellContent } from "./sheet-table.js";

// A formula that is one call of HYPERLINK with a fixed address makes its cell a link. Nothing is calculated.

const CALL = /^(?:\w+:)?=?\s*HYPERLINK\(\s*"((?:[^"]|"")+)"\s*[,;)]/i;
/** [MS-XLS] 2.5.198. The two high bits of an operand's or a call's type are its class. */
const Token = { string: 0x17, reference: 0x04, call: 0x02 } as const;
/** Excel's own bound. */
const LONGEST_FORMULA = 8192;
const TYPE_BITS = 0x1f;
const HYPERLINK_FUNCTION = 0x167;
const CALL_BYTES = 4;

export function linked(content: CellContent, href: string | undefined): CellContent {
  if (!href || content.length === 0) return content;
  return typeof content === "string"
    ? [{ text: content, href }]
    : content.map((run) => ({ ...run, href: run.href ?? href }));
}

export function linkInFormula(formula: string | undefined): string | undefined {
  return formula ? CALL.exec(formula.slice(0, LONGEST_FORMULA))?.[1]?.replaceAll('""', '"') : undefined;
}

/** The same for a formula's tokens, which are the address, perhaps a text or a cell to show, and the call. */
export function linkInTokens(tokens: Uint8Array, format: "xls" | "xlsb"): string | undefined {
  const callAt = tokens.length - CALL_BYTES;
  const isCall = ((tokens[callAt] ?? 0) & TYPE_BITS) === Token.call && u16At(tokens, callAt + 2) === HYPERLINK_FUNCTION;
  if (!isCall || tokens[0] !== Token.string) return undefined;
  const isWide = (at: number): boolean => format === "xlsb" || tokens[at + 2] === 1;
  const endOfString = (at: number): number =>
    at + 3 + (format === "xlsb" ? u16At(tokens, at + 1) : (tokens[at + 1] ?? 0)) * (isWide(at) ? 2 : 1);
  const end = endOfString(0);
  const next = tokens[end] ?? 0;
  const referenceEnd = (next & TYPE_BITS) === Token.reference ? end + (format === "xlsb" ? 7 : 5) : end;
  const isFixed = (next === Token.string ? endOfString(end) : referenceEnd) === callAt;
  return isFixed ? asBuffer(tokens).toString(isWide(0) ? "utf16le" : "latin1", 3, end) : undefined;
}

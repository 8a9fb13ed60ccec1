// Inline images (8.9.7). Nothing reliably says where their data ends, and it may look like any operator.
import { asBuffer } from "@quern/toolkit/bytes";
import { isWhiteSpace, latin1 } from "../syntax/characters.js";
import type { Lexer } from "../syntax/lexer.js";
import { ObjectParser } from "../syntax/object-parser.js";
import { Dict, type Resolver } from "../syntax/objects.js";

export interface InlineImage {
  /** With its keys in full. */
  readonly dict: Dict;
  readonly data: Uint8Array;
}

const FULL_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    BPC: "BitsPerComponent",
    CS: "ColorSpace",
    D: "Decode",
    DP: "DecodeParms",
    F: "Filter",
    H: "Height",
    IM: "ImageMask",
    L: "Length",
    W: "Width",
  }),
);
/** The standard asks for at most 4 KB of data. */
const LONGEST_SEARCH = 2 ** 16;
const LOOK_AHEAD = 64;
const OPERATOR =
  /^(?:[qQmlcvyhSsFnwJjMdigGkK]|[fBbW]\*?|re|cm|B[TIX]|E[TX]|T[*cdDfLmrswz]|Do|gs|ri|rg|RG|cs|CS|scn?|SCN?|sh|[BE]MC|BDC|[MD]P)$/;

/** Reads from after BI to after EI. */
export function readInlineImage(lexer: Lexer, resolver: Resolver): InlineImage {
  const { entries } = new ObjectParser(lexer, resolver).readDict(1, "ID");
  const dict = new Dict(new Map([...entries].map(([key, value]) => [FULL_KEYS.get(key) ?? key, value])), resolver);
  const bytes = asBuffer(lexer.bytes);
  const start = Math.min(lexer.position + 1, bytes.length);
  const least = start + leastLength(dict, bytes.subarray(start));
  const likely = findEnd(bytes, least);
  const end = likely ?? findEnd(bytes, start) ?? bytes.length;
  // A search that fails covers bytes that the next image may search again.
  if (likely === undefined) resolver.host?.countWork(4 * Math.max(0, bytes.length - least));
  lexer.position = Math.min(end + "EI".length, bytes.length);
  return { dict, data: lexer.bytes.subarray(start, end) };
}

/** How long the data is at least, as far as the dictionary tells. */
function leastLength(dict: Dict, rest: Buffer): number {
  const [filter] = dict.list("Filter");
  if (filter === "A85" || filter === "ASCII85Decode") return Math.max(0, rest.subarray(0, LONGEST_SEARCH).indexOf("~"));
  if (filter !== undefined) return Math.max(0, Math.floor(dict.number("Length") ?? 0));
  const space = dict.name("ColorSpace") ?? "";
  const bits = (dict.number("BitsPerComponent") ?? 1) * (space.endsWith("CMYK") ? 4 : space.endsWith("RGB") ? 3 : 1);
  return Math.max(0, Math.ceil(((dict.number("Width") ?? 0) * bits) / 8) * Math.floor(dict.number("Height") ?? 0));
}

/** The first EI that content follows. */
function findEnd(bytes: Buffer, from: number): number | undefined {
  for (let at = bytes.indexOf("EI", from); at >= 0; at = bytes.indexOf("EI", at + 1)) {
    const after = at + "EI".length;
    if (after < bytes.length && !isWhiteSpace(bytes[after])) continue;
    const following = latin1(bytes, after, after + LOOK_AHEAD);
    const isApart = isWhiteSpace(bytes[at - 1]) || bytes[at - 1] === 0x3e || at === from;
    if ((isApart || /^\s+Q\s/.test(following)) && looksLikeContent(following)) return at;
  }
  return undefined;
}

/** Whether the first operator is a real one, with nothing binary near it but in a string. */
function looksLikeContent(text: string): boolean {
  const [beforeStrings = ""] = text.split(/[(%]|\bID\s/, 1);
  if (/[\x01-\x08\x0e-\x1f\x7f-\xff]/.test(beforeStrings)) return false;
  const first = /(?<=[\0\s])[^\0\s\d/<>[\]+.-][^\0\s/<[]*(?=[\0\s/<[])/.exec(beforeStrings)?.[0];
  // No string can come before BT or another operator.
  return first === undefined ? beforeStrings.length === text.length : OPERATOR.test(first);
}

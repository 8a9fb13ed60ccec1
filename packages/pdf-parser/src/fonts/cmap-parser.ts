// Reads a CMap file (Adobe Technical Notes 5014 and 5411) as tokens, without running it as PostScript.
import type { Host } from "../host.js";
import { latin1 } from "../syntax/characters.js";
import { ARRAY_START, END, KEYWORD, Lexer, NAME, NUMBER, STRING, type Token } from "../syntax/lexer.js";
import { decodeUtf16 } from "../syntax/text-string.js";
import { CMap, predefinedCMap } from "./cmap.js";
import { textOfGlyphName } from "./glyph-names.js";
import { COST_OF_A_RANGE } from "./range-map.js";

/** Real CMaps have a handful, and every code that is shown is compared with them. */
const MOST_CODESPACES = 100;

export function parseCMap(
  bytes: Uint8Array,
  findParent: (name: string) => CMap | undefined = predefinedCMap,
  host?: Host,
): CMap {
  const cmap = new CMap();
  const lexer = new Lexer(bytes);
  let name = "";
  for (let token = lexer.next(); token !== END; token = lexer.next()) {
    if (token === NAME) name = lexer.name();
    else if (token === NUMBER && name === "WMode") cmap.vertical = lexer.number === 1;
    else if (token === STRING && name === "Ordering") cmap.ordering = latin1(lexer.string());
    else if (token === KEYWORD) {
      const keyword = lexer.keyword();
      if (keyword === "usecmap") cmap.use(findParent(name));
      else if (keyword === "begincodespacerange") readCodespaces(lexer, cmap);
      else if (keyword === "beginbfchar" || keyword === "begincidchar") readMappings(lexer, cmap, false, host);
      else if (keyword === "beginbfrange" || keyword === "begincidrange") readMappings(lexer, cmap, true, host);
      cmap.givesCids ||= keyword.startsWith("begincid");
      name = "";
    }
  }
  return cmap;
}

function codeOf({ text, textStart, textEnd }: Lexer): number {
  let code = 0;
  for (let at = textStart; at < textEnd && at < textStart + 4; at++) code = code * 256 + (text[at] as number);
  return code;
}

function readCodespaces(lexer: Lexer, cmap: CMap): void {
  while (lexer.next() === STRING) {
    const length = lexer.textEnd - lexer.textStart;
    const low = codeOf(lexer);
    if (lexer.next() !== STRING) return;
    const isUsable = length >= 1 && length <= 4 && cmap.codespaces.length < MOST_CODESPACES;
    if (isUsable) cmap.codespaces.push([length, low, codeOf(lexer)]);
  }
}

function readMappings(lexer: Lexer, cmap: CMap, ranged: boolean, host: Host | undefined): void {
  while (lexer.next() === STRING) {
    const low = codeOf(lexer);
    if (ranged && lexer.next() !== STRING) return;
    const high = codeOf(lexer);
    host?.countWork(COST_OF_A_RANGE);
    const token = lexer.next();
    if (token === ARRAY_START) {
      for (let code = low, item = lexer.next(); isTarget(item); code++, item = lexer.next()) {
        host?.countWork(COST_OF_A_RANGE);
        cmap.values.add(code, Math.min(code, high), targetOf(lexer, item));
      }
    } else if (isTarget(token)) cmap.values.add(low, high, targetOf(lexer, token));
    else return;
  }
}

function isTarget(token: Token): boolean {
  return token === STRING || token === NUMBER || token === NAME;
}

function targetOf(lexer: Lexer, token: Token): number | string {
  if (token === NUMBER) return lexer.number;
  if (token === NAME) return textOfGlyphName(lexer.name()) ?? "\ufffd";
  const length = lexer.textEnd - lexer.textStart;
  // Three bytes are no UTF-16: they are a code point outside the basic plane, written as it is.
  if (length >= 1 && length <= 3) return codeOf(lexer);
  const text = decodeUtf16(lexer.string());
  const first = text.codePointAt(0) ?? 0;
  return text.length === 2 && first > 0xffff ? first : text;
}

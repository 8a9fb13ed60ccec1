import type { Span } from "../span.js";
import type { Marker } from "./blocks.js";

const BULLET = /^(?:[•◦▪▫●○■□◆◇❖➢➤►▶▸‣⁃✓✔❑❒◻⬥⇨➔・\ue000-\uf8ff] ?|[·∙*–—−-] )(?=\S)/;
const NUMBER =
  /^(?:\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})\)|(?:(?:\d{1,3}\.){1,5}|[a-zA-Z]\.|[ivx]{2,6}\.|[IVX]{2,6}\.)) (?=\S)/;
/** These also start dialogue, formulas and names, so one alone makes no list. */
const AMBIGUOUS = /^(?:[·∙*–—−-]|[a-zA-Z]+\.)$/;
export const DRAWN_DOT: Marker = { text: "", ordered: false };

export function isBullet(text: string): boolean {
  return BULLET.exec(`${text} x`)?.[0].trim() === text;
}

export function isItemNumber(text: string): boolean {
  return NUMBER.exec(`${text} x`)?.[0].trim() === text;
}

/** What starts a line, given as its text and its spans, as an item of a list. */
export function markerOf(text: string, [first, second]: readonly Span[]): Marker | undefined {
  // Word marks the second level with a letter o in Courier.
  if (first?.text === "o" && first.style.monospaced && second?.style.monospaced === false)
    return { text: "o", ordered: false };
  const unit = text.charCodeAt(0) | 0x20;
  const isWord = unit >= 0x61 && unit <= 0x7a && !".)".includes(text.charAt(text.indexOf(" ") - 1) || " ");
  if (isWord) return undefined;
  const bullet = BULLET.exec(text)?.[0];
  if (bullet) return { text: bullet.trim(), ordered: false };
  const number = NUMBER.exec(text)?.[0];
  return number ? { text: number.trim(), ordered: true } : undefined;
}

export function isAmbiguous({ text }: Marker): boolean {
  return AMBIGUOUS.test(text);
}

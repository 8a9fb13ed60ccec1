// What starts a line as an item of a list.
import type { Box } from "../geometry.js";
import type { Span } from "../span.js";
import type { Marker } from "./blocks.js";
import type { Line } from "./line.js";

const BULLET = /^(?:[•◦▪▫●○■◆◇◊♦❖➢➣➤►▶▷▸‣⁃◼◾⬥⬧⬩⇨➔➜➥⮚・∎⏺\ue000-\uf8ff] ?|[·∙⋅*∗–—−‒‐→⇒»※-] )(?=\S)/;
/** These say yes or no, so they stay in the text. */
const CHECK_BOX = /[☐☑☒□◻❏❐❑❒✓✔√✗✘🗹🗷🞎]/gu;
const FIRST_SIGN = 0x2200;
const COUNTER = String.raw`\d{1,3}|[a-zA-Zа-я]|[ivx]{2,6}|[IVX]{2,6}`;
const NUMBER = new RegExp(
  String.raw`^(?:(?:\(?(?:${COUNTER})\)|(?:\d{1,3}\.){1,5}|[A-Z]\d{1,2}\.|(?:${COUNTER})\.) |(?:[①-⒇❶-❿]|\d{1,2}[、）]|（\d{1,2}）|[가나다라마바사아][.)] ) ?)(?=\S)`,
);
/** These also start dialogue, formulas and names, so one alone makes no list. */
const AMBIGUOUS = /^(?:[^\p{L}\p{N}•◦▪▫●○■◆◇❖➢➣➤►▶▸‣⁃・\ue000-\uf8ff]|\p{L}+\d*\.)$/u;
const SIGN = /^[^\p{L}\p{N}\p{Ps}\p{Pi}\p{Sc}"'<#§¶†‡=+±×≤≥/\\%@&]$/u;
const UNWRITTEN: Marker = { text: "", ordered: false };

// Distances are in ems.
/** The gap after a bullet is wider than a space. */
const LEAST_GAP_AFTER_SIGN = 0.4;
const MOST_DOTS = 300;
/** Where a drawn bullet stands: above the baseline, and before the text. */
const DOT_HEIGHTS = [0.15, 0.5] as const;
const DOT_DISTANCES = [0.3, 1.8] as const;
const WIDEST_DOT = 0.55;

export function isBullet(text: string): boolean {
  return BULLET.exec(`${text} x`)?.[0].trim() === text;
}

export function isItemNumber(text: string): boolean {
  return NUMBER.exec(`${text} x`)?.[0].trim() === text;
}

/** The marker of a line, given as its text and its spans. */
export function markerOf(text: string, spans: readonly Span[]): Marker | undefined {
  const first = spans[0];
  const second = spans[1];
  // Word marks the second level with a letter o in Courier.
  if (first?.text === "o" && first.style.monospaced && second?.style.monospaced === false)
    return { text: "o", ordered: false };
  const unit = text.charCodeAt(0) | 0x20;
  const isWord = unit >= 0x61 && unit <= 0x7a && !".)".includes(text.charAt(text.indexOf(" ") - 1) || " ");
  if (isWord) return undefined;
  const bullet = BULLET.exec(text)?.[0];
  if (bullet) return { text: bullet.trim(), ordered: false };
  const number = NUMBER.exec(text)?.[0];
  if (number) return { text: number.trim(), ordered: true };
  if (text.charCodeAt(0) >= FIRST_SIGN && text.search(CHECK_BOX) === 0)
    return text.match(CHECK_BOX)?.length === 1 && text.length > 2 ? UNWRITTEN : undefined;
  return first && second && isOddBullet(first, second) ? { text: first.text, ordered: false } : undefined;
}

/** A font made for one product may draw its bullet for any code, as for "¦" or a full stop. */
function isOddBullet(sign: Span, next: Span): boolean {
  if (sign.text.length > 2 || sign.style === next.style || next.style.monospaced || !SIGN.test(sign.text)) return false;
  return next.left - sign.right >= LEAST_GAP_AFTER_SIGN * next.size && /^[\p{L}\p{N}]/u.test(next.text);
}

export function isAmbiguous({ text }: Marker): boolean {
  return AMBIGUOUS.test(text);
}

/** Browsers draw the bullets of a list as shapes. */
export function markDrawnBullets(lines: readonly Line[], dots: readonly Box[], rightToLeft: boolean): void {
  if (dots.length === 0 || dots.length > MOST_DOTS) return;
  for (const line of lines) {
    if (!dots.some((dot) => isBulletOf(dot, line, rightToLeft))) continue;
    line.marker = UNWRITTEN;
    // An item that is only the name of a function is no listing.
    line.monospaced = false;
  }
}

function isBulletOf({ left, top, right, bottom }: Box, { start, baseline, size }: Line, rightToLeft: boolean): boolean {
  const height = (baseline - (top + bottom) / 2) / size;
  if (height < DOT_HEIGHTS[0] || height > DOT_HEIGHTS[1]) return false;
  const distance = (start - (rightToLeft ? -left : right)) / size;
  return distance > DOT_DISTANCES[0] && distance < DOT_DISTANCES[1] && right - left < WIDEST_DOT * size;
}

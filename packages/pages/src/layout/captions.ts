// Captions are known by their label: "Figure 3.", "Table IV", "表 7.5".
import type { Span } from "../span.js";
import { type Block, isPlain, isText, type TextBlock } from "./blocks.js";
import { hasLeader } from "./leaders.js";

const FIGURE =
  "fig(?:ure|ura|uur|ur)?|abb(?:ildung)?|bild|chart|graph(?:ique)?|gr[aá]fico|diagram|illustration|plate|scheme|map|exhibit|rys(?:unek)?|obr(?:ázek)?|kuva|рис(?:унок)?|şekil|hình|图|圖|図|그림";
const TABLE = "tab(?:le|leau|elle|ella|ela|el|ell|la|lo|ulka)?|cuadro|taulukko|табл(?:ица)?|bảng|表|표";
/** These are also the names of passages of running text, so they label only what stands next to code or a table. */
const OTHER = "listing|example|algorithm|beispiel|exemple|ejemplo|листинг|пример|例";
const NUMBER = String.raw`\.? ?(?:[A-Z]{0,2}[-.]?\d{1,3}(?:[-–.‑]\d{1,3}){0,3}[a-z]?|[IVX]{1,6}|[A-Z])(?![\p{Lu}\p{Ll}\d])\]?`;
const labelOf = (names: string): RegExp => new RegExp(String.raw`^\[?(?:${names})${NUMBER}`, "iu");
const FIGURE_LABEL = labelOf(FIGURE);
const LABEL = labelOf(`${FIGURE}|${TABLE}`);
const OTHER_LABEL = labelOf(OTHER);
/** An article with one table does not number it. */
const ONLY_ONE = /^(?:TABLE|FIGURE)[.:] /;
/** After its label a caption has a stop or a new sentence. "Figure 3 shows" is prose. */
const AFTER_LABEL = /^(?:$|[.:：](?!\d)| ?[|—–-] ?\D| ?[\p{Lu}\p{Lo}\d“"(])/u;
const LONGEST_LABEL = 32;
const FIRST_LETTERS = /^[[ftabcgdipsmerokhрт图圖図그表표şlл例п]/i;
/** In ems. */
const WIDEST_GAP_AFTER_LABEL = 1;

function opening(spans: readonly Span[]): string {
  if (!FIRST_LETTERS.test(spans[0]?.text ?? "")) return "";
  let text = "";
  let edge = Infinity;
  for (let at = 0; at < spans.length && text.length < LONGEST_LABEL; at++) {
    const span = spans[at] as Span;
    text += span.left - edge > 0.14 * span.size ? ` ${span.text}` : span.text;
    edge = span.right;
  }
  return text;
}

function hasLabel(text: string, pattern: RegExp): boolean {
  const label = pattern.exec(text)?.[0];
  // A sentence that ends with "in table 3." may leave those words at the start of a line.
  return (
    label !== undefined &&
    !/^\p{Ll}{2}/u.test(label) &&
    /[\d\p{Lu}][a-z]?\]?$/u.test(label) &&
    AFTER_LABEL.test(text.slice(label.length))
  );
}

export function startsCaption(spans: readonly Span[]): boolean {
  return hasLabel(opening(spans), LABEL);
}

export function startsFigureCaption(spans: readonly Span[]): boolean {
  return hasLabel(opening(spans), FIGURE_LABEL);
}

/** Gives captions their role. The blocks are returned with a label on a line of its own joined to its words. */
export function withCaptions(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at] as Block;
    result.push(block);
    if (!isPlain(block) || !isCaption(block, blocks[at - 1], blocks[at + 1])) continue;
    (block as TextBlock).role = "caption";
    for (let next = blocks[at + 1]; isPlain(next) && goesOnWith(block, next); next = blocks[++at + 1])
      block.append(next);
  }
  return result;
}

function isCaption(block: TextBlock, before: Block | undefined, after: Block | undefined): boolean {
  const { first, last, tag } = block;
  if (tag?.kind === "contents" || !FIRST_LETTERS.test(first.text)) return false;
  // A list of figures has their labels too.
  if (hasLeader(last.text) || (last.hasWideGap && /\s\d+$/.test(last.text) && last.fragments.length > 1)) return false;
  if (hasLabel(first.text, LABEL) || ONLY_ONE.test(first.text)) return true;
  const isExhibit = (other: Block | undefined): boolean => other?.kind === "code" || other?.kind === "table";
  return block.lines.length <= 2 && hasLabel(first.text, OTHER_LABEL) && (isExhibit(before) || isExhibit(after));
}

/** The lines of a caption are often centred or broken by hand, so that each looks like a paragraph. */
function goesOnWith(caption: TextBlock, next: TextBlock): boolean {
  const { last } = caption;
  if (!isText(next) || next.column !== caption.column || startsCaption(next.first.spans)) return false;
  const isBareLabel =
    caption.lines.length === 1 && /^\S+ ?\S+$/.test(last.text) && last.text.length < LONGEST_LABEL / 2;
  if (isBareLabel) return next.spaceAbove < WIDEST_GAP_AFTER_LABEL * last.size && next.lines.length <= 6;
  const isAlike = Math.abs(next.first.size - last.size) < 0.1 && next.first.style === last.style;
  return isAlike && next.spaceAbove < 0.35 * last.size && next.lines.length <= 2 && !/[.!?]$/.test(last.text);
}

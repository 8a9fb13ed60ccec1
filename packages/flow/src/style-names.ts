import { headingRole, type ParagraphRole } from "./blocks.js";

const HEADING =
  /^(?:heading|überschrift|titre|título|titolo|kop|rubrik|overskrift|otsikko|nagłówek|nadpis|заголовок|見出し|标题|標題|제목) ?([1-9])$/;
const BODY_TEXT_LEVEL = 9;
/** Based on a heading for its look, but no part of the outline. */
const NO_HEADING = /^(?:subtitle|(?:toc|contents) heading)$/;
const CAPTION =
  /^(?:(?:table |image |figure )?caption|beschriftung|légende|epígrafe|didascalia|legenda|bijschrift|название объекта|図表番号|题注)$/;
const QUOTE = /^(?:(?:intense |block ?)?quote|quotations?|block text)$/;
const CODE_BLOCK = /^(?:html preformatted|preformatted text|source ?code|code(?: ?block)?)$/;
const CODE_SPAN = /^(?:html (?:code|keyboard|sample|typewriter)|source text|teletype|verbatim char|(?:inline ?)?code)$/;

/** A name may be followed by aliases, as in "heading 1,h1". */
function plain(name: string): string {
  return (name.split(",", 1)[0] ?? "")
    .replace(/_20_|_/g, " ")
    .trim()
    .toLowerCase();
}

/** What a built-in or customary paragraph style stands for. Old files store the names in the user's language. */
export function roleOfStyle(name: string): ParagraphRole | undefined {
  const style = plain(name);
  const level = style === "title" ? "1" : HEADING.exec(style)?.[1];
  if (level) return headingRole(Number(level));
  if (NO_HEADING.test(style)) return "p";
  if (CAPTION.test(style)) return "caption";
  return QUOTE.test(style) ? "blockquote" : CODE_BLOCK.test(style) ? "pre" : undefined;
}

export function isCodeStyle(name: string): boolean {
  return CODE_SPAN.test(plain(name));
}

/** Word's outline levels count from 0, and the last stands for body text. */
export function roleOfOutlineLevel(
  level: number | undefined,
  inherited: ParagraphRole | undefined,
): ParagraphRole | undefined {
  if (level === undefined) return inherited;
  return level < BODY_TEXT_LEVEL ? headingRole(level + 1) : inherited?.startsWith("h") ? "p" : inherited;
}

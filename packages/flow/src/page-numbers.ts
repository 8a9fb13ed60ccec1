import { type Block, type Inline, PAGE_NUMBER } from "./blocks.js";

/** Stands for a page number while its label is looked for. */
const NUMBER = "\0";
/** "Page 1 of 9" and "- 1 -", in the languages of the common default footers. */
const LABELLED_NUMBER =
  /[-–—] ?\0+ ?[-–—]|(?:(?<!\p{L})(?:page|pg|p|seite|p[áa]gina|p[áa]g|sida|side|strona|страница|стр)[.:]?\s{0,3}|第 ?)?\0+(?:\s{0,3}(?:of|von|sur|de|di|van|av|af|z|из|\/)\s{0,3}\d+)?(?: ?(?:[页頁]|ページ|페이지)(?:[\s,，/]{0,3}共 ?\d+ ?[页頁])?)?/giu;

/** A header serves many pages, so the number that was saved with it is that of none in particular. */
export function withoutPageNumbers(blocks: readonly Block[]): Block[] {
  return blocks.map((block): Block => {
    if (block.kind === "division") return { ...block, blocks: withoutPageNumbers(block.blocks) };
    if (block.kind === "paragraph")
      return block.inlines.some(isPageNumber) ? { ...block, inlines: withoutLabelledNumbers(block.inlines) } : block;
    const rows = block.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({ ...cell, blocks: withoutPageNumbers(cell.blocks) })),
    }));
    return { ...block, rows };
  });
}

function isPageNumber(inline: Inline): boolean {
  return inline.kind === "run" && (inline.format & PAGE_NUMBER) !== 0;
}

/** A label may be spread over several runs, so it is blanked out in the whole line, which is then cut up again. */
function withoutLabelledNumbers(inlines: readonly Inline[]): Inline[] {
  const texts = inlines.map((inline) => (isPageNumber(inline) ? NUMBER : inline.kind === "run" ? inline.text : ""));
  const line = texts.join("").replace(LABELLED_NUMBER, (label) => NUMBER.repeat(label.length));
  if (!/[\p{L}\p{N}]/u.test(line)) return inlines.filter(({ kind }) => kind !== "run");
  let end = 0;
  return inlines.flatMap((inline, index): Inline[] => {
    const start = end;
    end += texts[index]?.length ?? 0;
    if (inline.kind !== "run") return [inline];
    const text = line.slice(start, end).replaceAll(NUMBER, "");
    return text ? [{ ...inline, text }] : [];
  });
}

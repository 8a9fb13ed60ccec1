import type { OcrText, OcrWord, XhtmlWriter } from "@quern/core";

/** Scripts that are written without spaces, although Tesseract parts their words. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー、。，]{2}$/u;

/** Writes one page's text, marked as recognised. Boxes are in pixels times `scale`. Words get theirs only on request. */
export function writeText(out: XhtmlWriter, text: OcrText, engine: string, scale: number, marksWords = false): void {
  const words = text.flat(2);
  if (words.length === 0) return;
  const confidence = words.reduce((sum, word) => sum + word.confidence, 0) / words.length;
  out.startElement("div", { class: "ocr", "data-engine": engine, "data-confidence": confidence.toFixed(2) });
  for (const paragraph of text.map(joined).filter((each) => each.length > 0)) {
    const paragraphWords = paragraph.map(({ word }) => word);
    out.startElement("p", { "data-box": boxAround(paragraphWords, scale) });
    for (const { word, spaced } of paragraph) {
      if (spaced) out.characters(" ");
      if (!marksWords) out.characters(word.text);
      else {
        out.element("span", word.text, {
          class: "word",
          "data-box": boxAround([word], scale),
          "data-confidence": word.confidence.toFixed(2),
        });
      }
    }
    out.endElement("p");
  }
  out.endElement("div");
}

function boxAround(words: readonly OcrWord[], scale: number): string {
  const edges = [Math.min, Math.min, Math.max, Math.max].map((outermost, side) =>
    words.map(({ box }) => box[side] as number).reduce((a, b) => outermost(a, b)),
  );
  return edges.map((edge) => Math.round(edge * scale * 100) / 100).join(" ");
}

/** The words of a paragraph's lines as one run. A word that is broken at the end of a line loses its hyphen. */
function joined(lines: OcrText[number]): { word: OcrWord; spaced: boolean }[] {
  const run: { word: OcrWord; spaced: boolean }[] = [];
  for (const line of lines) {
    for (const [index, word] of line.entries()) {
      const last = run.at(-1);
      const before = last?.word.text ?? "";
      const isBroken = last && index === 0 && /\p{Ll}-$/u.test(before) && /^\p{Ll}/u.test(word.text);
      if (isBroken && before.indexOf("-") === before.length - 1)
        last.word = { ...last.word, text: before.slice(0, -1) };
      run.push({ word, spaced: last !== undefined && !isBroken && !UNSPACED.test(`${before.at(-1)}${word.text[0]}`) });
    }
  }
  return run;
}

// Pages of running text for the tests of layout, and their blocks in short.
import { line, lines, Pdf } from "./build-pdf.js";
import { markdownOf, read } from "./reading.js";

/** Lines of about one length, which make one sentence. */
export const TEXT = [
  "A quern is a pair of stones for grinding grain by hand, of which the",
  "lower one lies still while the upper one is turned with a handle, so",
  "that grain goes in at a hole in the middle and comes out as a flour",
  "that falls around the rim onto a cloth.",
];
export const SENTENCE = TEXT.join(" ");

/** A paragraph of four lines, 36 points from its first baseline to its last. */
export const prose = (y, x = 72) => lines(TEXT, x, y);
export const small = (texts, x, y, size = 8) =>
  texts.map((text, at) => line(text, x, y + 1.2 * size * at, "F", size)).join("");
export const rule = (left, right, y) => `${left} ${792 - y} m ${right} ${792 - y} l S\n`;
export const colored = (content) => `0 0.4 0.8 rg ${content} 0 g\n`;

/** Pieces of `[text, font, size, rise]` that follow each other on one line. */
export function mixed(pieces, x, y) {
  const shown = pieces.map(
    ([text, font = "F", size = 10, rise = 0]) => `/${font} ${size} Tf ${rise} Ts (${text.replace(/[()]/g, "\\$&")}) Tj`,
  );
  return `BT ${x} ${792 - y} Td ${shown.join(" ")} 0 Ts ET\n`;
}

const FONTS = [
  "/M << /Subtype /Type1 /BaseFont /Symbol >>",
  "/T << /Subtype /Type1 /BaseFont /Times-Roman /Encoding /WinAnsiEncoding >>",
  "/K << /Subtype /Type1 /BaseFont /Courier-Bold /Encoding /WinAnsiEncoding >>",
].join(" ");

export function pdfOf(pages, pdf = new Pdf()) {
  for (const content of [pages].flat()) pdf.page(content, { fonts: FONTS });
  return pdf;
}

/** Each block as its element, its class if it has one, and its text, as in "p.caption Figure 1". The long sentence is "…". */
export async function blocksOf(pages, options) {
  const bytes = Buffer.isBuffer(pages) ? pages : pdfOf(pages).bytes();
  const { content, warnings } = await read(bytes, { format: "xhtml", ...options });
  if (warnings.length > 0) throw new Error(warnings[0].message);
  const body = content
    .split("<body>")[1]
    .split('<div class="outline">')[0]
    .replace(/<\/?(?:b|i|a|code|sup|sub)\b[^>]*>/g, "");
  return Array.from(
    body.matchAll(/<(h\d|p|pre|li|table|div(?= class="figure"))\b([^>]*)>([^<]*)/g),
    ([, name, attributes, text]) => {
      const role = /class="(.*?)"/.exec(attributes)?.[1];
      return `${name}${role ? `.${role}` : ""} ${text.replace(SENTENCE, "…").trimEnd()}`.trim();
    },
  );
}

export const headingsOf = async (pages, options) =>
  (await blocksOf(pages, options)).filter((block) => /^h\d/.test(block));
export const markdown = async (pages, options) =>
  (await markdownOf(Buffer.isBuffer(pages) ? pages : pdfOf(pages).bytes(), options)).replaceAll(SENTENCE, "…");

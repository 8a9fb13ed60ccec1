// poppler and PDFium show what was filled in.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fillForm, readFields, signPdf } from "../src/index.js";
import { collected, sample } from "./editing.js";
import { form, VALUES } from "./form.js";
import { drawWithPdfium } from "./pdfium.js";
import { CORPUS, hasCorpus, pdftotext, qpdfCheck, run, saved } from "./programs.js";

const FORM = form().bytes();
const fill = async (source, values, options) =>
  (await collected((output) => fillForm(source, values, output, options))).bytes;

function drawWithPoppler(bytes) {
  const { bytes: picture } = run("pdftoppm", "-gray", "-r", "72", "-l", "1", saved(bytes));
  const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(picture.toString("latin1", 0, 30));
  return { width: Number(width), height: Number(height), pixels: picture.subarray(header.length) };
}

/** How many pixels inside a box differ clearly. */
function difference(a, b, [left, top, right, bottom]) {
  let count = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++)
      if (Math.abs(a.pixels[y * a.width + x] - b.pixels[y * a.width + x]) > 40) count++;
  }
  return count;
}

const VIEWERS = [
  ["poppler", drawWithPoppler],
  ["PDFium", drawWithPdfium],
];

test.each(VIEWERS)("%s shows each value in its field, and the same when flattened", async (_, draw) => {
  const empty = await fill(FORM, Object.fromEntries(Object.keys(VALUES).map((name) => [name, null])));
  const [before, after, flat] = [empty, await fill(FORM, VALUES), await fill(FORM, VALUES, { flatten: true })].map(
    (bytes) => draw(bytes),
  );
  for (const { name, box } of (await readFields(FORM)).fields.filter(({ type }) => type !== "signature")) {
    // The radio button that is chosen is the second, below the field's first box.
    const place = name === "size" ? [box[0], box[3], box[2], box[3] + 22] : box;
    const ink = difference(before, after, place);
    expect.soft(ink, name).toBeGreaterThan(10);
    expect.soft(difference(after, flat, place), name).toBeLessThan(ink / 2);
  }
});

test.each(VIEWERS)("%s shows a visible signature, and nothing of an invisible one", async (_, draw) => {
  const signer = { key: sample("key.p12"), keyPassword: "mill" };
  const signed = async (options) => draw((await collected((output) => signPdf(FORM, signer, output, options))).bytes);
  const [before, box, page] = [draw(FORM), [300, 600, 500, 650], [0, 0, 612, 792]];
  const visible = await signed({ box, reason: "Checked" });
  expect(difference(before, visible, box)).toBeGreaterThan(300);
  expect(difference(before, visible, page)).toBe(difference(before, visible, box));
  expect(difference(before, await signed({}), page)).toBe(0);
});

test.each([
  ["/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "Мельница Việt", "CID TrueType"],
  ["/usr/share/fonts/opentype/urw-base35/NimbusSans-Regular.otf", "Мельница Ελλάδα", "CID Type 0C"],
])("the glyphs of %s are embedded", async (path, name, kind) => {
  const bytes = await fill(FORM, { name }, { font: readFileSync(path) });
  const file = saved(bytes);
  expect([qpdfCheck(file), bytes.length < 20_000, pdftotext(file).includes(name)]).toEqual([0, true, true]);
  expect(run("pdffonts", file).text).toMatch(new RegExp(`${kind} +Identity-H +yes yes yes`));
  const blank = await fill(FORM, { name: "" });
  for (const [, draw] of VIEWERS) expect(difference(draw(blank), draw(bytes), [150, 40, 400, 60])).toBeGreaterThan(100);
  await expect(fill(FORM, { name: "水" }, { font: readFileSync(path) })).rejects.toThrow("nor has the font file");
});

test("text that runs from right to left is set in its order, and Arabic letters join", async () => {
  const font = readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
  const wordsIn = async (name) => {
    const page = pdftotext(
      saved(await fill(FORM, { name }, { font })),
      "-bbox",
      "-x",
      "150",
      "-y",
      "40",
      "-W",
      "250",
      "-H",
      "20",
    );
    const words = Array.from(
      page.matchAll(/xMin="([\d.]+)".*xMax="([\d.]+)".*>(.+)<\/word/g),
      ([, left, right, text]) => ({ left: Number(left), width: right - left, text }),
    );
    return words.sort((a, b) => a.left - b.left).filter(({ text }) => /[\u0590-\u06ff]|^12$/.test(text));
  };
  expect((await wordsIn("שלום 12")).map(({ text }) => text === "12")).toEqual([true, false]);
  const [[one], [three]] = [await wordsIn("ب"), await wordsIn("ببب")];
  expect(three.width).toBeLessThan(2 * one.width);
});

test.skipIf(!hasCorpus)("the public forms take values, which qpdf reads and poppler shows", async () => {
  let count = 0;
  for (const name of readdirSync(CORPUS, { recursive: true }).filter((each) => /^pdf.*\.pdf$/.test(each))) {
    const source = join(CORPUS, name);
    const { fields = [] } = await readFields(source).catch(() => ({}));
    const texts = fields.filter(({ type, box }) => type === "text" && box && box[2] - box[0] > 30);
    const values = Object.fromEntries([
      ...texts.map(({ name, maxLength }) => [name, "Zü7".slice(0, maxLength)]),
      ...fields.filter(({ choices }) => choices?.at(-1)).map(({ name, choices }) => [name, choices.at(-1)]),
    ]);
    if (Object.keys(values).length === 0) continue;
    count++;
    const file = saved(await fill(source, values));
    if (qpdfCheck(source) === 0) expect.soft(qpdfCheck(file), name).toBe(0);
    const stored = JSON.parse(run("qpdf", "--json", "--json-key=acroform", file).text).acroform.fields;
    for (const { fullname, value, istext } of stored)
      if (istext && fullname in values) expect.soft(value, name).toBe(`u:${values[fullname]}`);
    for (const field of (await readFields(file)).fields) {
      if (field.name in values)
        expect.soft([values[field.name], true], `${name}: ${field.name}`).toContain([field.value].flat()[0]);
    }
    if (texts.length > 0) expect.soft(pdftotext(file), name).toContain("Zü7");
  }
  expect(count).toBeGreaterThan(10);
});

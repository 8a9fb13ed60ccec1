// Which pictures and pages reach an engine. The engines themselves are in ocr.system.test.ts.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildPdf } from "../../ocr/test/support/pages.js";
import { onePage } from "../../pdf-parser/test/build-pdf.js";
import { extract, extractBlocks, renderPages } from "../dist/library.js";

const word = (text, box = [300, 600, 900, 750]) => ({ text, box, confidence: 0.5 });

function counting() {
  const engine = {
    name: "counting",
    calls: 0,
    recognize: async () => [[[[word(`read${++engine.calls}`), word("日")], [word("本")]]]],
  };
  return engine;
}

test("a picture inside a document is read only on request, and its text is marked", async () => {
  const section = readFileSync(new URL("../../../test-corpus/onenote/milling.one", import.meta.url));
  const engine = counting();
  const doc = await extract(section, { format: "xhtml", embedded: "separate", ocr: { mode: "auto", engine } });
  expect(engine.calls).toBe(1);
  expect(doc.embedded[0].content).toContain(
    '<div class="ocr" data-engine="counting" data-confidence="0.50"><p>read1 日本</p>',
  );
  expect(doc.embedded.map(({ metadata }) => metadata.get("quern:ocr"))).toEqual(["true", undefined, undefined]);
});

test("always reads every page in place of its text, with boxes in points", async () => {
  const pdf = buildPdf([{ lines: ["typed words"] }, { lines: ["more of them"] }]);
  expect((await extract(pdf, { ocr: { mode: "auto", engine: counting() } })).content).toBe(
    "typed words\nmore of them\n",
  );
  expect((await extract(pdf, { ocr: { mode: "always", engine: counting() } })).content).toBe(
    "read1 日本\nread2 日本\n",
  );
  const { content } = await extract(pdf, { format: "xhtml", ocr: { mode: "always", engine: counting(), words: true } });
  expect(content).toContain('<span class="word" data-box="72 144 216 180" data-confidence="0.50">read1</span>');
});

test("a recognised paragraph has the box around its words: in points on a page, in pixels in a picture", async () => {
  const lines = [[word("a", [300, 600, 900, 750])], [word("b", [150, 800, 600, 900])]];
  const ocr = { mode: "always", engine: { name: "fixed", recognize: async () => [[lines]] } };
  const { blocks } = await extractBlocks(buildPdf([{}, {}]), { ocr });
  expect(blocks[1]).toMatchObject({ text: "a b", places: [{ page: 2, box: [36, 144, 216, 216] }] });
  expect((await extractBlocks(await picture(), { ocr })).blocks[0].places).toEqual([
    { page: 1, box: [150, 600, 900, 900] },
  ]);
});

async function picture() {
  const pages = [];
  await renderPages(buildPdf([{}]), (page) => void pages.push(page), { dpi: 10 });
  return pages[0].png;
}

test("a failing engine costs only the text, and an abort reaches the engine", async () => {
  const failing = { name: "failing", recognize: () => Promise.reject(new Error("no luck")) };
  const doc = await extract(await picture(), { ocr: { mode: "auto", engine: failing } });
  expect([doc.metadata.get("tiff:ImageWidth"), doc.warnings]).toEqual([
    "60",
    [{ code: "CORRUPT", message: "no luck", where: "OCR" }],
  ]);

  const controller = new AbortController();
  let seen: AbortSignal;
  const recognize = (_image, { signal }) => {
    seen = signal;
    controller.abort();
    return new Promise(() => {});
  };
  const options = { signal: controller.signal, ocr: { mode: "auto", engine: { name: "slow", recognize } } };
  await expect(extract(await picture(), options)).rejects.toMatchObject({ code: "ABORTED" });
  expect(seen.aborted).toBe(true);
});

test.each([
  [{ mode: "auto", engine: "tesseract.js", languages: ["zzz"] }, /npm install @tesseract.js-data\/zzz$/],
  [{ mode: "auto", languages: ["../eng"] }, /list of Tesseract's codes/],
  [{ mode: "sometimes" }, /use auto, always/],
])("%j says what to do", async (ocr, message) => {
  await expect(extract(await picture(), { ocr })).rejects.toThrow(message);
});

test("a scan is read once when its picture is handed over too, and broken words are joined", async () => {
  const scan = onePage("612 0 0 792 0 0 cm BI /W 8 /H 8 /BPC 1 /CS /G ID xxxxxxxx EI");
  const engine = { name: "fixed", recognize: async () => [[[[word("grind-")], [word("ing"), word("stone")]]]] };
  const { content } = await extract(scan, { pdf: { images: true }, ocr: { mode: "auto", engine, dpi: 10 } });
  expect(content.trim()).toBe("grinding stone");
});

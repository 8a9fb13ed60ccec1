import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { Pdf } from "../../pdf-parser/test/build-pdf.js";
import { soundInstance } from "../src/render/pdfium.js";
import { renderPages } from "../src/render-pages.js";
import { buildPdf, STORY } from "./support/pages.js";

const pdf = buildPdf([{ lines: STORY }, {}, { lines: STORY, rotate: 90 }, { size: [14_400, 14_400] }]);

async function render(options, onPage = () => {}) {
  const pages = [];
  const result = await renderPages(pdf, async (page) => void (pages.push(page) && (await onPage(page))), options);
  return { ...result, pages };
}

function darkShare({ png, width, height }) {
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  expect([png.readUInt32BE(16), png.readUInt32BE(20), rows.length]).toEqual([width, height, height * (1 + 3 * width)]);
  return (rows.filter((value) => value < 128).length - height) / rows.length;
}

test("draws the chosen pages at the resolution, turned as they are shown", async () => {
  const { pages, pageCount, warnings } = await render({ pages: "3,1-2", dpi: 144 });
  expect([pageCount, warnings]).toEqual([4, []]);
  expect(pages.map(({ number, width, height }) => [number, width, height])).toEqual([
    [1, 864, 576],
    [2, 864, 576],
    [3, 576, 864],
  ]);
  expect(pages.map((page) => darkShare(page) > 0.01)).toEqual([true, false, true]);
});

test("draws blocks and cells over the page that they are on, and keeps what is under them", async () => {
  const cells = [{ header: false, place: { page: 1, box: [100, 200, 150, 240] } }];
  const blocks = [
    { kind: "table", path: "", places: [{ page: 1, box: [100, 200, 300, 240] }], cells },
    { kind: "heading", path: "/other.pdf", places: [{ page: 2, box: [100, 200, 300, 240] }] },
  ];
  const { pages } = await render({ pages: "1-2", dpi: 288, blocks });
  const rows = inflateSync(pages[0].png.subarray(pages[0].png.indexOf("IDAT") + 4));
  const isGreen = (x, y) => {
    const [red, green] = rows.subarray(4 * y * (1 + 3 * pages[0].width) + 1 + 12 * x);
    return green - red > 50;
  };
  const [outline, grid, label, inside] = [isGreen(300, 220), isGreen(150, 220), isGreen(280, 194), isGreen(200, 220)];
  expect([outline, grid, label, inside]).toEqual([true, true, true, false]);
  expect(pages.map((page) => darkShare(page) > 0.01)).toEqual([true, false]);
  expect(darkShare(pages[1])).toBe(0);
});

test("draws the value of a field", async () => {
  const form = new Pdf();
  const look = form.stream("0 0 200 50 re f", "/Subtype /Form /BBox [0 0 200 50]");
  const field = form.add(
    `<< /Subtype /Widget /FT /Tx /T (mill) /V (Upper) /F 4 /Rect [100 100 300 150] /AP << /N ${look} >> >>`,
  );
  form.catalog = `/AcroForm << /Fields [${field}] >>`;
  const shares = [];
  await renderPages(
    form.page("", { entries: `/Annots [${field}]` }).bytes(),
    (page) => void shares.push(darkShare(page)),
    { dpi: 72 },
  );
  expect(shares).toEqual([expect.closeTo((200 * 50) / (612 * 792), 2)]);
});

test("a huge page stays within the cap on pixels, with a warning", async () => {
  const { pages, warnings } = await render({ pages: [4], maxPixels: 1_000_000 });
  expect([pages[0].width, pages[0].dpi, warnings[0].code, warnings[0].where]).toEqual([1000, 5, "LIMIT", "page 4"]);
});

test.each([
  [{ pages: "9" }, /no page 9, only 4/],
  [{ pages: "3-1" }, /give pages from 1/],
  [{ dpi: Number.NaN }, /dpi must be a number/],
])("%j is refused", async (options, message) => {
  await expect(render(options)).rejects.toThrow(message);
});

test("what is no PDF is a clear error", async () => {
  await expect(renderPages(Buffer.from("text"), () => {})).rejects.toMatchObject({ code: "CORRUPT" });
});

test("a trap costs one page, and the instance is replaced", async () => {
  const first = await soundInstance();
  const { pages, warnings } = await render({ pages: "1-3", dpi: 10 }, () => {
    first.FPDF_RenderPageBitmap = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  expect([pages.map(({ number }) => number), warnings.map(({ where }) => where)]).toEqual([[1, 3], ["page 2"]]);
  expect((await soundInstance()) === first).toBe(false);
});

test("an instance that has grown large is replaced", async () => {
  const grown = await soundInstance();
  expect((await soundInstance()) === grown).toBe(true);
  grown.pdfium.wasmExports.malloc(600 * 2 ** 20);
  expect((await soundInstance()) === grown).toBe(false);
});

// Files in which many places refer to one thing. Real ones are read; crafted ones are refused, or read in linear time.
import { describe, expect, test } from "vitest";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { buildLongDoc } from "./documents/build-doc.js";
import { buildDocx, paragraph, part } from "./documents/build-docx.js";
import { odf, odt, p } from "./documents/build-odf.js";
import { atom, container, documentOf, ppt, shape, slide, slideEntry, text, textShape } from "./slides/build-ppt.js";
import { wide } from "./spreadsheets/build-biff.js";
import { inline, worksheet, xlsx } from "./spreadsheets/build-xlsx.js";
import { read, textOf } from "./spreadsheets/read.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const many = (count, make) => times(count, make).join("");
const repeated = (bytes, count) => Buffer.alloc(bytes.length * count, bytes);
const BOLDS = repeated(join(u16(0x835), u8(1)), 20_000);
const SPECIAL = join(u16(0x855), u8(1), u16(0x6a03), u32(0));
const RETURNS = "\r".repeat(100_000);
const ATTRIBUTES = many(50_000, (at) => ` a${at}=""`);
const SLIDES = 'xmlns:presentation="urn:oasis:names:tc:opendocument:xmlns:presentation:1.0"';
const footer = (words) => container(0xfd9, [atom(0xfda, u16(0, 0x20)), atom(0xfba, wide(words), 2)], 3);

/** All its slides are one record. */
function sameSlides(count, page, ...more) {
  const document = documentOf(
    times(count, (at) => slideEntry(at + 2)),
    more,
  );
  const directory = atom(0x1772, [u32(2 ** 20 + 1, 0), times(count, (at) => u32(2 ** 20 + 2 + at, document.length))]);
  const edit = atom(0xff5, u32(0, 0, 0, document.length + page.length, 1, 9, 0));
  return buildOle2({ "PowerPoint Document": join(document, page, directory, edit) });
}

describe("the default limits allow", () => {
  test("rows that are merged across the whole sheet", async () => {
    const rows = many(600, (at) => `<row>${inline(`A${at + 1}`, "a")}</row>`);
    const merges = many(600, (at) => `<mergeCell ref="A${at + 1}:XFD${at + 1}"/>`);
    expect(await textOf(xlsx(worksheet(rows, `<mergeCells>${merges}</mergeCells>`)))).toBe(`S1\n${"a\n".repeat(600)}`);
  });

  test("a wide sheet that is nearly empty", async () => {
    const rows = many(4000, (at) => `<row>${inline(`A${at + 1}`, "a")}${inline(`ALM${at + 1}`, "b")}</row>`);
    expect((await textOf(xlsx(worksheet(rows)))).split(`a${"\t".repeat(1000)}b\n`)).toHaveLength(4001);
  });

  test("two million zeros in OpenDocument", async () => {
    const cells = `<table:table-cell table:number-columns-repeated="1000">${p(0)}</table:table-cell>`;
    const table = `<table:table><table:table-row table:number-rows-repeated="2000">${cells}</table:table-row></table:table>`;
    expect(await textOf(odf("spreadsheet", table))).toHaveLength(4_000_000);
  });

  test("a chart that is shown fifty times", async () => {
    const frame = '<w:r><w:drawing><a:graphicData uri="chart"><c:chart r:id="c"/></a:graphicData></w:drawing></w:r>';
    const title = "<c:title><c:tx><c:v>mill</c:v></c:tx></c:title>";
    const chart = part("c:chartSpace", title + "<c:spPr/>".repeat(2000));
    const docx = buildDocx(paragraph(frame).repeat(50), { c: ["chart", "c.xml", chart] });
    expect(await textOf(docx)).toBe("mill\n".repeat(50));
  });
});

test.each(
  Object.entries({
    "the modifiers of a piece": () => buildLongDoc(RETURNS, { modifiers: BOLDS }),
    "the properties of a paragraph": () =>
      buildLongDoc(RETURNS, { paragraph: join(u16(0x6646), u32(0)), data: join(u16(BOLDS.length), BOLDS) }),
    "the cells of a row": () => buildLongDoc(RETURNS, { paragraph: repeated(join(u16(0x7621), u8(0, 255, 1, 1)), 10) }),
    "the choices of a form field": () =>
      buildLongDoc("\x01".repeat(10_000), {
        characters: join(SPECIAL, u16(0x806), u8(1)),
        data: join(
          u32(0),
          u16(8, 0),
          u32(0xffffffff),
          u16(2),
          Buffer.alloc(30),
          u16(0xffff, 60_000, 0),
          Buffer.alloc(120_000),
        ),
      }),
    "the shapes of a slide": () => sameSlides(2000, slide(repeated(shape(), 5000))),
    "the words of a footer": () => sameSlides(2000, slide([]), footer("a ".repeat(50_000))),
    "the words of a field": () => {
      const fields = textShape(
        text(0, "*".repeat(200)),
        times(200, (at) => atom(0xffa, u32(at))),
      );
      return ppt([{ 1: documentOf(slideEntry(2), footer("a".repeat(100_000))), 2: slide(fields) }]);
    },
    "the paragraphs of a cell": () =>
      odt(
        `<table:table><table:table-row><table:table-cell table:number-columns-repeated="9000">${"<text:p/>".repeat(10_000)}</table:table-cell></table:table-row></table:table>`,
      ),
  }),
)("%s are counted when they are read over and over", async (_what, build) => {
  await expect(read(build()).then(() => {})).rejects.toThrow(/limits.(work|expansion)Ratio/);
});

// One that is quadratic does not end.
test.each(
  Object.entries({
    "a picture of doc": () =>
      buildLongDoc(`mill${"\x01".repeat(100_000)}`, {
        characters: SPECIAL,
        data: join(u32(500_000), u16(8, 0x64), Buffer.alloc(500_000)),
      }),
    "the instruction of a field": () =>
      buildLongDoc(`mill\x13HYPERLINK ${"a ".repeat(4000)}${"\x14".repeat(500_000)}\x15\r`),
    "a style with many attributes": () =>
      odt(
        '<text:h text:style-name="a">mill</text:h>'.repeat(30_000),
        {},
        `<style:style style:name="a" style:family="paragraph"${ATTRIBUTES}/>`,
      ),
    "a change with many children": () =>
      odt(
        `<text:tracked-changes><text:changed-region text:id="a">${"<a/>".repeat(200_000)}</text:changed-region></text:tracked-changes>${p(`mill${'<text:change-start text:change-id="a"/>'.repeat(100_000)}`)}`,
      ),
    "a declared footer": () =>
      odf(
        "presentation",
        `<presentation:footer-decl ${SLIDES} presentation:name="f">${"mill ".repeat(500_000)}</presentation:footer-decl>${`<draw:page ${SLIDES} presentation:use-footer-name="f"/>`.repeat(20_000)}`,
      ),
  }),
)("%s is read once", async (_what, build) => {
  expect(await read(build())).toMatchObject({ content: expect.stringContaining("mill"), warnings: [] });
});

test("properties that are all one text are damage", async () => {
  const names = join(
    u32(100),
    times(100, (at) => join(u32(at + 2, 4), `${100 + at}\0`)),
  );
  const start = 8 + 8 * 101;
  const set = [
    u32(0, 101, 0, start),
    times(100, (at) => u32(at + 2, start + names.length)),
    names,
    u32(0x1e, 9000),
    "a".repeat(9000),
  ];
  const stream = join(u16(0xfffe), Buffer.alloc(22), u32(1, 0xd5cdd505, 0, 0, 0, 48), set);
  const { metadata, warnings } = await read(
    buildLongDoc("mill\r", { streams: { "\x05DocumentSummaryInformation": stream } }),
  );
  expect(metadata.names().filter((name) => name.startsWith("custom:"))).toHaveLength(2);
  expect(warnings[0].message).toContain("its properties overlap");
});

test("streams that are all one chain of sectors are damage", async () => {
  const object = { big: Buffer.alloc(100_000, 1), ...Object.fromEntries(times(50, (at) => [`zz${at}`, ""])) };
  const file = Buffer.from(buildLongDoc("mill\r", { streams: { ObjectPool: { _1: object } } }));
  const place = file.indexOf(wide("big")) + 116;
  for (const at of times(50, (index) => file.indexOf(wide(`zz${index}\0`))))
    file.copy(file, at + 116, place, place + 8);
  const { content, warnings } = await read(file, { embedded: "inline" });
  expect([content, warnings[0].message]).toEqual([
    "mill\n",
    expect.stringContaining("streams of the OLE2 file overlap"),
  ]);
});

describe("the try of Excel's default password", () => {
  const values = ["saltValue", "encryptedVerifierHashInput", "encryptedVerifierHashValue", "encryptedKeyValue"];
  const key = `keyBits="256" cipherAlgorithm="AES" hashAlgorithm="SHA512" ${values.map((name) => `${name}="AAAA"`).join(" ")}`;
  const locked = (rounds) =>
    buildOle2({
      EncryptionInfo: join(u16(4, 4), u32(0x40), `<keyData ${key}/><encryptedKey spinCount="${rounds}" ${key}/>`),
      EncryptedPackage: "a".repeat(24),
    });

  test("ends early", () => expect(read(locked(10_000_000))).rejects.toMatchObject({ code: "ENCRYPTED" }));

  test("counts as work", () =>
    expect(read(locked(100_000), { limits: { workRatio: 1 } })).rejects.toThrow("limits.workRatio"));
});

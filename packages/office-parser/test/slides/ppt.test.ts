import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { label, xls } from "../spreadsheets/build-biff.js";
import { read, textOf } from "../spreadsheets/read.js";
import { atom, container, documentOf, ppt, shape, slide, slideEntry, text, textShape } from "./build-ppt.js";

const saying = (words) => slide(textShape(text(4, words)));
const SAVES = [
  {
    1: documentOf([slideEntry(2), slideEntry(3), slideEntry(4)]),
    2: saying("old"),
    3: saying("deleted"),
    4: saying("moved"),
  },
  { 1: documentOf([slideEntry(4), slideEntry(2)]), 2: saying("new") },
];

async function embeddedIn(bytes) {
  const files = {};
  const onEmbedded = async (file) => {
    files[file.name] = Buffer.from(await file.bytes());
  };
  await read(bytes, { onEmbedded });
  return files;
}

test("only the latest save counts, with or without the Current User stream", async () => {
  expect(await textOf(ppt(SAVES))).toBe("moved\nnew\n");
  expect(await textOf(ppt(SAVES, { streams: { "Current User": "" } }))).toBe("moved\nnew\n");
});

test("placeholders take their text from the outline and their bullets from the master", async () => {
  const master = slide(textShape(text(0, "Click to edit")), {
    type: 0x3f8,
    more: atom(0xfa3, [u16(1), u32(1), u16(1), u32(0)], 1),
  });
  const shapes = [1, 0].map((index) => textShape(atom(0xf9e, u32(index))));
  const document = documentOf(
    slideEntry(2, text(0, "Title"), text(7, "a\rb\vc"), text(4, "in the outline alone")),
    container(0xff0, slideEntry(3), 1),
  );
  expect(await textOf(ppt([{ 1: document, 2: slide(shapes, { master: 258 }), 3: master }]))).toBe(
    "Title\n- a\n- b\n  c\nin the outline alone\n",
  );
});

test("a field shows its value, not its asterisk", async () => {
  const page = slide(textShape(text(4, "Slide * of many *"), atom(0xfd8, u32(6))));
  expect(await textOf(ppt([{ 1: documentOf(slideEntry(2)), 2: page }]))).toBe("Slide 1 of many *\n");
});

test("damaged formatting and a lost slide are warnings", async () => {
  const page = slide(textShape(text(4, "kept"), atom(0xfa1, [u32(5), u16(0), u32(0xffff)])));
  const { content, warnings } = await read(ppt([{ 1: documentOf([slideEntry(9), slideEntry(2)]), 2: page }]));
  expect([content, warnings.map(({ where }) => where)]).toEqual(["kept\n", ["slide 1", "slide 2"]]);
});

test("PowerPoint 95 is named as the reason", async () => {
  const bytes = buildOle2({ "PowerPoint Document": "old", "PersistentStorage Directory": "old" });
  await expect(read(bytes)).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("PowerPoint 95"),
  });
});

describe("embedded documents", () => {
  const UID = Buffer.alloc(16);

  test("pictures become files: metafiles are inflated, and bitmaps get their header", async () => {
    const drawing = Buffer.from("a metafile");
    const bitmap = join(u32(40, 1, 1), u16(1, 1), Buffer.alloc(24 + 8 + 4));
    const blips = [
      atom(0xf01b, [UID, UID, u32(drawing.length), Buffer.alloc(28), u8(0, 254), deflateSync(drawing)], 0x217),
      atom(0xf01f, [UID, u8(0), bitmap], 0x7a8),
    ];
    const entry = (offset) => atom(0xf007, [u8(3, 3), UID, u16(0), u32(0, 1, offset, 0)]);
    const store = container(0x40b, container(0xf000, container(0xf001, [entry(0), entry(blips[0].length)])));
    const alt = Buffer.from("A wheel\0", "utf16le");
    const picture = shape(atom(0xf00b, [u16(0x4104), u32(2), u16(0x8381), u32(alt.length), alt], 2));
    const bytes = ppt([{ 1: documentOf(slideEntry(2), store), 2: slide(picture) }], {
      streams: { Pictures: join(blips) },
    });
    expect(await textOf(bytes)).toBe("A wheel\n");
    expect(await embeddedIn(bytes)).toEqual({
      "image1.wmf": drawing,
      "image2.bmp": join("BM", u32(66, 0, 62), bitmap),
    });
  });

  test("an object follows the slide that shows it", async () => {
    const workbook = xls([], [label(0, 0, "inside")]);
    const objects = container(0x409, container(0xfcc, atom(0xfc3, u32(1, 0, 7, 0, 4, 0))));
    const bytes = ppt([
      {
        1: documentOf([slideEntry(2), slideEntry(3)], objects),
        2: slide(shape(container(0xf011, atom(0xbc1, u32(7))))),
        3: saying("after"),
        4: atom(0x1011, [u32(workbook.length), deflateSync(workbook)], 1),
      },
    ]);
    expect(await textOf(bytes, { embedded: "inline" })).toBe("S1\ninside\nafter\n");
  });

  test("the PDF inside an EMF picture from a Mac", async () => {
    const pdf = Buffer.from("%PDF-1.3 ...");
    const header = join(u32(1, 88), Buffer.alloc(32), " EMF", u32(0x10000), Buffer.alloc(40));
    const comment = join(
      u32(0x46, 56 + pdf.length, 0),
      "GDIC",
      u32(0x40000004, 0, 0, 0, 0, 1),
      " FDP",
      u32(1, pdf.length, 44),
      pdf,
    );
    expect(Object.values(await embeddedIn(join(header, comment)))).toEqual([pdf]);
  });
});

test("symbols come out as their Unicode equivalents", async () => {
  const fonts = container(
    0x3f2,
    container(
      0x7d5,
      ["Arial", "Wingdings"].map((name) => atom(0xfb7, Buffer.from(name, "utf16le"))),
    ),
  );
  const style = atom(0xfa1, [u32(4), u16(0), u32(0), u32(4, 2 ** 16 + 2 ** 23), u16(0, 1)]);
  expect(
    await textOf(ppt([{ 1: documentOf(slideEntry(2), fonts), 2: slide(textShape(text(4, "a\uf0e0b"), style)) }])),
  ).toBe("a→b\n");
});

test.each([
  [0x20, "Typed on the master\n"],
  [0, ""],
])("a footer typed on the master shows only where footers do (flags %i)", async (flags, expected) => {
  const footer = shape(
    container(0xf011, atom(0xbc3, [u32(0), u8(9, 0, 0, 0)])),
    container(0xf00d, text(4, "Typed on the master")),
  );
  const document = documentOf(
    slideEntry(2),
    container(0xff0, slideEntry(3), 1),
    container(0xfd9, atom(0xfda, u16(0, flags)), 3),
  );
  expect(await textOf(ppt([{ 1: document, 2: slide([], { master: 258 }), 3: slide(footer, { type: 0x3f8 }) }]))).toBe(
    expected,
  );
});

test("groups that nest too deep name the limit, and cost only their slide", async () => {
  const nested = (depth) => (depth === 0 ? shape() : container(0xf003, [shape(), nested(depth - 1)]));
  const bytes = ppt([{ 1: documentOf([slideEntry(2), slideEntry(3)]), 2: slide(nested(30)), 3: saying("next") }]);
  expect(await read(bytes, { limits: { elementDepth: 20 } })).toMatchObject({
    content: "next\n",
    warnings: [{ code: "LIMIT", where: "slide 1", message: expect.stringContaining("limits.elementDepth") }],
  });
});

import { describe, expect, it } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { parser, read, sample, textOf } from "../spreadsheets/read.js";
import { docStreams } from "./build-doc.js";
import { buildDocx, paragraph } from "./build-docx.js";

const wide = (text) => Buffer.from(`${text}\0`, "utf16le");
const withObject = (streams, { program = "Other", icon = "none" } = {}) =>
  buildDocx(
    paragraph(
      `<w:r><w:object><v:shape><v:imagedata r:id="i"/></v:shape><o:OLEObject ProgID="${program}" r:id="o"/></w:object></w:r>`,
    ),
    {
      o: ["oleObject", "embeddings/oleObject1.bin", buildOle2(streams)],
      i: ["image", "media/image1.emf", icon],
    },
  );
const attachmentsOf = async (bytes) =>
  (await read(bytes, { embedded: "separate" })).embedded.filter(
    ({ metadata }) => metadata.get("embeddedResourceType") === "ATTACHMENT",
  );

describe("OLE objects", () => {
  it("unwraps a packaged file, named by its path when its label is a caption", async () => {
    const native = join(
      u16(2),
      "Double-click me\0C:\\Mill\\notes.rtf\0",
      u16(0, 3),
      u32(2),
      "t\0",
      u32(11),
      "{\\rtf1 rye}",
    );
    expect(await attachmentsOf(withObject({ "\x01Ole10Native": join(u32(native.length), native) }))).toMatchObject([
      { name: "notes.rtf", content: "rye\n" },
    ]);
  });

  it("names a file by the label of its icon", async () => {
    const comment = (text) => join(u32(0x46, 32, wide(text).length), wide(text), Buffer.alloc(20 - wide(text).length));
    const icon = join(comment("IconOnly"), comment("plan.pdf"));
    const [file] = await attachmentsOf(withObject({ CONTENTS: "%PDF-1.4" }, { icon }));
    expect([file.name, file.type.essence]).toEqual(["plan.pdf", "application/pdf"]);
  });

  it("makes files of the storages in a doc", async () => {
    const ObjectPool = {
      _1: docStreams([["inner\r"]]),
      _2: { Package: sample("documents/mill.docx") },
      _3: { "\x01Ole": "link" },
    };
    const files = await attachmentsOf(buildOle2({ ...docStreams([["outer\r"]]), ObjectPool }));
    expect(files.map(({ content }) => content.split("\n", 1)[0])).toEqual(["inner", "Mill handbook"]);
  });

  it("reads a MathType equation", async () => {
    const character = (text, typeface = 3) => join(u8(2, 0, 128 + typeface), u16(text.charCodeAt(0)));
    const line = (...items) => join(u8(1, 0), items, u8(0));
    const template = (selector, variation, ...items) => join(u8(3, 0, selector, variation, 0), items, u8(0));
    const preferences = u8(18, 0, 1, 0x21, 0x2f, 2, 0x41, 0xf4, 0x15, 0xf0, 2, 1, 0, 0);
    const settings = join(u8(19), "WinAllBasicCodePages\0", u8(17, 5), "Symbol\0", preferences, u8(10));
    const square = template(28, 0, u8(11, 1, 1), line(character("2", 8)));
    const equation = line(
      [..."ln"].map((letter) => character(letter, 2)),
      template(11, 0, line(character("x"), square), line(character("π", 4))),
    );
    const native = join(u16(28), Buffer.alloc(26), u8(5, 1, 0, 6, 0), "DSMT6\0", u8(0), settings, equation, u8(0));
    expect(await textOf(withObject({ "Equation Native": native }, { program: "Equation.DSMT4" }))).toBe(
      "$\\ln\\frac{x^{2}}{\\pi}$\n",
    );
  });
});

describe("OLE properties", () => {
  const section = (properties) => {
    const entries = Object.entries(properties);
    let offset = 8 + entries.length * 8;
    const table = entries.map(([id, value]) => {
      offset += value.length;
      return u32(Number(id), offset - value.length);
    });
    return join(u32(offset, entries.length), table, Object.values(properties));
  };
  const stream = (format, properties) =>
    join(u16(0xfffe), Buffer.alloc(22), u32(1, format), Buffer.alloc(12), u32(48), section(properties));
  const text = (bytes) => join(u32(0x1e, bytes.length + 1), Buffer.from(bytes, "latin1"), u8(0));

  it("are read in their code page, from files whose text has no parser too, and one bad value costs only itself", async () => {
    const visio = buildOle2({
      VisioDocument: "x",
      "\x05SummaryInformation": stream(0xf29f85e0, {
        1: u32(2, 1251),
        2: text("\xec\xf3\xea\xe0"),
        3: u32(0x1e, 9999),
        4: text("Author A; Author B"),
      }),
      "\x05DocumentSummaryInformation": stream(0xd5cdd505, { 0: join(u32(1, 2, 5), "Done\0"), 2: u32(0x0b, 0xffff) }),
    });
    expect((await parser.readMetadata(visio)).toJSON()).toMatchObject({
      "Content-Type": "application/vnd.visio",
      "dc:title": "мука",
      "dc:creator": ["Author A", "Author B"],
      "custom:Done": "true",
    });
    expect((await read(visio)).warnings.map(({ code }) => code)).toEqual(["CORRUPT", "NO_PARSER"]);
  });
});

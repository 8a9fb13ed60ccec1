import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { docxParts } from "../documents/build-docx.js";
import { mutate } from "../spreadsheets/mutate.js";
import { sample, textOf } from "../spreadsheets/read.js";
import { entriesOf, propertiesOf, write } from "./write.js";

const [XLSX, ODS] = [sample("spreadsheets/mill.xlsx"), sample("spreadsheets/mill.ods")];
const statuses = ({ keys }) => Object.fromEntries(Object.entries(keys).map(([key, { status }]) => [key, status]));
const partOf = (bytes, name) => entriesOf(bytes, true)[name].toString();

/** The package with some parts changed by a function of their text, or removed by undefined. */
function repacked(bytes, edits, options) {
  const parts = entriesOf(bytes, true);
  for (const [name, edit] of Object.entries(edits)) parts[name] = edit?.(parts[name]?.toString());
  return buildZip(Object.fromEntries(Object.entries(parts).filter(([, content]) => content !== undefined)), options);
}

test("attributes get a prefix where their elements' namespace is the default one", async () => {
  const uri = (name) => `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`;
  const original = repacked(ODS, {
    "meta.xml": () => `<o:document-meta xmlns:o="${uri("office")}" xmlns="${uri("meta")}"><o:meta/></o:document-meta>`,
    "META-INF/manifest.xml": () => `<manifest xmlns="${uri("manifest")}"/>`,
  });
  const { bytes } = await write(original, { "custom:Season": "autumn" });
  expect(partOf(bytes, "meta.xml")).toContain(`<user-defined xmlns:meta="${uri("meta")}" meta:name="Season">`);
  expect(partOf(bytes, "META-INF/manifest.xml")).toContain(' manifest:full-path="meta.xml"');
});

test("a new part gets its content type although a lost part has the same", async () => {
  const type = "application/vnd.openxmlformats-officedocument.custom-properties+xml";
  const original = buildZip({
    ...docxParts(""),
    "[Content_Types].xml": `<Types><Override PartName="/lost.xml" ContentType="${type}"/></Types>`,
  });
  const { bytes } = await write(original, { "custom:Season": "autumn" });
  expect(partOf(bytes, "[Content_Types].xml")).toContain(`PartName="/docProps/custom.xml" ContentType="${type}"`);
});

test.each([true, false])("the end of the archive keeps its form (ZIP64: %s)", async (zip64) => {
  const { bytes } = await write(repacked(XLSX, {}, { zip64 }), { "dc:title": "Rye" });
  expect(bytes.includes("PK\x06\x06")).toBe(zip64);
  expect(await propertiesOf(bytes)).toMatchObject({ "dc:title": "Rye" });
});

test("properties with millions of elements count as work", async () => {
  const flooded = repacked(XLSX, { "docProps/core.xml": () => `<a>${"<b/>".repeat(1_300_000)}</a>` });
  await expect(write(flooded, { "dc:title": "Rye" }).then(() => {})).rejects.toThrow("limits.workRatio");
});

const PIECES = [
  "a",
  " ",
  "Мука",
  "小麦",
  "🌾",
  "<b>",
  "&amp;",
  "AT&T;",
  "]]>",
  '"',
  "'",
  "\r\n",
  "\t",
  "_x0041_",
  "$&",
  "long ".repeat(4000),
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => `x${pieces.join("")}x`);
const KEYS = ["dc:title", "dc:description", "dc:language", "custom:Season", 'custom:<é "新"\t&>'];

describe.each([
  "spreadsheets/mill.xlsx",
  "slides/mill.pptx",
  "documents/mill.docx",
  "spreadsheets/mill.ods",
  "documents/mill.odt",
])("%s", (path) => {
  const original = sample(path);

  test("gives back what was written, and nothing else changes", async () => {
    const [before, entries] = [await propertiesOf(original), entriesOf(original)];
    const changes = fc.dictionary(fc.constantFrom(...KEYS), fc.option(texts, { freq: 4 }));
    await fc.assert(
      fc.asyncProperty(changes, async (given) => {
        const { bytes, keys } = await write(original, given);
        const expected = Object.entries({ ...before, ...given }).filter(([, value]) => value !== null);
        expect(await propertiesOf(bytes)).toEqual(Object.fromEntries(expected));
        for (const [key, value] of Object.entries(given)) {
          expect(keys[key]).toEqual(
            value === null ? { status: "deleted", stored: [] } : { status: "written", stored: [value] },
          );
        }
        const after = entriesOf(bytes);
        expect(Object.keys(after)).toEqual(Object.keys(entries));
        expect(
          Object.keys(after).filter(
            (name) => !after[name].equals(entries[name]) && !/^(docProps\/|meta.xml)/.test(name),
          ),
        ).toEqual([]);
      }),
      { seed: 9, numRuns: 20 },
    );
  });

  test("takes people, dates and keywords, and keeps its text", async () => {
    const changes = {
      "dc:creator": ["Author A", "Author B"],
      "dcterms:created": new Date("2024-02-29T12:00:00Z"),
      "dc:subject": ["Milling", "rye, oats"],
      "meta:last-author": "Author C",
    };
    const { bytes } = await write(original, changes);
    expect(await propertiesOf(bytes)).toMatchObject({
      ...changes,
      "dc:subject": expect.arrayContaining(changes["dc:subject"]),
      "dcterms:created": "2024-02-29T12:00:00Z",
      "cp:subject": "Milling",
      "meta:keyword": "rye, oats",
    });
    expect(await textOf(bytes)).toBe(await textOf(original));
    expect(await propertiesOf((await write(bytes, { "dc:subject": null })).bytes)).not.toHaveProperty(["dc:subject"]);
  });

  test("says what it cannot store, before writing", async () => {
    const changes = {
      "dc:title": ["a", "b"],
      "dcterms:modified": "2023-02-30",
      "tiff:Make": "x",
      "cp:subject": "a",
      "dc:subject": "b",
      "dc:description": "",
    };
    await expect(write(original, changes)).rejects.toMatchObject({ code: "UNSUPPORTED" });
    expect(Object.values(statuses(await write(original, changes, { allowLoss: true })))).toEqual([
      "shortened",
      "unsupported",
      "unsupported",
      "written",
      "unsupported",
      "written",
    ]);
  });

  test("with damage inside gives a file or a QuernError", async () => {
    for (let seed = 0; seed < 10; seed++) {
      const error = await write(mutate(original, seed), { "dc:title": "x", "custom:New": "y" }).then(
        () => undefined,
        (thrown) => thrown,
      );
      expect(error?.cause).toBeUndefined();
    }
  });
});

describe("OOXML", () => {
  test("keeps the other bytes of a part, in its own encoding and prefixes", async () => {
    const core = (title) =>
      `<?xml version="1.0"?><!-- <t:title> -->\n<c:coreProperties xmlns:c='http://schemas.openxmlformats.org/package/2006/metadata/core-properties' xmlns:t="http://purl.org/dc/elements/1.1/">\n <other a=">"><![CDATA[</x>]]></other>${title}</c:coreProperties>`;
    const forms = [
      (xml) => Buffer.from(xml),
      (xml) => Buffer.from(`\ufeff${xml}`, "utf16le"),
      (xml) => Buffer.from(`\ufeff${xml}`, "utf16le").swap16(),
    ];
    for (const encode of forms) {
      const { bytes } = await write(repacked(XLSX, { "docProps/core.xml": () => encode(core("<t:title/>")) }), {
        "dc:title": "Мука",
      });
      expect(entriesOf(bytes, true)["docProps/core.xml"]).toEqual(encode(core("<t:title>Мука</t:title>")));
    }
  });

  test("makes and lists the parts that are missing", async () => {
    const unlisted = (xml) => xml.replace(/<[^<>]*docProps[^<>]*>/g, "");
    const bare = repacked(XLSX, {
      "docProps/core.xml": undefined,
      "docProps/app.xml": undefined,
      "docProps/custom.xml": undefined,
      "_rels/.rels": unlisted,
      "[Content_Types].xml": unlisted,
    });
    const changes = {
      "dcterms:modified": "2024-02-29",
      "extended-properties:Company": "Mill",
      "custom:A": "1",
      "custom:B": "\x01",
    };
    const { bytes } = await write(bare, changes);
    expect(await propertiesOf(bytes)).toMatchObject(changes);
    for (const list of ["_rels/.rels", "[Content_Types].xml"])
      expect(
        partOf(bytes, list)
          .match(/docProps\/\w+/g)
          .sort(),
      ).toEqual(["docProps/app", "docProps/core", "docProps/custom"]);
    expect(partOf(bytes, "docProps/core.xml")).toContain('<dcterms:modified xsi:type="dcterms:W3CDTF">');
    expect(partOf(bytes, "docProps/custom.xml").match(/pid="\d+"/g)).toEqual(['pid="2"', 'pid="3"']);
    expect((await write(bare, { "dc:title": null })).bytes).toEqual(bare);
  });

  test("keeps a custom property's type where the value fits, and refuses what Office would", async () => {
    const typed = repacked(XLSX, { "docProps/custom.xml": (xml) => xml.replaceAll("lpwstr", "i4") });
    expect(partOf((await write(typed, { "custom:Season": 4 })).bytes, "docProps/custom.xml")).toContain("<vt:i4>4<");
    expect(partOf((await write(typed, { "custom:Season": "late" })).bytes, "docProps/custom.xml")).toContain(
      "<vt:lpwstr>late<",
    );
    const refused = await write(
      XLSX,
      { "custom:SEASON": "x", "extended-properties:AppVersion": "new", "cp:revision": "" },
      { allowLoss: true },
    );
    expect(Object.values(statuses(refused))).toEqual(Array(3).fill("unsupported"));
  });

  test.each([{ zip64: true }, { descriptors: true }, { comment: "a comment" }])(
    "rewrites an archive with %o",
    async (options) => {
      const { bytes } = await write(repacked(XLSX, {}, options), { "dc:title": "long ".repeat(99).trim() });
      expect(await textOf(bytes)).toBe(await textOf(XLSX));
      expect(Object.keys(entriesOf(bytes, true))).toEqual(Object.keys(entriesOf(XLSX)));
      expect(bytes.toString("latin1").endsWith(options.comment ?? "")).toBe(true);
    },
  );
});

describe("OpenDocument", () => {
  test("makes and lists meta.xml if it is missing", async () => {
    const bare = repacked(ODS, {
      "meta.xml": undefined,
      "META-INF/manifest.xml": (xml) => xml.replace(/<[^<>]*"meta.xml"[^<>]*>/, ""),
    });
    const { bytes } = await write(bare, { "meta:keyword": ["rye", "oats"] });
    expect((await propertiesOf(bytes))["meta:keyword"]).toBe("rye, oats");
    expect(partOf(bytes, "META-INF/manifest.xml")).toContain('manifest:full-path="meta.xml"');
    expect(bytes.toString("latin1", 30, 38)).toBe("mimetype");
  });

  test("has no way to store a control character", async () => {
    expect((await write(ODS, { "dc:title": "a\x01" }, { allowLoss: true })).keys["dc:title"]).toMatchObject({
      status: "shortened",
      stored: ["a\ufffd"],
    });
  });
});

test.each([
  [XLSX, "_xmlsignatures/sig1.xml", "/docProps/core.xml?ContentType=x", "/xl/workbook.xml?ContentType=x"],
  [ODS, "META-INF/documentsignatures.xml", "meta.xml", "content.xml"],
])("a signature is broken only on request (%#)", async (original, name, covering, other) => {
  const signed = (uri) => repacked(original, { [name]: () => `<Signature><Reference URI="${uri}"/></Signature>` });
  const changes = { "dc:title": "x" };
  await expect(write(signed(covering), changes)).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("signature"),
  });
  expect((await write(signed(covering), changes, { allowLoss: true })).warnings).toMatchObject([{ code: "SIGNATURE" }]);
  expect((await write(signed(other), changes)).warnings).toEqual([]);
});

test.each(["xlsx", "ods"])("a locked %s says what to do", async (extension) => {
  const writing = write(
    sample(`spreadsheets/mill-locked.${extension}`),
    { "dc:title": "x" },
    { password: "millstone" },
  );
  await expect(writing).rejects.toMatchObject({
    code: "ENCRYPTED",
    message: expect.stringContaining("remove the password"),
  });
});

test("an archive with an entry before its own start is CORRUPT", async () => {
  const bytes = Buffer.from(buildZip({ spare: "", ...docxParts("") }));
  // Every offset but the first is stated 15 too high, which makes that one negative.
  const end = bytes.length - 22;
  const places = [end + 16];
  for (let at = bytes.readUInt32LE(end + 16); at < end; at += 46 + bytes.readUInt16LE(at + 28)) places.push(at + 42);
  for (const at of places.toSpliced(1, 1)) bytes.writeUInt32LE(bytes.readUInt32LE(at) + 15, at);
  await expect(write(bytes, { "dc:title": "a" })).rejects.toMatchObject({
    code: "CORRUPT",
    message: expect.stringContaining("before the start"),
  });
});

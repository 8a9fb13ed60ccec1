import { accessBytes } from "@quern/core";
import { ZipArchive } from "@quern/toolkit/zip";
import { describe, expect, it } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { bodyOf, parser, read, sample, textOf } from "../spreadsheets/read.js";

const mill = (extension) => sample(`documents/mill.${extension}`);
const FAITHFUL = ["docx", "docm", "dotx", "doc", "rtf", "odt", "fodt"];

/** Formats name a picture as they like, and LibreOffice saves no alt text in a doc. */
const withoutPictureDetails = (markup) =>
  markup.replace(/<img [^>]*>/g, "<img/>").replace(/<span id="[^"]*"(\/>|><\/span>)/g, "");
const structureOf = async (bytes, options) =>
  withoutPictureDetails(await bodyOf(bytes, options)).replace(/(<math[^>]*>).*?<\/math>/g, "$1");

function partsOf(bytes) {
  const zip = ZipArchive.open(accessBytes(bytes));
  return zip.entries.map((entry) => [entry.name, Buffer.from(zip.read(entry, { countExpanded() {}, warn() {} }))]);
}

const MARKDOWN = String.raw`Mill handbook

# 1 Grain

Wheat is **hard**, rye is *soft*, and spelt is <u>hulled</u>, not ~~bare~~. Add H<sub>2</sub>O to each m<sup>3</sup>.

Flour is Mehl, мука, αλεύρι, 小麦粉 and دقيق; it costs 2 € – “or less” 🌾.

Read [the guide to stones](https://example.org/stones?a=1&b=2) first<sup>\[1\]</sup> and the tables last<sup>\[i\]</sup>.\
Then begin.

## 1.1 Steps

1. Clean the grain
   - (a) Sieve it
   - (b) Winnow it
     - 1.b.i. Face the wind
2. Temper the grain

Let it rest overnight.

3. Grind the grain

## 1.2 Tools

- Mill bill
  - Spare blades
- Paint staff

The rules go on:

- IV. No flames
- V. No loose sleeves

# 2 Yield

| Grain | Kilograms |  |
| --- | --- | --- |
| Wheat | 72 | fine \| white |
|  | 25 | bran |
| Rye |  | dark |

Each store has bins.

| Loft | <table><tr><td>North bin</td><td>South bin</td></tr></table>Both are full |
| --- | --- |
| Cellar | • Sacks<br>• Barrels |

The gap is $\frac{a}{b}+\sqrt{x^{2}}$ wide.

# 3 Care

Dress the stones weekly.

![Furrows of a millstone](embedded:image1.png)

Mind the warning.

Never run the stones empty

> Slow stones make sweet flour.

~~~
speed = 120
  gap = 0.4
~~~

This is Running the mill, and it ends here.

\[1\] It has forty pages.

\[i\] They were revised twice.

Author B: Is that often enough?

Keep this copy dry
`.replaceAll("~~~", "```");

describe("one document in every format", () => {
  it.each(["docx", "rtf", "fodt"])("gives its Markdown from %s", async (extension) => {
    expect(await textOf(mill(extension), { format: "markdown" })).toBe(MARKDOWN);
  });

  it.each(FAITHFUL)("gives the source's XHTML and no warning from %s", async (extension) => {
    expect(await structureOf(mill(extension))).toBe(await structureOf(sample("documents/source.fodt")));
    expect((await read(mill(extension))).warnings).toEqual([]);
  });

  it("keeps merged cells", async () => {
    expect(await bodyOf(mill("doc"))).toContain('<td colspan="2">Kilograms</td></tr><tr><td rowspan="2">Wheat</td>');
  });

  it.each([...FAITHFUL, "xml"])("gives the properties and the picture from %s", async (extension) => {
    const { metadata, embedded } = await read(mill(extension), { embedded: "separate" });
    const properties = { "dc:title": "Running the mill", "dc:creator": "Author A", "custom:Edition": "Second" };
    expect(metadata.toJSON()).toMatchObject(properties);
    expect((await parser.readMetadata(mill(extension))).toJSON()).toMatchObject(properties);
    expect(embedded.map(({ type }) => type.essence)).toContain("image/png");
  });

  it.each(FAITHFUL)("rejects or marks tracked changes in %s", async (extension) => {
    expect(await textOf(mill(extension), { office: { trackedChanges: "reject" } })).toContain(
      "Dress the stones monthly.",
    );
    expect(await bodyOf(mill(extension), { office: { trackedChanges: "all" } })).toContain(
      "<del>monthly</del><ins>weekly</ins>.",
    );
  });

  it("refuses an unknown choice for tracked changes", async () => {
    await expect(read(mill("docx"), { office: { trackedChanges: "keep" } })).rejects.toMatchObject({ code: "CONFIG" });
  });

  it.each(["doc", "docx", "odt"])("opens a locked %s with its password only", async (extension) => {
    const locked = sample(`documents/mill-locked.${extension}`);
    expect(await structureOf(locked, { password: "millstone" })).toBe(await structureOf(mill(extension)));
    for (const password of [undefined, "Millstone"])
      await expect(read(locked, { password })).rejects.toMatchObject({ code: "ENCRYPTED" });
  });

  // LibreOffice's filter for this format saves no heading numbers, no lists inside cells and no equations.
  it("gives the headings, lists and notes from Word 2003 XML", async () => {
    const markdown = await textOf(mill("xml"), { format: "markdown" });
    expect(markdown.match(/^#+ .*/gm)).toEqual(["# Grain", "## Steps", "## Tools", "# Yield", "# Care"]);
    expect(markdown).toContain(MARKDOWN.slice(MARKDOWN.indexOf("Wheat is"), MARKDOWN.indexOf("## 1.1")));
    expect(markdown).toContain(MARKDOWN.slice(MARKDOWN.indexOf("1. Clean"), MARKDOWN.indexOf("## 1.2")));
    for (const phrase of ["It has forty pages", "Is that often enough?", "Mill handbook", "Never run"])
      expect(markdown).toContain(phrase);
  });

  it("gives the same from the strict form of the docx", async () => {
    const strict = (xml) =>
      xml
        .replace(
          /schemas\.openxmlformats\.org\/(wordprocessingml|drawingml|officeDocument)\/2006/g,
          "purl.oclc.org/ooxml/$1",
        )
        .replaceAll("extended-properties", "extendedProperties");
    const parts = partsOf(mill("docx")).map(([name, bytes]) => [
      name,
      name.endsWith(".png") ? bytes : strict(bytes.toString()),
    ]);
    expect(await textOf(buildZip(Object.fromEntries(parts)), { format: "markdown" })).toBe(MARKDOWN);
  });

  it.each(["utf8", "utf16le"])("gives the same from the flat form of the docx, in %s", async (encoding) => {
    const content = (name, bytes) =>
      name.endsWith(".png")
        ? `<pkg:binaryData>${bytes.toString("base64")}</pkg:binaryData>`
        : `<pkg:xmlData>${bytes.toString().replace(/^<\?.*?\?>/, "")}</pkg:xmlData>`;
    const parts = partsOf(mill("docx")).map(
      ([name, bytes]) => `<pkg:part pkg:name="/${name}">${content(name, bytes)}</pkg:part>`,
    );
    const flat = `\ufeff<?xml version="1.0"?><pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join("")}</pkg:package>`;
    const { content: markdown, embedded } = await read(Buffer.from(flat, encoding), {
      format: "markdown",
      embedded: "separate",
    });
    expect(markdown).toBe(MARKDOWN);
    expect(embedded.map(({ name, type }) => `${name} ${type}`)).toEqual(["image1.png image/png"]);
  });
});

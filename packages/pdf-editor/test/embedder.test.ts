import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { edited, line, Pdf, parser, read, sample, seeded, write } from "./editing.js";

const packet = (properties) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfx="http://ns.adobe.com/pdfx/1.3/" xmlns:own="urn:own"
>${properties}</rdf:Description></rdf:RDF></x:xmpmeta>`;

function described(xmp = packet("<pdf:Title>Old</pdf:Title><pdfx:Stone>granite</pdfx:Stone><own:kept>1</own:kept>")) {
  const pdf = new Pdf().page(line("Flour"));
  pdf.catalog = `/Metadata ${pdf.stream(xmp, "/Type /Metadata /Subtype /XML")}`;
  pdf.trailer = `/Info ${pdf.add("<< /Title (Old) /Author (A \\(B\\)) /Stone (granite) /Odd#20name 0.00000001 >>")}`;
  return pdf;
}

const FILES = [
  ["a table", described().bytes()],
  ["a stream", described().bytes("stream")],
  ["a hybrid", described().bytes("hybrid")],
  ["no metadata", new Pdf().page(line("Flour")).bytes()],
  ["junk before the header", Buffer.concat([Buffer.from("junk\n"), described().bytes()])],
  ["a /Size that is too low", edited(new Pdf().page(line("Flour")).bytes(), "/Size 5", "/Size 2")],
  ["linearised", sample("linearised.pdf")],
  ...["r2", "r3", "r4-rc4", "r4-aes", "r4-plain-xmp", "r5", "r6"].map((name) => [
    name,
    sample(`encrypted-${name}.pdf`),
    { password: "owner" },
  ]),
  ["a certificate", sample("encrypted-certificate.pdf"), { pdf: { key: sample("key.pem") }, password: "mill" }],
];
const PIECES = ["Мельница", "水車", "😀", "<a>", "&amp;", "]]>", "(", ")", "\\", "é", "a\nb", "x y", "þÿ", "endobj"];
const KEYS = ["dc:title", "dc:creator", "dc:description", "meta:keyword", "dc:rights", "pdf:docinfo:custom:Жёрнов #1"];

test.each(FILES)("random values come back from a file with %s", async (_name, original, options = {}) => {
  const random = seeded(original.length);
  const text = () => Array.from({ length: 1 + random(random(4) ? 6 : 4000) }, () => PIECES[random(PIECES.length)]);
  const before = await read(original, options);
  const expected = {};
  let bytes = original;
  for (let round = 0; round < 6; round++) {
    const changes = Object.fromEntries(
      KEYS.filter(() => random(2)).map((key) => [key, random(4) ? text().join("") : null]),
    );
    const written = (await write(bytes, changes, options)).bytes;
    expect(written.subarray(0, bytes.length).equals(bytes)).toBe(true);
    bytes = written;
    const after = await read(bytes, options);
    for (const [key, value] of Object.entries(Object.assign(expected, changes)))
      expect(after.keys[key] ?? null, key).toBe(value);
    if ("dc:title" in expected) expect(after.keys["pdf:docinfo:title"] ?? null).toBe(expected["dc:title"]);
    expect([after.text, after.codes, after.keys["dc:source"]]).toEqual([
      before.text,
      before.codes,
      before.keys["dc:source"],
    ]);
  }
});

test("every copy of a property changes, and nothing else", async () => {
  const original = described().bytes();
  const { bytes, keys } = await write(original, { "dc:title": null, "pdf:docinfo:custom:Stone": "basalt" });
  expect(keys).toMatchObject({ "dc:title": { status: "deleted" }, "pdf:docinfo:custom:Stone": { status: "written" } });
  const update = bytes.subarray(original.length).toString();
  expect(update).not.toMatch(/Old|granite/);
  expect(update).toContain("<</Author(A \\(B\\))/Stone(basalt)/Odd#20name 0.00000001>>");
  expect(update).toMatch(/<own:kept>1<\/own:kept>.*>basalt<\/pdfx:Stone>/s);
});

test("lists, dates, the language and an empty value", async () => {
  const changes = {
    "dc:creator": ["A", "B"],
    "dc:subject": ["mill", "stone"],
    "dcterms:created": "2024-05-01T12:30:00+02:00",
    "dcterms:modified": new Date(0),
    "dc:language": "de",
    "dc:title": "",
  };
  const { bytes } = await write(described().bytes(), changes);
  expect((await read(bytes)).keys).toMatchObject({
    "dc:creator": ["A", "B"],
    "pdf:docinfo:creator": "A; B",
    "dc:subject": ["mill", "stone"],
    "pdf:docinfo:keywords": "mill, stone",
    "dcterms:created": "2024-05-01T10:30:00Z",
    "pdf:docinfo:created": "2024-05-01T10:30:00Z",
    "pdf:docinfo:modified": "1970-01-01T00:00:00Z",
  });
  expect(bytes.toString()).toMatch(/\/Lang\(de\).*\/Title\(\)/s);
});

test.each([
  [{ "xmpTPg:NPages": 3 }, /a key of your own is pdf:docinfo:custom:NAME/],
  [{ "dcterms:created": "2023-02-30" }, /ISO 8601/],
  [{ "dc:title": ["a", "b"] }, /only one value/],
  [{ "dc:title": "a\u0001" }, /control characters/],
  [{ "dc:title": "a", "pdf:docinfo:title": "b" }, /same property/],
  [{ "pdf:docinfo:custom:Title": "a" }, /is dc:title/],
])("%j is refused", async (changes, message) => {
  await expect(write(described().bytes(), changes)).rejects.toThrow(message);
});

test("damaged XMP is left alone, if that is allowed", async () => {
  const original = described("<x:xmpmeta>").bytes();
  await expect(write(original, { "dc:title": "New" })).rejects.toThrow(/XMP, which is damaged/);
  const { bytes } = await write(original, { "dc:title": "New" }, { allowLoss: true });
  expect((await read(bytes)).keys["dc:title"]).toBe("New");
});

test("a file with wrong cross-reference data is written anew, unless it is signed", async () => {
  const damaged = (bytes) => edited(bytes, /startxref\s+\d+\s+%%EOF\s*$/, "startxref\n7\n%%EOF");
  const after = await read((await write(damaged(described().bytes()), { "dc:title": "New" })).bytes);
  expect([after.text, after.keys["dc:title"], after.codes]).toEqual(["Flour", "New", []]);
  await expect(write(damaged(sample("signed.pdf")), { "dc:title": "New" })).rejects.toThrow(/break its signature/);
});

test("an encrypted file needs the right to change it, and shows no new value in the clear", async () => {
  const changes = { "dc:title": "Secret recipe" };
  await expect(write(sample("encrypted-r5.pdf"), changes, { password: "user" })).rejects.toThrow(/owner's password/);
  await expect(write(sample("encrypted-empty-password.pdf"), changes)).rejects.toMatchObject({ code: "ENCRYPTED" });
  const { bytes } = await write(sample("encrypted-empty-password.pdf"), changes, { password: () => "owner" });
  expect([bytes.includes("Secret"), (await read(bytes)).keys["dc:title"]]).toEqual([false, "Secret recipe"]);
});

test("a signature stays intact after a change in place", async () => {
  const folder = mkdtempSync(join(tmpdir(), "quern-pdf-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "signed.pdf");
  copyFileSync(new URL("../../../test-corpus/pdf/signed.pdf", import.meta.url), file);
  await parser.writeMetadataInPlace(file, { "dc:title": " Padded ", "dc:creator": ["A", "A"] });
  expect((await read(file)).keys).toMatchObject({
    "dc:title": "Padded",
    "signature:intact": "true",
    "signature:covers-whole-file": "false",
    "pdf:incrementalUpdateCount": "1",
  });
});

test("a catalog that a limit has cut is not written again", async () => {
  const pdf = new Pdf().page("");
  pdf.catalog = `/Deep ${"[".repeat(600)}${"]".repeat(600)}`;
  await expect(write(pdf.bytes(), { "dc:title": "Rye" })).rejects.toThrow("raise limits.elementDepth");
});

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { docxParts, paragraph, part } from "../../office-parser/test/documents/build-docx.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { extractBlocks } from "../src/library.js";
import { schemaErrors } from "./block-schema.js";
import { quern } from "./running.js";

const sample = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "quern-test-"));
  return () => rmSync(folder, { recursive: true });
});

test("--blocks prints what version 1 stored, with or without a child process", async () => {
  const stored = JSON.parse(readFileSync(sample("blocks-1.json"), "utf8"));
  expect(schemaErrors(stored)).toEqual([]);
  for (const flags of [[], ["--fork", "-r"]]) {
    const printed = JSON.parse((await quern(["--blocks", ...flags, sample("blocks-1.html")])).stdout);
    expect(printed).toMatchObject(stored);
  }
  expect((await extractBlocks(sample("blocks-1.html"))).blocks).toMatchObject(stored.blocks);
});

const corpus = (name) => fileURLToPath(new URL(`../../../test-corpus/${name}`, import.meta.url));
const kindsOf = async (source) => (await extractBlocks(source)).blocks.map(({ kind, role }) => role ?? kind);

test.each(["docx", "doc", "rtf", "odt"])("a %s marks its notes, header and footer", async (extension) => {
  expect(await kindsOf(corpus(`documents/mill.${extension}`))).toEqual(
    expect.arrayContaining(["header", "footnote", "endnote", "comment", "footer"]),
  );
});

test("a paragraph in Word's caption style is a caption", async () => {
  const styles = part("w:styles", '<w:style w:type="paragraph" w:styleId="B"><w:name w:val="caption"/></w:style>');
  const body = paragraph("Table 1", '<w:pStyle w:val="B"/>') + paragraph("Text");
  expect(await kindsOf(buildZip(docxParts(body, { s: ["styles", "styles.xml", styles] })))).toEqual([
    "caption",
    "paragraph",
  ]);
});

test("a web page marks its own header and footer, its captions and its notes", async () => {
  const page = `<!DOCTYPE html><div><header>Site</header><article><header>By</header><figure><img alt=a><figcaption>c</figcaption></figure>
    <p class="x MsoCaption">c<aside epub:type=footnote><p>n</aside><ol role=doc-endnotes><li>n</ol></article>
    <div class=header>Card</div><header>Card</header><div role=contentinfo>End</div></div>`;
  expect((await kindsOf(Buffer.from(page))).join(" ")).toBe(
    "header paragraph figure caption caption footnote endnote paragraph paragraph footer",
  );
});

test("slides have their notes, and sheets their names", async () => {
  expect(await kindsOf(corpus("slides/mill.pptx"))).toContain("note");
  const { pages, blocks } = await extractBlocks(corpus("spreadsheets/mill.xlsx"));
  expect(pages[0]).toEqual({ number: 1, label: blocks[0].text });
});

test("a batch's chunks take the options for chunks, and say what document they are from", async () => {
  const flags = ["--chunks", "--md", "--chunk-size", "200", "--chunk-overlap", "20", "--chunk-min-size", "50"];
  await quern(["batch", corpus("documents"), folder, "--include", "mill.docx", ...flags]);
  const chunks = JSON.parse(readFileSync(join(folder, "mill.docx.chunks.json"), "utf8"));
  const printed = (await quern([corpus("documents/mill.docx"), ...flags])).stdout.trim().split("\n");
  expect(chunks).toMatchObject(printed.map((line) => JSON.parse(line)));
  expect(chunks.find(({ text }) => text.startsWith("# 1 Grain"))).toMatchObject({
    title: expect.any(String),
    type: expect.stringMatching(/wordprocessingml/),
    created: expect.stringMatching(/^\d{4}-/),
  });
});

test("the schema refuses a table without cells", () => {
  const blocks = [{ kind: "table", text: "", places: [], path: "" }];
  expect(schemaErrors({ version: 1, blocks, pages: [] })).toContain("/blocks/0 must have required property 'cells'");
});

test("a failure leaves nothing, or JSON that names it", async () => {
  const file = join(folder, "long.html");
  writeFileSync(file, `<!DOCTYPE html>${"<p>Grain and chaff</p>".repeat(20_000)}`);
  const limited = (characters) => quern(["--blocks", "--option", `limits.outputCharacters=${characters}`, file]);
  expect(await limited(100)).toMatchObject({ status: 5, stdout: "" });
  const late = await limited(100_000);
  expect(late.status).toBe(5);
  expect(JSON.parse(late.stdout).error.code).toBe("LIMIT");
  expect(schemaErrors(JSON.parse(late.stdout))).toEqual([]);
});

test("a batch writes blocks, to a folder or as JSON Lines", async () => {
  const input = ["batch", sample(""), "--include", "blocks-1.html", "--blocks"];
  expect((await quern([...input, folder])).status).toBe(0);
  const written = JSON.parse(readFileSync(join(folder, "blocks-1.html.blocks.json"), "utf8"));
  expect(written.blocks[0]).toMatchObject({ kind: "heading", text: "Milling" });
  expect((await quern([...input, join(folder, "all.jsonl")])).status).toBe(0);
  const [line] = readFileSync(join(folder, "all.jsonl"), "utf8").split("\n");
  expect(JSON.parse(line).blocks).toEqual(written);
});

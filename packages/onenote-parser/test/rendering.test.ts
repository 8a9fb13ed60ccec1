import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { buildCab } from "../../toolkit/test/support/build-cab.js";
import { exportNotebook } from "../src/notebooks.js";
import { PNG, parser, sectionOf } from "./support/reading.js";
import { BULLET, buildContents, buildSection } from "./support/section-builder.js";

const read = async (content, format) =>
  (await parser.extract(sectionOf({ content }), { format, embedded: "skip" })).content;
const fixed = (text) => ({ text: [{ text, font: "Consolas" }] });
const spaces = (count) => "&nbsp;".repeat(count);

test("typed and outline indents render", async () => {
  const content = ["  two", "\ttab", " one", { text: "top", children: [{ text: "under", children: ["deeper"] }] }];
  expect((await read(content, "markdown")).trim().split("\n\n")).toEqual([
    `${spaces(2)}two`,
    `${spaces(4)}tab`,
    "one",
    "top",
    `${spaces(4)}under`,
    `${spaces(8)}deeper`,
  ]);
  expect(await read(content, "text")).toContain("\n\ttab\n one\ntop\n  under\n    deeper\n");
  expect(await read(content, "html")).toMatch(
    /<span class="line-indent" data-typed=" {2}">(\u00a0|&nbsp;){2}<\/span>two/,
  );
  expect(await read([{ text: "item", list: BULLET, children: ["more"] }], "markdown")).not.toContain("&nbsp;");
});

test("indented lines in a fixed-width font are a code block, and flush ones are not", async () => {
  const content = ["Try", fixed("if wet:"), fixed("    dry()"), "or", fixed("wait")];
  expect(await read(content, "markdown")).toBe("Try\n\n```\nif wet:\n    dry()\n```\n\nor\n\nwait\n");
});

test("code in a table keeps its indents", async () => {
  const table = [
    [["a"], ["b"]],
    [["c"], [fixed("if wet:"), fixed("  dry()")]],
  ];
  expect(await read([{ table }], "markdown")).toContain(`\`if wet:\`<br>${spaces(2)}\`dry()\``);
});

test("a citation under a picture is its caption", async () => {
  const cite = (text) => ({ text, style: "cite" });
  const xhtml = await read([{ image: { bytes: PNG } }, cite("Clipped"), "Words", cite("From")], "xhtml");
  expect(xhtml).toContain('<p class="caption"><cite>Clipped');
  expect(xhtml).toContain("<p><cite>From");
});

test("two pictures of one name have their own addresses and bytes", async () => {
  const pictures = [PNG, Buffer.concat([PNG, Buffer.of(0)])];
  const section = sectionOf({ content: pictures.map((bytes) => ({ image: { bytes, name: "a.png" } })) });
  const { content, embedded } = await parser.extract(section, { format: "xhtml", embedded: "separate" });
  const sizeAt = ([, id]) =>
    embedded.find(({ metadata }) => metadata.get("embeddedRelationshipId") === id).metadata.get("Content-Length");
  expect([...content.matchAll(/src="embedded:(.*?)"/g)].map(sizeAt).map(Number)).toEqual(
    pictures.map(({ length }) => length),
  );
});

const ID = "0A0B0C0D-1111-2222-3333-444455556666";
const link = (target) => ({ text: [{ text: "go", link: target }] });
const NOTEBOOK = buildCab({
  "Book.onetoc2": buildContents(["A#1.one", "Gone.one", "B.one"]),
  "A#1.one": buildSection({
    name: "A#1",
    pages: [
      {
        title: "C# [draft]^",
        content: [
          "#include and #12, see https://example.org/#a",
          { text: "#define", style: "code" },
          link(`onenote:B.one#Later&page-id={${ID}}&end`),
          link("onenote:Other.one#Far"),
        ],
        conflicts: [{ title: "Theirs", author: "C" }],
      },
    ],
  }),
  "B.one": buildSection({
    name: "B",
    pages: [
      { title: "First", content: [link("onenote:#Later")] },
      { title: "Later", id: ID },
    ],
  }),
  "OneNote_RecycleBin/Old.one": buildSection({ name: "Old", pages: [{ title: "Old" }] }),
});
const leftOut = ({ warnings }) =>
  warnings
    .filter(({ code }) => code === "LEFT_OUT")
    .map(({ where }) => where)
    .sort();

test("a notebook says what it left out, and its links lead to its pages", async () => {
  const options = { format: "html", name: "book.onepkg" };
  const result = await parser.extract(NOTEBOOK, options);
  expect(leftOut(result)).toEqual(["A#1.one", "Gone.one", "OneNote_RecycleBin"]);
  expect([...result.content.matchAll(/href="(#.*?|onenote.*?)"/g)].map(([, href]) => href)).toEqual([
    `#${ID}`,
    "onenote:Other.one#Far",
    `#${ID}`,
  ]);
  expect(result.content).toContain(`id="${ID}"`);
  expect(
    leftOut(await parser.extract(NOTEBOOK, { ...options, onenote: { conflicts: true, recycleBin: true } })),
  ).toEqual(["Gone.one"]);
});

test("an export says the same, and has no names or words that a note program misreads", async () => {
  const folder = mkdtempSync(join(tmpdir(), "quern-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(leftOut(await exportNotebook(NOTEBOOK, folder))).toEqual(["A#1.one", "Gone.one", "OneNote_RecycleBin"]);
  expect(readdirSync(join(folder, "A_1"))).toEqual(["C_ (draft)_.md"]);
  expect(readFileSync(join(folder, "A_1/C_ (draft)_.md"), "utf8")).toContain(
    "\\#include and #12, see https://example.org/#a\n\n```\n#define\n```",
  );
});

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { buildCab } from "../../toolkit/test/support/build-cab.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { OutputFolder } from "../src/export/output-folder.js";
import { exportNotebook, parseNotebook, readSection } from "../src/notebooks.js";
import { PNG, parser, problemsOf, sectionOf } from "./support/reading.js";
import { buildContents, buildSection, numbered } from "./support/section-builder.js";

const scratch = mkdtempSync(join(tmpdir(), "quern-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(files) {
  const folder = mkdtempSync(join(scratch, "notebook-"));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

const section = (name, build) => buildSection({ name, pages: [{ title: `in ${name}` }] }, build);
const FILES = {
  "Alpha.one": section("Alpha"),
  "Cafe\u0301.ONE": section("Café", { form: "packaged" }),
  "Group/.onetoc2": buildContents(["Locked.one", "Inner.one"], "packaged"),
  "Group/Inner.one": section("Inner"),
  "Group/Locked.one": section("Locked", { password: "pass" }),
  "Notizbuch öffnen.onetoc2": buildContents(["Zulu.one", "Gone.one", "Group", "Café.one", "OneNote_RecycleBin"]),
  "OneNote_RecycleBin/OneNote_DeletedPages.one": section("Bin"),
  "Zulu.one": section("Zulu"),
  "._Zulu.one": Buffer.from("resource fork"),
};
const wrapped = Object.fromEntries(Object.entries(FILES).map(([path, bytes]) => [`Book/${path}`, bytes]));
const outline = (children) =>
  children.map((child) =>
    child.kind === "group" ? { [child.name]: outline(child.children) } : `${child.name}:${child.pages.length}`,
  );

describe.each([
  ["a folder", () => folderOf(FILES)],
  ["a ZIP", () => buildZip(wrapped)],
  ...["none", "mszip", "lzx"].map((method) => [`a cabinet (${method})`, () => buildCab(FILES, { method })]),
])("%s", (_what, make) => {
  test("is in notebook order, and a locked section is a warning", async () => {
    const notebook = await parseNotebook(make());
    expect(outline(notebook.children)).toEqual(["Zulu:1", { Group: ["Locked:0", "Inner:1"] }, "Café:1", "Alpha:1"]);
    expect(notebook.warnings).toMatchObject([
      { code: "LEFT_OUT" },
      { code: "LEFT_OUT" },
      { code: "ENCRYPTED", where: /Group\/Locked.one$/ },
    ]);
    expect(notebook.children[1].children.map(({ warnings }) => warnings.length)).toEqual([1, 0]);
  });

  test("gives the locked section and the recycle bin on request", async () => {
    const password = (metadata) => (metadata.get("resourceName") === "Locked.one" ? "pass" : undefined);
    const notebook = await parseNotebook(make(), { password, onenote: { recycleBin: true } });
    expect(outline(notebook.children)).toEqual([
      "Zulu:1",
      { Group: ["Locked:1", "Inner:1"] },
      "Café:1",
      { OneNote_RecycleBin: ["OneNote_DeletedPages:1"] },
      "Alpha:1",
    ]);
  });
});

const NOTEBOOK_TEXT = "Zulu\nin Zulu\nGroup\nLocked\nInner\nin Inner\nCafé\nin Café\nAlpha\nin Alpha\n";

test("a .onepkg is one document, and its other members are embedded", async () => {
  const doc = await parser.extract(buildCab({ ...FILES, "note.txt": Buffer.from("x") }), { embedded: "separate" });
  expect([String(doc.type), doc.content, doc.embedded.map(({ name }) => name)]).toEqual([
    "application/onenote; format=package",
    NOTEBOOK_TEXT,
    ["note.txt"],
  ]);
});

test("a ZIP stays a ZIP, with its sections embedded in notebook order", async () => {
  const doc = await parser.extract(buildZip({ "errors.txt": "x", ...wrapped }), { embedded: "separate" });
  expect(String(doc.type)).toBe("application/zip");
  expect(doc.embedded.map(({ content, warnings }) => content || warnings[0].code)).toEqual([
    "in Zulu\n",
    "ENCRYPTED",
    "in Inner\n",
    "in Café\n",
    "in Alpha\n",
    "NO_PARSER",
  ]);
  expect((await parser.extract(buildZip({ "a.txt": "x" }))).warnings).toMatchObject([{ code: "NO_PARSER" }]);
});

describe("files beside the input", () => {
  test("a table of contents leads to its sections only when the folder is named", async () => {
    const folder = folderOf(FILES);
    const contents = join(folder, "Notizbuch öffnen.onetoc2");
    expect((await parser.extract(contents)).content).not.toContain("in Zulu");
    expect((await parser.extract(contents, { onenote: { folder } })).content).toBe(NOTEBOOK_TEXT);
  });

  test("a side file is read only when the folder is named, and never from outside it", async () => {
    const content = ["a.onebin", "../../outside.onebin", "link.onebin"].map((sideFile, index) => ({
      file: { name: `${index}.txt`, sideFile },
    }));
    const folder = folderOf({ "S.one": sectionOf({ content }), "S_onefiles/A.onebin": "beside" });
    writeFileSync(join(scratch, "outside.onebin"), "outside");
    symlinkSync(join(scratch, "outside.onebin"), join(folder, "S_onefiles/link.onebin"));
    const read = (onenote) => parser.extract(join(folder, "S.one"), { embedded: "separate", onenote });

    const alone = await read({});
    expect([alone.embedded, alone.warnings[0].message]).toEqual([
      [],
      expect.stringMatching(/name the section's folder/),
    ]);
    const named = await read({ folder });
    expect(named.embedded.map(({ name, metadata }) => [name, metadata.get("Content-Length")])).toEqual([
      ["0.txt", "6"],
    ]);
    expect(problemsOf(named).map(({ where }) => where)).toEqual([
      "S_onefiles/link.onebin",
      "page 1: 1.txt",
      "page 1: 2.txt",
    ]);
  });

  test("a damaged table of contents costs only the order", async () => {
    const notebook = await parseNotebook(
      folderOf({ "B.one": section("B"), "A.one": section("A"), "x.onetoc2": "junk" }),
    );
    expect([outline(notebook.children), notebook.warnings.map(({ where }) => where)]).toEqual([
      ["A:1", "B:1"],
      ["x.onetoc2"],
    ]);
  });
});

test("readSection gives the model, with bytes that outlast the file", async () => {
  const content = [
    { text: ["a", { text: "b", bold: true, link: "http://x/" }], list: numbered(2), author: "A" },
    { image: { bytes: PNG, alt: "pic" } },
  ];
  const folder = folderOf({
    "Notes.one": sectionOf({ title: "T", level: 2, items: [{ x: 1, y: 2, outline: content }] }),
  });
  const { name, pages } = await readSection(join(folder, "Notes.one"));
  expect([name, pages[0].title, pages[0].level]).toEqual(["Notes", "T", 2]);
  const [{ x, y, elements }] = pages[0].items;
  expect([x, y]).toEqual([36, 72]);
  expect(elements[0]).toMatchObject({
    author: "A",
    list: { text: "i.", number: 1 },
    content: [{ runs: [{ text: "a" }, { text: "b", link: "http://x/", format: { bold: true } }] }],
  });
  expect(PNG.equals(elements[1].content[0].content.bytes())).toBe(true);
  await expect(readSection(folder)).rejects.toMatchObject({ code: "CONFIG", message: /parseNotebook/ });
});

describe("export", () => {
  const TARGET = "11111111-2222-4333-8444-555555555555";
  const links = [
    `onenote:#Old%20title&page-id={${TARGET.toLowerCase()}}&end`,
    "onenote:..\\Group\\B.one#50%25%20%231",
    "onenote:Other.one#Nowhere",
  ];
  const first = {
    title: 'CON: "a/b"',
    author: "A",
    modified: "2024-01-02T03:04:05Z",
    content: [...links.map((link) => ({ text: [{ text: "go", link }] })), { image: { name: "../p.png", bytes: PNG } }],
  };
  const notebook = folderOf({
    "A.one": buildSection({
      name: "A",
      pages: [
        first,
        { title: "Sub", level: 2 },
        { title: "Deep", level: 3, id: TARGET },
        { title: "sub", level: 2 },
        {},
      ],
    }),
    "Group/B.one": buildSection({
      name: "B",
      pages: [
        { title: "Start" },
        { title: "50% #1", content: [{ file: { name: "f (1).txt", bytes: Buffer.from("f") } }] },
      ],
    }),
    "Group/Locked.one": section("Locked", { password: "pass" }),
  });
  const filesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => /\.\w+$/.test(path))
      .sort();

  test("mirrors groups, sections and sub-pages, and rewrites links", async () => {
    const out = join(scratch, "out");
    expect(await exportNotebook(notebook, out)).toMatchObject({
      pages: 7,
      files: 2,
      failedSections: 1,
      warnings: [{ code: "ENCRYPTED" }],
    });
    expect(filesIn(out)).toEqual([
      "A/CON_ _a_b_.md",
      "A/CON_ _a_b_/Sub.md",
      "A/CON_ _a_b_/Sub/Deep.md",
      "A/CON_ _a_b_/sub (2).md",
      "A/Untitled page.md",
      "A/_files/_.._p.png",
      "Group/B/50% _1.md",
      "Group/B/Start.md",
      "Group/B/_files/f (1).txt",
    ]);
    const markdown = readFileSync(join(out, "A/CON_ _a_b_.md"), "utf8");
    expect(markdown).toMatch(
      /^---\ntitle: "CON: \\"a\/b\\""\nid: "[0-9A-F-]{36}"\norder: 1\nmodified: 2024-01-02T03:04:05Z\nauthors: \["A"\]\n---\n\n# CON/,
    );
    expect([...markdown.matchAll(/\]\((.+)\)/g)].map(([, target]) => decodeURIComponent(target))).toEqual([
      "CON_ _a_b_/Sub/Deep.md",
      "../Group/B/50% _1.md",
      links[2],
      "_files/_.._p.png",
    ]);
  });

  test.each([
    ["Group", /Group is a file, where the export needs a folder/],
    ["Group/B/Start.md/note", /Start.md is a folder, where the export needs a file/],
  ])("writes nothing if %s is in the way", async (path, reason) => {
    const out = folderOf({ [path]: "mine" });
    await expect(exportNotebook(notebook, out, { overwrite: true })).rejects.toThrow(reason);
    expect([readdirSync(out), readFileSync(join(out, path), "utf8")]).toEqual([["Group"], "mine"]);
  });

  test("keeps the old file if the new one cannot be written whole", async () => {
    const out = folderOf({ "a.md": "mine" });
    const read = () => {
      throw new Error("the disk is gone");
    };
    await expect(new OutputFolder(out, true).write("a.md", { size: 1, read })).rejects.toThrow("the disk is gone");
    expect([readdirSync(out), readFileSync(join(out, "a.md"), "utf8")]).toEqual([["a.md"], "mine"]);
  });

  test("writes nothing if a file exists, unless it may overwrite", async () => {
    const out = folderOf({ "Group/B/Start.md": "mine" });
    await expect(exportNotebook(notebook, out)).rejects.toMatchObject({
      code: "IO",
      message: /Start.md exists already.*--overwrite/,
    });
    expect([existsSync(join(out, "A")), readFileSync(join(out, "Group/B/Start.md"), "utf8")]).toEqual([false, "mine"]);
    await exportNotebook(notebook, out, { overwrite: true });
    expect(readFileSync(join(out, "Group/B/Start.md"), "utf8")).toContain("# Start");
  });
});

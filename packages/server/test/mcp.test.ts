import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { embed, isRunning, MOCK_PLUGIN, marks, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { lineAt, pdfOf, SCANNED_PAGE, sample } from "./samples.js";

const BIN = fileURLToPath(new URL("../../quern/dist/bin.js", import.meta.url));
const root = realpathSync(mkdtempSync(join(tmpdir(), "quern-test-")));
const served = join(root, "served");
const lines = (...texts) => texts.map((text, index) => lineAt(100 + 14 * index, text)).join("");
const FULL = "the miller turns the upper stone by hand and the grain runs";
const FILES = {
  "served/mill.pdf": sample("pdf/untagged.pdf"),
  "served/flowing.pdf": pdfOf(
    lines(`Daily ${FULL.slice(5)}`, FULL, FULL, FULL),
    lines(FULL, FULL, "out as barley flour."),
  ),
  "served/grain.onepkg": sample("onenote/grain.onepkg"),
  "served/scan.pdf": pdfOf(SCANNED_PAGE),
  "served/locked.docx": sample("documents/mill-locked.docx"),
  "served/code.html":
    "<h1>Real</h1><pre># not a heading\n\n&lt;!-- page 9 --&gt;\na*b</pre><p>a <b>bold</b> 2*3 [x]</p>",
  "served/long.mock": mock(...Array.from({ length: 300 }, (_, index) => `text Paragraph ${index} ends.`)),
  "served/nest.mock": mock(
    "password first",
    embed("in.mock", mock("password second", "text inner", embed("a.txt", "deep"))),
    `embed ${JSON.stringify(["mill.png", sample("media/mill.png").toString("base64"), "base64"])}`,
    embed("large", 4_000_000),
  ),
  "served/exit.mock": mock("exit 1"),
  "served/torn.mock": mock("text before", "damage torn"),
  "served/loop.mock": mock(`mark ${join(root, "started")}`, "loop"),
  "second/sub/other.txt": "in the second folder",
  "served-not/secret.txt": "not to be read",
};

const client = new Client({ name: "test", version: "1" });
beforeAll(async () => {
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  symlinkSync(join(root, "served-not/secret.txt"), join(served, "link.txt"));
  symlinkSync(join(root, "served-not"), join(served, "linked"));
  symlinkSync(join(root, "second/sub/other.txt"), join(served, "inside.txt"));
  const args = [BIN, "mcp", "--plugin", MOCK_PLUGIN, "--workers", "1", served, join(root, "second")];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
});
afterAll(async () => {
  await client.close();
  rmSync(root, { recursive: true, force: true });
});

async function call(name, given) {
  const { content, isError = false } = await client.callTool({ name, arguments: given });
  return { content, isError, first: content[0].text, text: content.map(({ text }) => text).join("\n") };
}

test("every tool says that it only reads", async () => {
  const { tools } = await client.listTools();
  expect(tools.filter(({ annotations }) => annotations.readOnlyHint).map(({ name }) => name)).toEqual([
    "list_files",
    "describe_file",
    "read_file",
    "search_file",
    "get_attachment",
    "draw_page",
  ]);
});

test("a file is described with an outline, whose sections can be read", async () => {
  const { text } = await call("describe_file", { path: "mill.pdf" });
  expect(text).toMatch(
    /^Type: application\/pdf\nPages: 1\n.*- dc:title: .*\[1\] The mill \(page 1\)\n {2}\[2\] Steps/s,
  );
  const { first } = await call("read_file", { path: join(served, "mill.pdf"), section: 2 });
  expect(first).toMatch(/^<!-- page 1 -->\n\n## Steps\n.*then faster\n\n$/s);
  expect((await call("read_file", { path: "mill.pdf", section: 1 })).first).toContain("| Rye | 12 |");
});

test("a notebook's section holds its pages", async () => {
  const { text } = await call("describe_file", { path: "grain.onepkg" });
  const [, number, page] = /\[(\d+)\] Milling \(page (\d+)\)/.exec(text);
  expect(text).toContain(`Milling (page ${page})\n  [${Number(number) + 1}] Grinding by hand (page ${page})\n    [`);
  expect(text).toMatch(/\n {4}\[\d+\] Yields/);
  const { first } = await call("read_file", { path: "grain.onepkg", section: Number(number) });
  expect(first).toMatch(/^<!-- page \d+ -->\n\n# Milling\n\n## Grinding by hand.*\| Wheat \| 700 \|/s);
});

test("a paragraph that runs over a page is read and found on each of its pages", async () => {
  expect((await call("read_file", { path: "flowing.pdf", pages: "2-" })).first).toMatch(
    /^<!-- page 2 -->\n\nthe miller.*barley flour\.\n$/,
  );
  expect((await call("read_file", { path: "flowing.pdf", pages: 1 })).first).not.toContain("barley");
  expect((await call("search_file", { path: "flowing.pdf", query: "BARLEY  flour" })).text).toMatch(
    /^Matches: 1\nPages: 2\n/,
  );
});

test("code is neither a heading nor a page, and markup does not hide a phrase", async () => {
  expect((await call("describe_file", { path: "code.html" })).text).toMatch(/Pages: none.*section\n\[1\] Real\n$/s);
  for (const query of ["a*b", "a bold 2*3 [x]"])
    expect((await call("search_file", { path: "code.html", query })).text).toMatch(/^Matches: 1\n.*section 1/s);
  expect((await call("search_file", { path: "code.html", query: "a.b" })).text).toMatch(/^No matches/);
});

test("bounded pieces make up the whole, and a match's cursor leads to it", async () => {
  const pieces = [];
  let cursor = "";
  do {
    const { first, content } = await call("read_file", { path: "long.mock", maxCharacters: 1000, cursor });
    expect(first).toMatch(/^Paragraph.{1,985}ends\.\n\n?$/s);
    pieces.push(first);
    cursor = /cursor "(.+)"/.exec(content[1]?.text)?.[1];
  } while (cursor);
  expect(pieces.join("")).toBe((await call("read_file", { path: "long.mock" })).text);
  [, cursor] = /cursor "(.+?)"/.exec((await call("search_file", { path: "long.mock", query: "paragraph 250" })).text);
  expect((await call("read_file", { path: "long.mock", cursor })).first).toMatch(/^Paragraph 250 ends/);
  writeFileSync(join(served, "long.mock"), Buffer.concat([FILES["served/long.mock"], Buffer.from("\ntext more")]));
  expect(await call("read_file", { path: "long.mock", cursor })).toMatchObject({
    isError: true,
    text: expect.stringMatching(/file has changed/),
  });
});

test("attachments are listed, read and fetched by their paths, through several locks", async () => {
  const nest = { path: "nest.mock", passwords: ["second", "first"] };
  expect((await call("describe_file", nest)).text).toContain('- "/in.mock/a.txt" (text/plain');
  expect((await call("read_file", { ...nest, attachment: "/in.mock" })).text).toMatch(
    /^inner\n.*leaves out its attachments/s,
  );
  const [{ resource }] = (await call("get_attachment", { ...nest, attachment: "/in.mock/a.txt" })).content;
  expect([resource.mimeType, atob(resource.blob)]).toEqual(["text/plain", "deep"]);
  expect((await call("get_attachment", { ...nest, attachment: "embedded:mill.png" })).content).toEqual([
    { type: "image", mimeType: "image/png", data: sample("media/mill.png").toString("base64") },
  ]);
});

test("a scan says what to do, and its page is drawn", async () => {
  expect((await call("read_file", { path: "scan.pdf" })).text).toMatch(/--ocr auto\. draw_page/);
  const [{ data, mimeType }] = (await call("draw_page", { path: "scan.pdf", page: 1, dpi: 36 })).content;
  expect([mimeType, Buffer.from(data, "base64").readUInt32BE(16)]).toEqual(["image/png", 200]);
});

test("what was read before damage comes with a caveat", async () => {
  expect((await call("read_file", { path: "torn.mock" })).text).toMatch(
    /^before\n\nOnly a part could be read\. Torn\./,
  );
});

test.each([
  ["read_file", { path: "locked.docx" }, /Ask the user for it, and give it in passwords/],
  ["read_file", { path: "exit.mock" }, /exited.*Try once more/],
  ["read_file", { path: "mill.pdf", pages: "7" }, /Its last is page 1/],
  ["read_file", { path: "mill.pdf", pages: "first" }, /such as "3"/],
  ["read_file", { path: "mill.pdf", section: 40 }, /It has 3 sections/],
  ["read_file", { path: "code.html", pages: "1" }, /Read it by section/],
  ["read_file", { path: "mill.pdf", attachment: "/none" }, /describe_file lists/],
  ["read_file", { path: "sub" }, /Use list_files/],
  ["read_file", { path: "mill.pdf", maxCharacters: 1e9 }, /maxCharacters/],
  [
    "get_attachment",
    { path: "nest.mock", attachment: "large", passwords: ["first"] },
    /over 3 MiB\. Give it to read_file/,
  ],
  ["draw_page", { path: "code.html", page: 1 }, /Only a PDF.*use read_file/],
  ["draw_page", { path: "mill.pdf", page: 2 }, /no page 2, only 1/],
])("%s of %o says what to do", async (name, given, message) => {
  expect(await call(name, given)).toMatchObject({ isError: true, text: expect.stringMatching(message) });
});

test("no path leads out of the folders, and none tells what is there", async () => {
  const { text: absent } = await call("read_file", { path: "absent.txt" });
  const outside = [
    "../served-not/secret.txt",
    join(root, "served-not/secret.txt"),
    "link.txt",
    "linked/secret.txt",
    "a\0",
  ];
  for (const path of outside) expect(await call("read_file", { path })).toMatchObject({ isError: true, text: absent });
  for (const folder of ["..", "linked"]) expect((await call("list_files", { folder })).text).toBe(absent);
  const { text: listing } = await call("list_files", {});
  expect(listing).toMatch(/inside\.txt" \(20 bytes\).*sub" \(folder\)/s);
  expect(listing).not.toContain("link");
  for (const path of ["inside.txt", "sub/other.txt"])
    expect((await call("read_file", { path })).text).toBe("in the second folder\n");
});

test("a cancelled call ends its worker, and the next one is answered", async () => {
  const controller = new AbortController();
  const calling = client.callTool(
    { name: "read_file", arguments: { path: "loop.mock" } },
    { signal: controller.signal },
  );
  await expect.poll(() => marks(join(root, "started")), PATIENTLY).toHaveLength(1);
  controller.abort();
  await expect(calling).rejects.toThrow();
  await expect.poll(() => marks(join(root, "started")).map(isRunning), PATIENTLY).toEqual([false]);
  expect((await call("draw_page", { path: "mill.pdf", page: 1 })).isError).toBe(false);
});

test("the command ends with its input, and names a missing folder", async () => {
  const child = spawn(process.execPath, [BIN, "mcp", served]);
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
  const { status, stderr } = spawnSync(process.execPath, [BIN, "mcp", join(root, "absent")], { encoding: "utf8" });
  expect([status, stderr]).toEqual([3, expect.stringContaining("no such folder")]);
});

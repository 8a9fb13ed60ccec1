import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { checkSamples } from "../../toolkit/test/support/samples.js";
import { notebookPlugin } from "../src/index.js";

const PLUGINS = [textPlugin, notebookPlugin];
const parser = new AutoDetectParser(PLUGINS);
const GIF = Buffer.from("GIF89a").toString("base64");
const read = (text, name?) => parser.extract(Buffer.from(text), { format: "markdown", embedded: "separate", name });
const notebook = (...cells) =>
  JSON.stringify({ cells, metadata: { kernelspec: { language: "R" }, title: "Yields" }, nbformat: 4 }, null, 1);
const outputsOf = async (...outputs) =>
  (await read(notebook({ cell_type: "code", source: [], outputs }))).content.trim();
const display = (data) => outputsOf({ output_type: "display_data", data });

checkSamples(PLUGINS, { "small/yields.ipynb": "print(12)" });

test("cells are Markdown, code in its language, or raw text, under any name", async () => {
  const cells = [
    { cell_type: "markdown", source: ["## Rye\n", "- one"] },
    { cell_type: "code", source: "x <- 1" },
    { cell_type: "code", source: "%%bash\nls" },
    { cell_type: "raw", source: "*raw*" },
  ];
  const { content, metadata } = await read(`\ufeff${notebook(...cells)}`, "yields.json");
  expect(content.trim()).toBe("## Rye\n\n- one\n\n```r\nx <- 1\n```\n\n```bash\n%%bash\nls\n```\n\n```\n*raw*\n```");
  expect(metadata.get("dc:title")).toBe("Yields");
});

test("other JSON stays JSON", async () => {
  expect((await parser.detect(Buffer.from('{"cells": [{"row": 1}]}'))).essence).toBe("application/json");
});

test("other text under a notebook's name is not lost", async () => {
  expect((await read("version 1", "a.ipynb")).content).toContain("version 1");
});

test("printed text is joined, and shown as a terminal would", async () => {
  const pieces = ["\x1b[31mre", "d\x1b[0m\r\n", "10%\r", "100%\r"].map((text) => ({ output_type: "stream", text }));
  expect(await outputsOf(...pieces)).toBe("```\nred\n100%\n```");
});

test("an error has its message once", async () => {
  const error = { output_type: "error", ename: "KeyError", evalue: "rye" };
  expect(await outputsOf({ ...error, traceback: ["line 1", "\x1b[1mKeyError\x1b[0m: rye"] })).toBe(
    "```\nline 1\nKeyError: rye\n```",
  );
  expect(await outputsOf(error)).toBe("```\nKeyError: rye\n```");
});

test("a result is shown in its best form that has content", async () => {
  expect(await display({ "text/html": "<table><tr><th>a<th>b<tr><td>1<td>2</table>", "text/plain": "plain" })).toBe(
    "| a | b |\n| --- | --- |\n| 1 | 2 |",
  );
  expect(await display({ "text/html": "<script>draw()</script>", "text/plain": "plain" })).toBe("```\nplain\n```");
  expect(await display({ "text/latex": "$x^2$", "text/plain": "x**2" })).toBe("```latex\n$x^2$\n```");
  expect(await display({ "application/json": { a: 1 }, "text/plain": "<JSON object>" })).toBe('```\n{"a":1}\n```');
  expect(await display({ "image/gif": GIF, "text/plain": "<Figure size 1x1>" })).toBe("![](embedded:output-1.gif)");
});

test("attachments of one name in two cells stay apart", async () => {
  const cell = {
    cell_type: "markdown",
    source: "![a](attachment:a%20b.gif)",
    attachments: { "a b.gif": { "image/gif": GIF } },
  };
  const { content, embedded } = await read(notebook(cell, cell));
  expect(content).toMatch(/\(<?embedded:a(%20| )b.gif>?\)\s+!\[a\]\(<?embedded:2\/a(%20| )b.gif/);
  expect(embedded.map(({ type }) => type.essence)).toEqual(["image/gif", "image/gif"]);
});

test("format 3 has worksheets, heading cells and outputs of its own", async () => {
  const code = {
    cell_type: "code",
    input: ["1"],
    language: "python",
    outputs: [{ output_type: "pyout", text: ["one"] }],
  };
  const cells = [{ cell_type: "heading", level: 2, source: ["Rye"] }, code];
  const { content } = await read(JSON.stringify({ metadata: {}, nbformat: 3, worksheets: [{ cells }] }));
  expect(content.trim()).toBe("## Rye\n\n```python\n1\n```\n\n```\none\n```");
});

test("a notebook that is cut short gives its whole cells, and a later format is named", async () => {
  const whole = notebook({ cell_type: "markdown", source: 'a "}" b' }, { cell_type: "markdown", source: "lost" });
  const { content, warnings } = await read(whole.slice(0, whole.indexOf("lost")));
  expect([content.trim(), warnings.map(({ code }) => code)]).toEqual(['a "}" b', ["CORRUPT"]]);
  await expect(read('{"nbformat": 9}')).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openEmitter } from "../src/index.js";
import { mock } from "./mock-documents.js";
import { batch, places, readLines, writeTree } from "./runs.js";

const contentsOf = (path) =>
  readLines(path)
    .map(({ id, records }) => `${id}=${records[0]["X-TIKA:content"].trim()}`)
    .sort();

async function firstRun() {
  const { root, input } = places({ a: mock("text a"), 'b"\n': mock("text b") });
  const options = { input, output: join(root, "out.jsonl") };
  await batch(options);
  return { root, ...options, options };
}

test("a changed document's line is replaced, and an id that is listed twice has one", async () => {
  const { root, input, output, options } = await firstRun();
  writeTree(input, { a: mock("text new"), c: mock("text c") });
  utimesSync(join(input, "a"), 1, 1);
  await batch({ ...options, list: ["a", "c", "c", 'b"\n'].map((id) => ({ id })) });
  expect(contentsOf(output)).toEqual(["a=new", 'b"\n=b', "c=c"]);
  expect(await batch(options)).toMatchObject({ unchanged: 3 });
  expect(readdirSync(root).sort()).toEqual(["in", "out.jsonl"]);
});

test("a file that was cut at any byte knows its whole lines, and loses the rest", async () => {
  const { output } = await firstRun();
  const [whole, lines] = [readFileSync(output), readLines(output).map((line) => ({ ...line, ...line.origin }))];
  const firstEnd = whole.indexOf("\n") + 1;
  for (let length = 0; length < whole.length; length += length % firstEnd < 60 ? 1 : 7) {
    writeFileSync(output, whole.subarray(0, length));
    const emitter = openEmitter(output);
    await emitter.open();
    expect([await emitter.has(lines[0]), await emitter.has(lines[1])]).toEqual([length >= firstEnd, false]);
    await emitter.close();
    expect(readFileSync(output).length).toBe(length >= firstEnd ? firstEnd : 0);
  }
});

test("the lines that a killed run left twice, or a loss of power as zeros, go with the next run", async () => {
  const { output, options } = await firstRun();
  appendFileSync(output, `\0\0\0\n${readFileSync(output)}`);
  expect(await batch(options)).toMatchObject({ unchanged: 2 });
  expect(contentsOf(output)).toEqual(["a=a", 'b"\n=b']);
});

test.each(['{"mine":1}\n', '{"mine":1}', '{"quern":2,"id":"a"}\n'])(
  "a file that ends in %j is left as it is",
  async (line) => {
    const { output, options } = await firstRun();
    appendFileSync(output, line);
    const before = readFileSync(output, "utf8");
    await expect(batch(options)).rejects.toThrow(/name a new file/);
    expect(readFileSync(output, "utf8")).toBe(before);
  },
);

test("two runs cannot write one file", async () => {
  const { output, options } = await firstRun();
  const other = openEmitter(output);
  await other.open();
  await expect(batch(options)).rejects.toThrow(/another run is writing/);
  await other.close();
  expect(await batch(options)).toMatchObject({ unchanged: 2 });
});

test.each([3, 100])("a line with zeros from its byte %i on is not taken as done", async (at) => {
  const { output, options } = await firstRun();
  writeFileSync(output, readFileSync(output).fill(0, at, at + 20));
  expect(await batch(options)).toMatchObject({ parsed: 1, unchanged: 1 });
  expect(contentsOf(output)).toEqual(["a=a", 'b"\n=b']);
});

test.runIf(process.platform === "linux")("dropping lines keeps the file's mode, and a link to it", async () => {
  const { root, input, output } = await firstRun();
  const link = join(root, "link.jsonl");
  symlinkSync(output, link);
  chmodSync(output, 0o660);
  await batch({ input, output: link, redo: true });
  expect([lstatSync(link).isSymbolicLink(), statSync(output).mode & 0o777]).toEqual([true, 0o660]);
  expect(contentsOf(output)).toEqual(["a=a", 'b"\n=b']);
});

test("a run that lost its lock while it was suspended neither writes nor drops lines", async () => {
  const { input, output, options } = await firstRun();
  const suspended = openEmitter(output);
  const line = { id: "a", stamp: "", kind: "chunks", attachments: [], size: 2, chunks: () => [Buffer.from("[]")] };
  await suspended.open();
  await suspended.emit({ ...line, source: input });
  utimesSync(`${output}.lock`, 1, 1);
  writeTree(input, { c: mock("text c") });
  await batch(options);
  await expect(suspended.emit(line)).rejects.toThrow(/something else changed/);
  await expect(suspended.close()).rejects.toThrow(/something else changed/);
  expect(contentsOf(output)).toEqual(["a=a", 'b"\n=b', "c=c"]);
});

test("an id that a later run could not read back fails its document", async () => {
  const { output } = await firstRun();
  const input = { address: "table", fetch: async () => mock("text long") };
  const { results } = await batch({ input, output, list: [{ id: "x".repeat(20_000), name: "x" }] });
  expect(Object.values(results)).toEqual(["emit IO: its id is too long for JSON Lines"]);
});

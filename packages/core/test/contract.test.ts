import { closeSync, openSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parserContract } from "../src/testing.js";
import { box, boxPlugin, bytes, linesParser } from "./toy-formats.js";

const samples = [
  { name: "a.txt", bytes: bytes("one\ntwo"), contains: ["two"] },
  { name: "a.box", bytes: bytes(box(["a.txt", "inner"])), contains: ["inner"] },
];
for (const { name, run } of parserContract([{ parsers: [linesParser] }, boxPlugin], samples)) test(name, run);

async function failuresOf(parse) {
  const failures = [];
  for (const { run } of parserContract({ name: "bad", types: ["text/plain"], parse }, [
    { name: "a.txt", bytes: bytes("one two three") },
  ])) {
    await run().catch((error) => failures.push(error.message));
  }
  return failures.join("\n");
}

test.each([
  ["an unclosed element", async (_input, handler) => handler.startElement("p", {}), /never closed/],
  ["a TypeError on a short file", async (input) => void (await input.bytes())[12].toString(), /undefined/],
  ["a temporary file", async () => writeFileSync(join(tmpdir(), "left"), ""), /temporary file was left/],
  [
    "a result that depends on the source",
    async (input, handler) => {
      for await (const chunk of input.chunks()) handler.characters(`${chunk.buffer.byteLength}`);
    },
    /deep-equal/,
  ],
])("the contract catches %s", async (_what, parse, message) => {
  expect(await failuresOf(parse)).toMatch(message);
});

test.runIf(process.platform === "linux")("the contract catches an open descriptor", async () => {
  const opened = [];
  expect(await failuresOf(async () => void opened.push(openSync(import.meta.filename)))).toMatch(
    /descriptor was left open/,
  );
  for (const descriptor of opened) closeSync(descriptor);
});

const spin = (check = () => {}) => {
  for (const until = Date.now() + 1200; Date.now() < until; ) check();
};
const checkAbortOf = (parse) =>
  parserContract({ name: "slow", types: ["text/plain"], parse }, [{ name: "a.txt", bytes: bytes("one") }])
    .find(({ name }) => name.includes("abort"))
    .run();

test.each([
  ["as the parser started", async () => spin()],
  ["as the parser started", () => new Promise((resolve) => setTimeout(resolve, 1200))],
  [
    "as the parser first waited",
    async (input, _handler, _metadata, context) => {
      context.check();
      await input.bytes();
      spin();
    },
  ],
  [
    "at the first element",
    async (input, handler, _metadata, context) => {
      await input.bytes();
      context.check();
      handler.startElement("p", {});
      spin();
      handler.endElement("p");
    },
  ],
])("the contract catches a parser that goes on after an abort %s", async (moment, parse) => {
  await expect(checkAbortOf(parse)).rejects.toThrow(`still working 1000 ms after an abort ${moment}`);
});

test("the contract passes a slow parser that checks for an abort", async () => {
  const parse = async (input, handler, _metadata, context) => {
    await input.bytes();
    handler.startElement("p", {});
    spin(() => context.check());
    handler.endElement("p");
  };
  await expect(checkAbortOf(parse)).resolves.toBeUndefined();
});

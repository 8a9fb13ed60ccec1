import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { AutoDetectParser, QuernError, XhtmlWriter } from "../src/index.js";
import { box, boxPlugin, bytes, parserOf, toyParser } from "./toy-formats.js";

test("an ArrayBuffer is a source", async () => {
  expect((await toyParser().extract(bytes("rye").buffer)).content).toBe("rye\n");
});

test("a file stream's path names the document, but a request's route does not", async () => {
  const nameOf = async (fields) =>
    (await toyParser().extract(Object.assign(Readable.from([bytes("rye")]), fields))).name;
  expect(await nameOf({ path: "/in/sacks.txt" })).toBe("sacks.txt");
  expect(await nameOf({ path: "/upload.box", method: "POST" })).toBeUndefined();
});

const missingModule = () => Object.assign(new Error("Cannot find module 'rye'"), { code: "ERR_MODULE_NOT_FOUND" });
const blamingTheFile = (cause) => new QuernError("CORRUPT", "it is damaged", { cause });

test.each([
  ["an Error", new Error("boom"), "PARSER_FAULT"],
  ["a TypeError", new TypeError("boom"), "PARSER_FAULT"],
  ["a TypeError that blames the file", blamingTheFile(new TypeError("boom")), "PARSER_FAULT"],
  ["a missing module", missingModule(), "CONFIG"],
  ["a missing module that blames the file", blamingTheFile(missingModule()), "CONFIG"],
  ["damage that a library found", blamingTheFile(new Error("bad header")), "CORRUPT"],
])("%s has one code, in the outermost document or an embedded one", async (_what, thrown, code) => {
  const parser = new AutoDetectParser([
    boxPlugin,
    { name: "test", types: ["text/plain"], parse: () => Promise.reject(thrown) },
  ]);
  await expect(parser.extract(bytes("rye"))).rejects.toMatchObject({ name: "QuernError", code });
  expect((await parser.extract(bytes(box(["a.txt", "rye"])))).warnings).toMatchObject([{ code }]);
});

test("a parser cannot recover from a missing module", async () => {
  const parser = parserOf(async (_input, handler, _metadata, context) => {
    context.recover(missingModule(), "page 1");
    XhtmlWriter.on(handler).element("p", "the rest");
  });
  await expect(parser.extract(bytes("rye"))).rejects.toMatchObject({ code: "CONFIG" });
});

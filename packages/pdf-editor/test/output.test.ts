import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { mergePdfs, selectPages, splitPdf } from "../src/index.js";
import { book } from "./book.js";
import { read } from "./editing.js";

const BOOK = book().bytes();

function folderWithBook() {
  const folder = fs.mkdtempSync(join(tmpdir(), "quern-pdf-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, "in.pdf"), BOOK, { mode: 0o640 });
  return { at: (name) => join(folder, name), list: () => fs.readdirSync(folder, { recursive: true }).sort() };
}

test("a file that exists is replaced only when asked, keeps its mode, and may be the input", async () => {
  const { at, list } = folderWithBook();
  fs.symlinkSync(at("in.pdf"), at("link.pdf"));
  await expect(selectPages(at("in.pdf"), 2, at("in.pdf"))).rejects.toThrow("it exists");
  expect(fs.readFileSync(at("in.pdf")).equals(BOOK)).toBe(true);
  await selectPages(at("in.pdf"), 2, at("link.pdf"), { overwrite: true });
  expect((await read(at("in.pdf"))).keys["xmpTPg:NPages"]).toBe("1");
  expect([fs.statSync(at("in.pdf")).mode & 0o777, list()]).toEqual([0o640, ["in.pdf", "link.pdf"]]);
});

test("an edit that fails or is aborted leaves nothing behind", async () => {
  const { at, list } = folderWithBook();
  await expect(mergePdfs([at("in.pdf"), at("none.pdf")], at("out.pdf"))).rejects.toMatchObject({ code: "IO" });
  await expect(selectPages(at("in.pdf"), 1, at("no/out.pdf"))).rejects.toThrow("no such file or folder");
  const signal = AbortSignal.abort();
  await expect(selectPages(at("in.pdf"), 1, at("out.pdf"), { signal })).rejects.toMatchObject({ code: "ABORTED" });
  expect(list()).toEqual(["in.pdf"]);
});

test("the parts of a split appear all or none", async () => {
  const { at, list } = folderWithBook();
  fs.mkdirSync(at("parts"));
  fs.writeFileSync(at("parts/in-2.pdf"), "mine");
  await expect(splitPdf(at("in.pdf"), { every: 2 }, at("parts"))).rejects.toThrow("in-2.pdf: it exists");
  expect(list()).toEqual(["in.pdf", "parts", "parts/in-2.pdf"]);
  await splitPdf(at("in.pdf"), { every: 2 }, at("parts"), { overwrite: true });
  expect(list()).toEqual(["in.pdf", "parts", "parts/in-1.pdf", "parts/in-2.pdf"]);
});

test("a stream stays open, and its failure is the caller's", async () => {
  const open = new Writable({ write: (_chunk, _encoding, done) => done() });
  await selectPages(BOOK, 1, open);
  expect(open.writableEnded).toBe(false);
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error("no room")) });
  await expect(selectPages(BOOK, 1, full)).rejects.toMatchObject({ code: "HANDLER", message: /no room/ });
  await expect(selectPages(BOOK, 1, {})).rejects.toMatchObject({ code: "CONFIG" });
});

// Every public PDF is written anew, and is split and joined again. qpdf and poppler judge the results.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mergePdfs, splitPdf } from "../src/index.js";
import { read } from "./editing.js";
import { CORPUS, hasCorpus, newPath, pdftotext, qpdfCheck, run } from "./programs.js";

const FILES = hasCorpus ? readdirSync(CORPUS, { recursive: true }).filter((name) => /^pdf.*\.pdf$/.test(name)) : [];
const CASES = hasCorpus ? readFileSync(join(CORPUS, "cases.jsonl"), "utf8").trim().split("\n").map(JSON.parse) : [];
const PARTS = 3;
/** One file in so many is also drawn. */
const DRAWN_EVERY = 4;

test.for(FILES.sort().map((name, index) => [name, index]))("%s", async ([name, index], { skip }) => {
  const file = join(CORPUS, name);
  const { password } = CASES.find((each) => each.file === name && each.password && !each.error) ?? {};
  const options = { password, breakSignatures: true };
  const firstPageOf = (path) => read(path, { password, embedded: "skip", pdf: { pages: 1 } });
  const poppler = password ? ["-upw", password, "-opw", password] : [];
  const qpdf = password ? [`--password=${password}`] : [];
  const pixelsOf = (path) => run("pdftoppm", ...poppler, "-r", "30", "-l", "6", path).bytes;
  const before = await firstPageOf(file).catch(() => skip("it does not open"));
  const [rewritten, parts, joined] = [newPath(), newPath("parts"), newPath()];
  if (!["can_modify", "assemble_document"].some((right) => before.keys[`access_permission:${right}`] === "true")) {
    await expect(mergePdfs([file], rewritten, options)).rejects.toThrow("permissions forbid");
    return;
  }
  const { pages } = await mergePdfs([file], rewritten, options);
  const split = await splitPdf(file, { every: Math.ceil(pages.length / PARTS) }, parts, options);
  const paths = split.parts.map((part) => join(parts, part.name));
  await mergePdfs(paths, joined, { password });

  const original = run("pdftotext", ...poppler, file, "-");
  const isSound = qpdfCheck(file, ...qpdf) === 0;
  const pixels = index % DRAWN_EVERY === 0 && original.status === 0 ? pixelsOf(file) : undefined;
  for (const copy of [rewritten, joined]) {
    const which = copy === joined ? "split and merged" : "rewritten";
    if (isSound) expect.soft(qpdfCheck(copy, ...qpdf), which).toBe(0);
    // Where poppler cannot read the input, Quern's own text stands in.
    if (original.status === 0) expect.soft(pdftotext(copy, ...poppler) === original.text, which).toBe(true);
    else expect.soft((await firstPageOf(copy)).text, which).toBe(before.text);
    if (pixels) expect.soft(pixelsOf(copy).equals(pixels), `pixels, ${which}`).toBe(true);
  }
  for (const path of [rewritten, parts, joined]) rmSync(path, { recursive: true });
});

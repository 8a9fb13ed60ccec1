// Blocks and chunks beside Markdown: their time on the public files, and their memory on a long PDF.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  AutoDetectParser,
  BlockContentHandler,
  ChunkContentHandler,
  type ContentHandler,
  MarkdownContentHandler,
} from "@quern/facade";
import type { Figure, Suite } from "../benchmark.js";
import { cpuTimes, peakMemory, runNode } from "../measure.js";

const FAMILIES = ["pdf", "docx", "xlsx", "pptx", "html", "onenote"];
const [SHORT, LONG] = [2500, 10_000];
/** That of the long file in `pdf-long`, for each page. */
const BYTES_PER_PAGE = 30_000;

async function* timesOf(folder: string, family: string): AsyncGenerator<Figure> {
  const parser = new AutoDetectParser();
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => readFileSync(join(folder, name)));
  const into = (handlerOf: () => ContentHandler) => async (): Promise<void> => {
    // Some of the files are locked or damaged on purpose.
    for (const bytes of files) await parser.parse(bytes, handlerOf()).catch(() => {});
  };
  const jobs = {
    markdown: into(() => new MarkdownContentHandler()),
    blocks: into(() => new BlockContentHandler()),
    chunks: into(() => new ChunkContentHandler()),
  };
  const { markdown, blocks, chunks } = await cpuTimes(jobs, { warmUps: 2, rounds: 5 });
  const figureOf = (what: string, time: number): Figure => ({
    what: `${what} of ${files.length} ${family} files, warm CPU time`,
    value: time / markdown,
    unit: "× Markdown",
    detail: `${time.toFixed(0)} ms against ${markdown.toFixed(0)} ms`,
  });
  yield { ...figureOf("Blocks", blocks), atMost: 1.3 };
  yield figureOf("Chunks", chunks);
}

function* memoryOf(root: string, scratch: string): Generator<Figure> {
  const files = [SHORT, LONG].map((pages) => {
    const file = join(scratch, `${pages}.pdf`);
    runNode([join(root, "test-corpus/pdf/make-large.js"), file, String(pages), String(pages * BYTES_PER_PAGE)]);
    return file;
  });
  for (const flag of ["--blocks", "--chunks"]) {
    const [short = 0, long = 0] = files.map((file) => peakMemory([join(root, "out/bin.js"), flag, "-q", file]));
    yield {
      what: `quern ${flag} of 10,000 pages, peak memory`,
      value: long / short,
      unit: "× 2,500 pages",
      atMost: 1.25,
      detail: `${long.toFixed(0)} MB against ${short.toFixed(0)} MB`,
    };
  }
  for (const file of files) rmSync(file);
}

export const run: Suite = async function* ({ root, corpus, scratch }) {
  for (const family of FAMILIES) yield* timesOf(join(corpus, family), family);
  yield* memoryOf(root, scratch);
};

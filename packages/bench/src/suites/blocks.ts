// Blocks and chunks beside Markdown: their time on the public files, and their memory on a long PDF.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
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
const PAGES = 10_000;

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

/** What the heap holds after a full collection, in MB, a quarter of the way through and at the end. */
async function liveHeap(file: string, handler: ContentHandler): Promise<number[]> {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const sizes: number[] = [];
  const onProgress = ({ done }: { done: number }): void => {
    if (done !== PAGES / 4 && done !== PAGES) return;
    collect();
    sizes.push(process.memoryUsage().heapUsed / 1e6);
  };
  await new AutoDetectParser().parse(file, handler, undefined, { onProgress });
  return sizes;
}

async function* memoryOf(root: string, scratch: string): AsyncGenerator<Figure> {
  const file = join(scratch, "large.pdf");
  runNode([join(root, "test-corpus/pdf/make-large.js"), file, String(PAGES), String(300e6)]);
  const peakOf = (flag: string): number => peakMemory([join(root, "out/bin.js"), flag, "-q", file]);
  const detail = `text takes ${peakOf("-t").toFixed(0)} MB`;
  const handlers = {
    blocks: new BlockContentHandler({ onBlock() {} }),
    chunks: new ChunkContentHandler({ onChunk() {} }),
  };
  for (const [name, handler] of Object.entries(handlers)) {
    yield {
      what: `quern --${name} of 10,000 pages, peak memory`,
      value: peakOf(`--${name}`),
      unit: "MB",
      atMost: 250,
      detail,
    };
    const [early = 0, late = 0] = await liveHeap(file, handler);
    yield {
      what: `The live heap of ${name} after 10,000 pages`,
      value: late / early,
      unit: "× after 2,500",
      atMost: 1.25,
      detail: `${late.toFixed(1)} MB against ${early.toFixed(1)} MB`,
    };
  }
  rmSync(file);
}

export const run: Suite = async function* ({ root, corpus, scratch }) {
  for (const family of FAMILIES) yield* timesOf(join(corpus, family), family);
  yield* memoryOf(root, scratch);
};

import { closeSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import type { Figure } from "./benchmark.js";
import { peakMemory } from "./measure.js";

const SIZE = 2e9;
const BLOCK_BYTES = 4e6;
const STREAM_TO_FILE = `
  import { createWriteStream } from "node:fs";
  const [facade, input, output] = process.argv.slice(1);
  const { AutoDetectParser, BodyContentHandler } = await import(facade);
  const { warnings } = await AutoDetectParser.parse(input, new BodyContentHandler(createWriteStream(output)));
  if (warnings.length > 0) throw new Error(warnings[0].message);`;

/** Makes a 2 GB `file` of numbered records, streams its text to another file, and removes both. */
export function streamTwoGigabytes(what: string, file: string, record: (index: number) => string): Figure {
  let block = "";
  for (let index = 0; block.length < BLOCK_BYTES; index++) block += record(index);
  const descriptor = openSync(file, "w");
  for (let size = 0; size < SIZE; ) size += writeSync(descriptor, block);
  closeSync(descriptor);
  return streamToFile(`A 2 GB ${what}`, file);
}

/** Streams the text of `file` to another file, and removes both. */
export function streamToFile(what: string, file: string): Figure {
  const output = `${file}.out`;
  const start = performance.now();
  const value = peakMemory([
    "--input-type=module",
    "-e",
    STREAM_TO_FILE,
    import.meta.resolve("@quern/facade"),
    file,
    output,
  ]);
  const seconds = (performance.now() - start) / 1000;
  const detail = `${(statSync(output).size / 1e9).toFixed(2)} GB of text in ${seconds.toFixed(0)} s`;
  for (const each of [file, output]) rmSync(each);
  return { what: `${what} streamed to a file, peak memory`, value, unit: "MB", atMost: 250, detail };
}

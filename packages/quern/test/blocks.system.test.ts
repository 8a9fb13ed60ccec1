import { expect, test } from "vitest";
import { BlocksJson } from "../../core/src/blocks-json.js";
import { extractBlocks } from "../src/library.js";
import { schemaErrors } from "./block-schema.js";
import { corpusFiles } from "./corpus-files.js";

test("the blocks of the whole corpus are valid by the schema", { timeout: 900_000 }, async () => {
  const faults = [];
  let blockCount = 0;
  for (const { path, options } of corpusFiles()) {
    // Some of our own files are damaged or locked on purpose.
    const result = await extractBlocks(path, options).catch(({ code }) => void expect(code).not.toBe("HANDLER"));
    if (!result) continue;
    let text = "";
    const json = new BlocksJson((piece) => (text += piece));
    for (const block of result.blocks) json.add(block);
    json.end(result.pages, result);
    faults.push(...schemaErrors(JSON.parse(text)).map((error) => `${path}: ${error}`));
    blockCount += result.blocks.length;
  }
  expect(faults).toEqual([]);
  expect(blockCount).toBeGreaterThan(1000);
});

import { AutoDetectParser } from "@quern/core";
import { assertSurvives, parserContract } from "@quern/core/testing";
import { test } from "vitest";
import { mutants, seededNumbers } from "../../../toolkit/test/support/reading.js";

const DAMAGED_COPIES = 150;

/** Reads from the bytes alone, with only this plugin. */
export function readerFor(plugin) {
  const parser = new AutoDetectParser([plugin]);
  return async (bytes, format = "markdown") => {
    const { content, metadata, embedded, warnings } = await parser.extract(bytes, { format, embedded: "separate" });
    return {
      content,
      lines: content.split("\n").filter((line) => line.trim() && !line.startsWith("| ---")),
      metadata: metadata.toJSON(),
      embedded: embedded.map(({ name }) => name),
      warnings: warnings.filter(({ code }) => code !== "NO_PARSER").map(({ code, message }) => `${code}: ${message}`),
    };
  };
}

/** A copy of a tree of parts, in which one part is damaged. */
function damaged(parts, seed) {
  if (typeof parts === "string" || parts instanceof Uint8Array) return [...mutants(Buffer.from(parts), 1, seed)][0];
  const names = Object.keys(parts);
  const name = names[seededNumbers(seed * 7919)(names.length)];
  return { ...parts, [name]: damaged(parts[name], seed + 1) };
}

/** The contract, and damage inside the container. A sample is `{ name, parts, pack, contains }`. */
export function checkParser(plugin, samples) {
  const packed = samples.map(({ name, parts, pack, contains }) => ({ name, bytes: pack(parts), contains }));
  for (const { name, run } of parserContract(plugin, packed)) test(name, run);
  const parser = new AutoDetectParser([plugin]);
  test.each(samples)(
    "damaged copies of $name give a result or a QuernError",
    async ({ name, parts, pack }) => {
      for (let seed = 1; seed <= DAMAGED_COPIES; seed++)
        await assertSurvives(parser, pack(damaged(parts, seed * 104_729)), { name });
    },
    60_000,
  );
}

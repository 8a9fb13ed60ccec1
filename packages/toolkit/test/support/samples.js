import { readFileSync } from "node:fs";
import { AutoDetectParser } from "@quern/core";
import { assertSurvives, parserContract } from "@quern/core/testing";
import { describe, test } from "vitest";
import { mutants } from "./reading.js";

export const sample = (path) => readFileSync(new URL(`../../../../test-corpus/${path}`, import.meta.url));

/** Runs the contract suite on files of `test-corpus`, each with a phrase of its text, and reads damaged copies of them. */
export function checkSamples(plugins, phrases) {
  describe.each(Object.entries(phrases))("%s", (name, phrase) => {
    const bytes = sample(name);
    const samples = [{ name, bytes, contains: phrase ? [phrase] : [] }];
    for (const check of parserContract(plugins, samples)) test(check.name, check.run);
    test("survives damage", async () => {
      const parser = new AutoDetectParser(plugins);
      for (const mutant of mutants(bytes, 150)) await assertSurvives(parser, mutant, {});
    });
  });
}

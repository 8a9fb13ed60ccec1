import { readFileSync } from "node:fs";
import { AutoDetectParser } from "@quern/core";
import { pdfPlugin } from "../src/index.js";

export const parser = new AutoDetectParser([pdfPlugin]);

export function sample(name) {
  return readFileSync(new URL(`../../../test-corpus/pdf/${name}`, import.meta.url));
}

export async function read(bytes, options = {}) {
  const result = await parser.extract(bytes, { embedded: "separate", ...options });
  const codes = result.warnings.map(({ code }) => code);
  return { ...result, text: result.content.trim(), keys: result.metadata.toJSON(), codes };
}

export const textOf = async (bytes, options) => (await read(bytes, options)).text;
export const markdownOf = (bytes, options) => textOf(bytes, { format: "markdown", ...options });

/** The words of a parse with positions. */
export async function wordsOf(bytes) {
  const { content } = await read(bytes, { format: "xhtml", pdf: { positions: true } });
  const spans = content.matchAll(/data-page="(\d+)" data-box="(.*?)" data-font="(.*?)" data-size="(.*?)">(.*?)</g);
  return Array.from(spans, ([, page, box, font, size, text]) => {
    return { text, page: Number(page), box: box.split(" ").map(Number), font, size: Number(size) };
  });
}

/** Whole numbers below a bound, the same for the same seed. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

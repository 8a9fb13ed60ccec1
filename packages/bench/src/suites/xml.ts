import { extract } from "@quern/facade";
import type { Suite } from "../benchmark.js";
import { cpuTimes } from "../measure.js";

const BYTES = 10e6;

/** One parser reads both plain XML and SVG, but only SVG by sax. So the same records under each root compare the tokenisers. */
export const run: Suite = async function* () {
  let records = "";
  for (let row = 0; records.length < BYTES; row++) {
    records += `<order id="${row}" status="paid"><customer>Müller ${row % 997}</customer><date>2024-03-${10 + (row % 18)}</date><note>coarse rye &amp; spelt, not sifted</note></order>\n`;
  }
  const plain = Buffer.from(`<?xml version="1.0"?><orders>${records}</orders>`);
  const svg = Buffer.from(`<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg">${records}</svg>`);
  const { own, sax } = await cpuTimes(
    { own: () => extract(plain), sax: () => extract(svg) },
    { warmUps: 1, rounds: 5 },
  );
  yield {
    what: "10 MB of XML to text by sax, against our tokeniser (CPU time, after one warm-up)",
    value: sax / own,
    unit: "×",
    detail: `${sax.toFixed(0)} ms against ${own.toFixed(0)} ms`,
  };
};

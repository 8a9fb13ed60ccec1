// The boxes of blocks on real PDFs, against the places that Poppler finds for their words.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Parser } from "htmlparser2";
import { expect, test } from "vitest";
import { extractBlocks } from "../src/library.js";

const FOLDERS = ["sets/pdf-layout/pdf", "sets/pdf-tables", "corpus/pdf-speed"].map((folder) =>
  fileURLToPath(new URL(`../../../../shared/${folder}/`, import.meta.url)),
);
const PAGES = 12;
/** In points. The two programs take a font's height from different metrics. */
const TOLERANCE = 1;

/** Words are compared by their letters and digits, since programs differ on signs, ligatures and hyphens. */
const keyOf = (word) => word.normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");

/** For each page, its words with their centres. */
function popplerWords(file) {
  const xhtml = execFileSync("pdftotext", ["-bbox", "-cropbox", "-q", "-l", String(PAGES), file, "-"], {
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
  const pages = [];
  let word: { text: string; x: number; y: number } | undefined;
  new Parser({
    onopentag(name, { xmin, xmax, ymin, ymax }) {
      if (name === "page") pages.push([]);
      if (name === "word")
        word = { text: "", x: (Number(xmin) + Number(xmax)) / 2, y: (Number(ymin) + Number(ymax)) / 2 };
    },
    ontext(text) {
      if (word) word.text += text;
    },
    onclosetag() {
      if (word && keyOf(word.text)) pages.at(-1).push({ ...word, key: keyOf(word.text) });
      word = undefined;
    },
  }).end(xhtml);
  return pages;
}

const holds = ([left, top, right, bottom], { x, y }) =>
  x >= left - TOLERANCE && x <= right + TOLERANCE && y >= top - TOLERANCE && y <= bottom + TOLERANCE;

/** Of a file's blocks: how many words they have and how many lie inside; how many their boxes hold, and how many are others'. */
async function countsOf(file) {
  const pages = popplerWords(file);
  const { blocks } = await extractBlocks(file, { embedded: "skip", pdf: { pages: `1-${PAGES}` } });
  const counts = { words: 0, inside: 0, held: 0, foreign: 0 };
  for (const { text, marker = "", places } of blocks) {
    const onItsPages = new Set(places.flatMap(({ page }) => pages[page - 1].map(({ key }) => key)));
    const held = places.flatMap(({ page, box }) => pages[page - 1].filter((word) => box && holds(box, word)));
    const unmatched = held.map(({ key }) => key);
    // A word that Poppler parts otherwise, or does not read at all, says nothing about a box.
    for (const key of text
      .split(/\s+/)
      .map(keyOf)
      .filter((each) => onItsPages.has(each))) {
      const index = unmatched.indexOf(key);
      counts.words++;
      if (index >= 0) counts.inside += unmatched.splice(index, 1).length;
    }
    const letters = keyOf(marker + text);
    counts.held += held.length;
    counts.foreign += unmatched.filter((key) => !letters.includes(key)).length;
  }
  return counts;
}

test.skipIf(!FOLDERS.every(existsSync))(
  "a block's words lie in its boxes, which hold little else",
  { timeout: 900_000 },
  async () => {
    const total = { words: 0, inside: 0, held: 0, foreign: 0 };
    const worst = [];
    for (const folder of FOLDERS) {
      for (const name of readdirSync(folder).filter((each) => each.endsWith(".pdf"))) {
        const counts = await countsOf(folder + name);
        for (const key of Object.keys(total)) total[key] += counts[key];
        if (counts.inside < 0.97 * counts.words || counts.foreign > 0.03 * counts.held)
          worst.push(`${name}: ${JSON.stringify(counts)}`);
      }
    }
    const report = [JSON.stringify(total), ...worst].join("\n");
    expect(total.words).toBeGreaterThan(20_000);
    expect(total.inside / total.words, report).toBeGreaterThanOrEqual(0.97);
    expect(total.foreign / total.held, report).toBeLessThanOrEqual(0.03);
  },
);

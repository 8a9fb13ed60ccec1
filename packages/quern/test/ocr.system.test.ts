import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { buildPdf, STORY } from "../../ocr/test/support/pages.js";
import { extract } from "../dist/library.js";

const WORDS = STORY.join(" ").split(" ");

function scan(rotate) {
  const jpeg = execFileSync("pdftoppm", ["-r", "300", "-jpeg", "-jpegopt", "quality=60", "-"], {
    input: buildPdf([{ lines: STORY, rotate }]),
  });
  return { jpeg, width: rotate % 180 ? 1200 : 1800, height: rotate % 180 ? 1800 : 1200 };
}

/** The share of the story's words that the text has, in order. */
function recall(text) {
  let lengths = Array(WORDS.length + 1).fill(0);
  for (const found of text.split(/\s+/)) {
    const next = [0];
    for (const [index, word] of WORDS.entries())
      next.push(word === found ? lengths[index] + 1 : Math.max(next[index], lengths[index + 1]));
    lengths = next;
  }
  return lengths.at(-1) / WORDS.length;
}

describe.each(["tesseract", "tesseract.js"])("%s", (engine) => {
  // The word "quern" is about 200 to 330 pixels from the left and 180 to 230 from the top of the upright page.
  test.each([
    [0, [265, 205]],
    [90, [995, 265]],
    [180, [1535, 995]],
    [270, [205, 1535]],
  ])("reads a scan that is turned by %i degrees, and says where its words are", async (rotate, [x, y]) => {
    const { content } = await extract(scan(rotate).jpeg, {
      format: "xhtml",
      ocr: { mode: "auto", engine, words: true },
    });
    expect(recall(content.replace(/<[^>]*>/g, " "))).toBeGreaterThanOrEqual(0.98);
    const [left, top, right, bottom] = /data-box="([^"]+)"[^>]*>quern</.exec(content)[1].split(" ").map(Number);
    expect([left < x && x < right, top < y && y < bottom]).toEqual([true, true]);
  });

  test("reads only the scanned pages of a mixed PDF", async () => {
    const pdf = buildPdf([{ lines: ["A typed page comes first."] }, scan(0), {}, scan(90)]);
    const { content, warnings } = await extract(pdf, { format: "xhtml", ocr: { mode: "auto", engine } });
    const pages = content.split('<div class="page">').slice(1);
    expect([pages.map((page) => page.includes('class="ocr"')), warnings]).toEqual([[false, true, false, true], []]);
    expect(pages[0]).toContain("A typed page comes first.");
    for (const page of [pages[1], pages[3]]) expect(recall(page.replace(/<[^>]*>/g, " "))).toBeGreaterThanOrEqual(0.98);
  });

  test("reads every page of a TIFF", async () => {
    const folder = mkdtempSync(join(tmpdir(), "quern-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const input = buildPdf([{ lines: [STORY[0]] }, { lines: [STORY[1]] }]);
    execFileSync("pdftoppm", ["-r", "300", "-gray", "-tiff", "-", "page"], { input, cwd: folder });
    execFileSync("tiffcp", ["page-1.tif", "page-2.tif", "both.tif"], { cwd: folder });
    expect((await extract(join(folder, "both.tif"), { ocr: { mode: "auto", engine } })).content).toBe(
      `${STORY[0]}\n${STORY[1]}\n`,
    );
  });

  test("is ended by an abort, and works again afterwards", async () => {
    const { jpeg } = scan(0);
    await expect(
      extract(jpeg, { ocr: { mode: "auto", engine }, signal: AbortSignal.timeout(50) }),
    ).rejects.toMatchObject({ code: "ABORTED" });
    expect((await extract(jpeg, { ocr: { mode: "auto", engine } })).content).toContain("volcanic rock");
  });
});

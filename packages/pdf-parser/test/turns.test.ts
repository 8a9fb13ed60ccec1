import { AutoDetectParser } from "@quern/core";
import { afterEach, expect, test, vi } from "vitest";
import { pdfPlugin } from "../src/index.js";

const PAGES = 600;
const PICTURE = "x".repeat(8000);

/** `shift` is added to each offset in the table; without it the file is cut short before its page tree. */
function pdfOf(shift) {
  const objects = ["<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"];
  const stream = (data) => `<</Length ${data.length}>>stream\n${data}\nendstream`;
  const kids = Array.from({ length: PAGES }, (_, page) => {
    const content = objects.push(stream(PICTURE), stream(`BT /F 12 Tf 72 400 Td (Sack ${page + 1}) Tj ET`));
    return `${objects.push(`<</Type/Page/Resources<</Font<</F 1 0 R>>>>/Contents ${content} 0 R>>`)} 0 R`;
  });
  if (shift !== undefined) {
    const tree = objects.push(`<</Type/Pages/Count ${PAGES}/Kids[${kids.join(" ")}]>>`);
    objects.push(`<</Type/Catalog/Pages ${tree} 0 R>>`);
  }
  let file = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length + shift).padStart(10, "0")} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `${table}trailer<</Size ${objects.length + 1}/Root ${objects.length} 0 R>>\nstartxref\n${file.length}\n%%EOF`;
  return Buffer.from(shift === undefined ? file : file + end);
}

/** Reads the last page by a clock on which each KiB that is read takes a millisecond. */
async function read(bytes, options = {}) {
  let [now, lastTurn, longestTurn, isOver] = [0, 0, 0, false];
  vi.spyOn(Date, "now").mockImplementation(() => now);
  const otherWork = () => {
    longestTurn = Math.max(longestTurn, now - lastTurn);
    lastTurn = now;
    if (!isOver) setImmediate(otherWork);
  };
  const access = {
    size: bytes.length,
    read(offset, length) {
      now += length / 1024;
      return bytes.subarray(offset, offset + length);
    },
  };
  otherWork();
  try {
    const result = await new AutoDetectParser([pdfPlugin]).extract(access, { pdf: { pages: `${PAGES}` }, ...options });
    return { ...result, total: now, longestTurn: Math.max(longestTurn, now - lastTurn) };
  } finally {
    isOver = true;
  }
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ["is cut short", undefined],
  ["has wrong offsets", 7],
])("other work runs while a large file that %s is scanned", async (_, shift) => {
  const { content, warnings, total, longestTurn } = await read(pdfOf(shift));
  expect(content.trim()).toBe(`Sack ${PAGES}`);
  expect(warnings[0].message).toContain("found by scanning");
  expect(longestTurn).toBeLessThan(total / 5);
});

test("a large file that is sound is not scanned", async () => {
  const bytes = pdfOf(0);
  const { warnings, total } = await read(bytes);
  expect(warnings).toEqual([]);
  expect(total).toBeLessThan(bytes.length / 1024 / 2);
});

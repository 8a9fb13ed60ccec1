// The page with real formats.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { embed, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { sharedBrowser } from "./browser.js";
import { lineAt, pdfOf, SCANNED_PAGE, sample } from "./samples.js";
import { sharedServer, zipEntries } from "./test-server.js";

const PUBLIC_SECTION = new URL("../../../../shared/corpus/onenote/tika-testOneNote1.one", import.meta.url);

const server = sharedServer({ standard: true });
const visit = sharedBrowser(server);
const svg = (width, more = "") => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9">${more}</svg>`;
const widthsIn = (frame) => frame.locator("img").evaluateAll((images) => images.map((image) => image.naturalWidth));
const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);

test.skipIf(!existsSync(PUBLIC_SECTION))("a section's 36 pictures of one name are each in place", async () => {
  const { choose, frame } = await visit();
  await choose(readFileSync(PUBLIC_SECTION), "notes.one");
  await expect.poll(async () => (await widthsIn(frame)).filter(Boolean).length, PATIENTLY).toBe(36);
  const sources = await frame.locator("img").evaluateAll((images) => images.map(({ src }) => src));
  const files = Object.values(zipEntries((await server.put("/unpack", readFileSync(PUBLIC_SECTION))).bytes));
  const shown = sources.map((source) => String(Buffer.from(source.split(",")[1], "base64")));
  expect(shown.map((bytes, index) => bytes === files[index])).toEqual(Array(36).fill(true));
  expect(await frame.locator(".missing").count()).toBe(0);
});

test("a mail's pictures of one name are each in place, on white in the dark, and are saved with its Markdown", async () => {
  const { page, choose, frame, tab, download } = await visit(server.url, { colorScheme: "dark" });
  const part = (id, width) =>
    `--b\nContent-Type: image/svg+xml; name="image.svg"\nContent-ID: <${id}>\n\n${svg(width)}\n`;
  const head =
    'From: a@example.org\nSubject: Two\nMIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n';
  const body = '--b\nContent-Type: text/html\n\n<p>See <img src="cid:two"> and <img src="cid:one"></p>\n';
  await choose(Buffer.from(`${head}${body}${part("one", 11)}${part("two", 22)}--b--\n`), "two.eml");
  await expect.poll(() => widthsIn(frame), PATIENTLY).toEqual([22, 11]);
  const ground = () =>
    frame
      .locator("img")
      .first()
      .evaluate((image) => getComputedStyle(image).backgroundColor);
  await expect.poll(ground, PATIENTLY).toBe("rgb(255, 255, 255)");
  await tab("Markdown");
  const { name, bytes } = await download(page.getByRole("button", { name: "Save all" }));
  const entries = zipEntries(bytes);
  const linked = [...entries["two.md"].matchAll(/!\[.*?\]\((.*?)\)/g)].map(
    ([, path]) => entries[decodeURIComponent(path)],
  );
  expect([name, ...linked.map((text) => text.trim())]).toEqual(["two.eml.md.zip", svg(22), svg(11)]);
});

test("a picture is shown by itself, and one that there is no room for says so until it is chosen", async () => {
  const { page, choose, frame, notice } = await visit();
  await choose(Buffer.from(svg(33)), "alone.svg");
  await expect.poll(() => widthsIn(frame), PATIENTLY).toEqual([33]);
  const large = (width) => embed(`${width}.svg`, svg(width, `<!--${"x".repeat(13 * 2 ** 20)}-->`));
  await choose(mock("picture 44.svg", "picture 55.svg", large(44), large(55)));
  expect(await notice()).toMatch(/no room here for 1 picture/);
  await frame.getByRole("link", { name: /55.svg: not shown/ }).click();
  await expect.poll(() => widthsIn(frame).catch(() => []), PATIENTLY).toEqual([55]);
  expect(await page.locator("#name").textContent()).toBe("55.svg");
});

test("a file that gives no text, or not all, has one message with the cause and the next step", async () => {
  const { page, choose, notice } = await visit();
  const pdf = sample("pdf/untagged.pdf");
  const cases = [
    ["empty.txt", Buffer.alloc(0), /^This file is empty.*again\.$/],
    ["scan.pdf", pdfOf(SCANNED_PAGE), /^This is a scan.*--ocr auto\.$/],
    ["noise.docx", Buffer.alloc(4000, "\x01\xfe\x00", "latin1"), /bytes are damaged.*Get another copy/],
    ["sacks.rar", sample("archives/sacks-5.rar"), /^RAR .*--option archive\.rar=true\.$/],
    ["program", Buffer.alloc(4000, "\x01\xfe\x00", "latin1"), /^No parser reads .*Formats\.$/],
    ["third.pdf", pdf.subarray(0, pdf.length / 3), /^This file is damaged\..*Get another copy/],
    ["certificate.pdf", sample("pdf/encrypted-certificate.pdf"), /encrypted for a certificate.*--pdf-key/],
  ];
  for (const [name, bytes, message] of cases) {
    await choose(bytes, name);
    expect([name, await notice()]).toEqual([name, expect.stringMatching(message)]);
    expect(await page.locator("main").innerText()).not.toMatch(/No text was found|Read \S+\.|password/);
  }
});

test("a long document is shown up to a whole row and says so, its attachments are not lost, and it is saved whole", async () => {
  const { page, choose, frame, tab, notice, download } = await visit();
  const long = (last) => ["repeat 1100", `text ${last}`];
  await choose(
    mock(...long("the end"), embed("first.mock", mock(...long("x"))), embed("late.mock", mock("text late"))),
  );
  expect(await notice()).toMatch(/only its start is shown/);
  expect(await frame.locator("p:not(.missing)").last().textContent()).toHaveLength(1023);
  await tab("Markdown");
  const { name, bytes } = await download(page.getByRole("button", { name: "Save all" }));
  expect([name, String(bytes).includes("\nthe end\n"), String(bytes).endsWith("\nlate\n")]).toEqual([
    "a.mock.md",
    true,
    true,
  ]);
  await page.getByRole("button", { name: /^late\.mock/ }).click();
  expect(await frame.locator("p").textContent()).toBe("late");
});

test("a notebook has an outline of sections and pages, headings of different sizes, and links that lead there", async () => {
  const { page, choose, frame } = await visit(server.url, { viewport: { width: 1200, height: 560 } });
  await choose(sample("onenote/grain.onepkg"), "grain.onepkg");
  const entry = (name) => page.locator("#outline").getByRole("button", { name, exact: true });
  const levels = ["Milling", "Grinding by hand", "Steps", "Yields"].map((name) =>
    entry(name).getAttribute("data-level"),
  );
  expect(await Promise.all(levels)).toEqual(["0", "1", "2", "2"]);
  const heading = (name) => frame.getByRole("heading", { name, exact: true });
  const sizeOf = (name) => heading(name).evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  expect(await sizeOf("Milling")).toBeGreaterThan(await sizeOf("Grinding by hand"));
  await frame.getByRole("link", { name: "the yields" }).click();
  expect(await topOf(heading("Yields"))).toBeLessThan(60);
  await entry("Steps").click();
  expect(Math.abs(await topOf(heading("Steps")))).toBeLessThan(60);
});

test("files of one name show their folders", async () => {
  const { page, choose } = await visit();
  await choose(mock(embed("2023/report.txt", "old"), embed("2024/report.txt", "new")));
  await page.getByRole("button", { name: /^report\.txt 2024\// }).click();
  await expect.poll(() => page.locator("#name").textContent(), PATIENTLY).toBe("2024/report.txt");
});

test("a wide table keeps its dates whole and its header in view", async () => {
  const { page, choose, frame } = await visit();
  const rowOf = (cell) => `${Array.from({ length: 30 }, (_, column) => cell(column)).join()}\n`;
  await choose(Buffer.from(rowOf((column) => `Day ${column}`) + rowOf(() => "2024-02-29").repeat(100)), "days.csv");
  const cell = frame.locator("td").last();
  await expect.poll(async () => (await cell.boundingBox()).height, PATIENTLY).toBeLessThan(35);
  await cell.scrollIntoViewIfNeeded();
  expect(Math.abs(await topOf(frame.locator("tr").first()))).toBeLessThan(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
});

test("a PDF's page stands beside its content, with the chosen block lit, and its chunks can be seen", async () => {
  const { page, choose, frame, tab } = await visit();
  await choose(
    pdfOf(lineAt(200, "On the first page."), lineAt(100, "Then the second.") + lineAt(300, "And a last line.")),
    "two.pdf",
  );
  await frame.getByText("And a last line.").click();
  const picture = page.getByRole("img", { name: "Page 2" });
  const [lit, sheet] = [await page.locator(".lit").boundingBox(), await picture.boundingBox()];
  expect((lit.x - sheet.x) / sheet.width).toBeCloseTo(0.1, 1);
  expect((lit.y + lit.height - sheet.y) / sheet.height).toBeCloseTo(0.75, 1);
  await picture.click({ position: { x: sheet.width * 0.15, y: sheet.height * 0.24 } });
  expect(await frame.locator(".chosen").textContent()).toBe("Then the second.");
  expect(await page.locator("#outline button").allTextContents()).toEqual(["Page 1", "Page 2"]);

  await tab("Chunks");
  await page.getByText("pages 1 to 2").waitFor();
  await page.getByLabel("Size", { exact: true }).fill("20");
  await page.keyboard.press("Enter");
  await page.getByText(/^3 chunks/).waitFor();
  expect(await page.locator("#chunk-list li").last().innerText()).toMatch(
    /^page 2 · 16 characters\s+And a last line\./,
  );
});

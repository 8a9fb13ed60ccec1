import { expect, test } from "vitest";
import { embed, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { drop, sharedBrowser } from "./browser.js";
import { sharedServer, startServer } from "./test-server.js";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const server = sharedServer();
const visit = sharedBrowser(server);

const rich = mock(
  "heading Harvest",
  "meta author=Author A",
  "warn something odd",
  "picture dot.png",
  `embed ["dot.png", "${PIXEL}", "base64"]`,
  embed("inner.mock", mock("text inside", embed("deep ü.txt", "deep bytes"))),
);

test("a dropped file shows its content, Markdown, metadata, warnings and attachments", async () => {
  const { page, frame, download, requests, complaints } = await visit(`${server.url}/v4`);
  await drop(page.locator("body"), { "récolte.mock": String(rich) });

  expect(await frame.locator("h1").textContent()).toBe("Harvest");
  await expect.poll(() => frame.locator("img").boundingBox(), PATIENTLY).toMatchObject({ width: 1 });
  const views = {
    Markdown: /# Harvest/,
    Metadata: /author\s+Author A.*récolte/s,
    "Warnings (1)": /ODD\s+something odd/,
  };
  for (const [name, text] of Object.entries(views)) {
    await page.getByRole("tab", { name }).click();
    expect(await page.getByRole("tabpanel").innerText()).toMatch(text);
  }
  const { name, bytes } = await download(page.locator("#tree li li li .download"));
  expect([name, String(bytes)]).toEqual(["deep ü.txt", "deep bytes"]);
  expect(requests.filter((url) => !url.startsWith(`${server.url}/v4`))).toEqual([]);
  expect(complaints).toEqual([]);
});

test("it works by keyboard, and asks for a token and a password", async () => {
  const { page, frame } = await visit((await startServer({ token: "t0ken" })).url);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const answer = async (question, secret) => {
    await page.getByLabel(question).waitFor();
    await page.keyboard.type(`${secret}\n`);
  };
  const chooser = page.waitForEvent("filechooser");
  await press("Tab", "Tab", "Tab", "Space");
  await (await chooser).setFiles({
    name: "a.mock",
    mimeType: "",
    buffer: mock("password pä55", "text open", embed("b.mock", mock("text second"))),
  });
  await answer("needs an access token", "t0ken");
  await answer("needs a password", "wrong");
  await answer("password is wrong", "pä55");
  expect(await frame.locator("p").textContent()).toBe("open");
  await press("Shift+Tab", "ArrowUp", "ArrowDown", "Enter", "Tab", "Tab", "ArrowRight");
  expect(await page.getByRole("tabpanel").innerText()).toMatch(/second/);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Markdown");
});

test("it shows progress, can be cancelled, and says when a parse fails", async () => {
  const { page, choose, frame } = await visit();
  await choose(mock("sleep 60000"));
  await page.getByText("Reading page 1 of 2 in a.mock").waitFor();
  expect(await page.getByRole("progressbar").getAttribute("value")).toBe("0.5");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled.").waitFor();
  await choose(mock("sleep 1", "exit 1"));
  expect(await page.getByRole("alert").textContent()).toMatch(/worker process ended/);
  await choose(mock("text before", "damage torn"));
  expect(await frame.locator("p").textContent()).toBe("before");
  expect(await page.getByRole("alert").textContent()).toMatch(/could not be read to its end: torn/);
});

test("several files are all read and listed, also when dropped on a document, and each opens on its content", async () => {
  const { page, frame, tab } = await visit();
  const files = Object.fromEntries(["one", "two", "three"].map((word) => [`${word}.mock`, `MOCK\ntext ${word}`]));
  await drop(page.locator("body"), files);
  expect(await frame.locator("p").textContent()).toBe("one");
  await tab("Metadata");
  await page.getByRole("button", { name: /^three\.mock.*Mock/ }).click();
  await frame.getByText("three").waitFor();
  await expect.poll(() => drop(page.locator("iframe"), {}), PATIENTLY).toBe(true);
  await drop(page.locator("iframe"), { "four.mock": "MOCK\ntext four" });
  await frame.getByText("four").waitFor();
  await page.getByRole("button", { name: "Close four.mock" }).click();
  await frame.getByText("three").waitFor();
  expect(await page.locator("#tree bdi").allTextContents()).toEqual(Object.keys(files));
});

test("a locked file inside a locked file opens with a password for each", async () => {
  const { page, choose, frame, answer, download } = await visit();
  const inner = mock("password second", "text secret", embed("deep.txt", "deep bytes"));
  await choose(mock("password first", embed("inner.mock", inner)));
  await answer("This file needs a password", "first");
  await answer("inner.mock needs another password", "second");
  expect(String((await download(page.getByRole("button", { name: "Download deep.txt" }))).bytes)).toBe("deep bytes");
  await page.getByRole("button", { name: /^inner\.mock/ }).click();
  expect(await frame.locator("p").textContent()).toBe("secret");
  expect(await page.locator("#password-form").isVisible()).toBe(false);
});

test("the formats can be seen under a token, and a failed download says why", async () => {
  const guarded = await startServer({ token: "t0ken" });
  const { page, choose, answer, notice, download } = await visit(guarded.url);
  await page.getByRole("button", { name: "Formats" }).click();
  await answer("needs an access token", "t0ken");
  expect(await page.getByRole("dialog").getByRole("row").innerText()).toMatch(/\.mock\s+application\/x-mock/);
  await page.keyboard.press("Escape");
  expect(JSON.parse((await download(page.getByRole("link", { name: "OpenAPI" }))).bytes)).toHaveProperty("openapi");
  await choose(mock("text outer", embed("b.txt", "b")));
  const button = page.getByRole("button", { name: "Download b.txt" });
  await button.waitFor();
  await guarded.close();
  await button.click();
  expect(await notice()).toMatch(/^b\.txt was not saved\. The server cannot be reached\. Check/);
});

test("a document's text stays text, in a frame without scripts, and fits a phone", async () => {
  const { page, choose, frame, requests } = await visit(server.url, { viewport: { width: 340, height: 700 } });
  const markup = `<img src=stray onerror=alert(1)>${"x".repeat(200)}`;
  const properties = [`meta ${markup}`, `meta dc:creator=${markup}`, "meta __proto__=kept"];
  await choose(mock(`text ${markup}`, ...properties, `warn ${markup}`, embed(markup, "x")), markup);
  expect(await page.locator("#facts dd").last().textContent()).toBe(markup);
  expect(await page.locator("#metadata").textContent()).toContain("__proto__kept");
  expect(await frame.locator("p").textContent()).toBe(markup);
  expect(await page.locator("iframe").getAttribute("sandbox")).toBe("allow-same-origin");
  expect(await frame.locator("meta").getAttribute("content")).toMatch(/^default-src 'none'; img-src data:;/);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  }
  expect(await page.locator("main img[src]").count()).toBe(0);
  expect(requests.join()).not.toContain("stray");
});

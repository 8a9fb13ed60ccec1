// By Puppeteer, since Playwright drives only a Firefox of its own making.
import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { embed, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { drop, onPath } from "./browser.js";
import { sharedServer } from "./test-server.js";

const server = sharedServer();

test("in Firefox a dropped file shows its content, picture, outline, Markdown, chunks and attachments", async () => {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? onPath("firefox-esr"),
    timeout: PATIENTLY.timeout,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(server.url);
  const textOf = (selector) => expect.poll(() => page.$eval(selector, (element) => element.textContent), PATIENTLY);
  const inFrame = (read) => expect.poll(() => page.$eval("iframe", read), PATIENTLY);

  const picture = embed("dot.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
  const file = mock(
    "heading Harvest",
    "picture dot.svg",
    picture,
    "repeat 9",
    "heading Milling",
    embed("b.mock", mock("text inside")),
  );
  await drop(await page.$("body"), { "a.mock": String(file) });
  await inFrame(({ contentDocument }) => contentDocument.images[0].naturalWidth).toBe(7);
  await page.locator("#outline li:last-child button").click();
  await inFrame(({ contentWindow }) => contentWindow.scrollY).toBeGreaterThan(0);
  expect(await drop(await page.$("iframe"), {})).toBe(true);
  for (const [view, text] of Object.entries({ markdown: "# Harvest", chunks: "inside", metadata: "a.mock" })) {
    await page.locator(`#${view}-tab`).click();
    await textOf('[role="tabpanel"]:not([hidden])').toContain(text);
  }
  await page.locator('.entry[title^="b.mock"]').click();
  await inFrame(({ contentDocument }) => contentDocument.body.textContent.trim()).toBe("inside");
  expect(errors).toEqual([]);
});

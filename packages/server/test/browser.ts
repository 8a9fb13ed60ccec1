import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** Chromium, for all the tests of a file. Returns what opens `server`'s page, or another address, in a new context. */
export function sharedBrowser(server) {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium"), args: QUIET });
  });
  afterAll(() => browser.close());
  return async (url = server.url, options = {}) => {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const [requests, complaints] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(url);
    return {
      page,
      requests,
      complaints,
      frame: page.frameLocator("iframe"),
      choose: (buffer, name = "a.mock") => page.setInputFiles("#file", { name, mimeType: "", buffer }),
      tab: (name) => page.getByRole("tab", { name }).click(),
      notice: () => page.getByRole("alert").textContent(),
      async answer(question, secret) {
        await page.getByLabel(question).fill(secret);
        await page.keyboard.press("Enter");
      },
      async download(button) {
        const [saved] = await Promise.all([page.waitForEvent("download"), button.click()]);
        return {
          name: saved.suggestedFilename(),
          bytes: Buffer.concat(await (await saved.createReadStream()).toArray()),
        };
      },
    };
  };
}

/** Drops text files, by their names, on an element or into a frame. Returns whether the page kept the browser from opening them. */
export const drop = (locator, files) =>
  locator.evaluate((element, files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    const target = element.contentDocument?.body ?? element;
    return !target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

import { expect, test } from "vitest";
import { embed, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { drop, launchFirefox, sharedBrowser } from "./browser.js";
import { sharedServer } from "./test-server.js";

const server = sharedServer();
const visit = sharedBrowser(server, launchFirefox);

test("in Firefox a dropped file shows its content, picture, outline, Markdown, chunks and attachments", async () => {
  const { page, tab, complaints } = await visit();
  const picture = embed("dot.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
  const document = mock(
    "heading Harvest",
    "picture dot.svg",
    picture,
    "heading Milling",
    embed("b.mock", mock("text inside")),
  );
  await drop(page.locator("body"), { "a.mock": String(document) });
  const inFrame = () =>
    page
      .locator("iframe")
      .evaluate(({ contentDocument: { body, images } }) => [body.textContent.trim(), images[0]?.naturalWidth]);
  await expect.poll(inFrame, PATIENTLY).toEqual([expect.stringMatching(/Harvest\s+Milling/), 7]);
  await page.locator("#outline").getByText("Milling").click();
  await expect.poll(() => drop(page.locator("iframe"), {}), PATIENTLY).toBe(true);
  for (const [name, text] of Object.entries({ Markdown: "# Harvest", Chunks: "inside", Metadata: "a.mock" })) {
    await tab(name);
    await expect.poll(() => page.getByRole("tabpanel").innerText(), PATIENTLY).toContain(text);
  }
  await page.getByRole("button", { name: /^b\.mock/ }).click();
  await expect.poll(async () => (await inFrame())[0], PATIENTLY).toBe("inside");
  expect(complaints).toEqual([]);
});

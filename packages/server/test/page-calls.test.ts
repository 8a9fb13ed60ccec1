import { expect, test } from "vitest";
import { mock } from "../../pipes/test/mock-documents.js";
import { sample } from "./samples.js";
import { sharedServer, startServer } from "./test-server.js";

const server = sharedServer({ standard: true });

async function inspect(body, ...passwords) {
  const headers = { "X-Quern-Passwords": passwords.map((password) => btoa(password)).join() };
  return JSON.parse((await server.put("/ui/inspect/0", body, headers)).text.trim().split("\n").at(-1)).result.document;
}

test("a locked ZIP opens with the one of several passwords that fits", async () => {
  const zip = sample("archives/mill-aes.zip");
  expect((await inspect(zip, "one", "two")).warnings).toMatchObject([{ wantsPassword: true }]);
  const { warnings, embedded } = await inspect(zip, "one", "flour", "two");
  expect([warnings, embedded.some(({ markdown }) => markdown)]).toEqual([[], true]);
});

test("a file that no password opens does not ask for one", async () => {
  const { warnings } = await inspect(sample("pdf/encrypted-certificate.pdf"), "one");
  expect(warnings).toMatchObject([{ code: "ENCRYPTED", wantsPassword: false }]);
  expect((await server.put("/tika", sample("pdf/encrypted-certificate.pdf"))).headers["x-quern-message"]).not.toContain(
    "password",
  );
});

test("the Markdown of a damaged file is saved as far as it goes, and says so", async () => {
  const { text } = await server.put("/ui/markdown/0", mock("text before", "damage torn"));
  expect(text).toBe("before\n\n<!-- The rest is missing. The document is damaged. -->\n");
});

test("a page that cannot be drawn says why", async () => {
  const pdf = sample("pdf/untagged.pdf");
  expect((await server.put("/ui/page/0/2", pdf)).status).toBe(404);
  const bare = await startServer();
  expect(await bare.put("/ui/page/0/1", pdf)).toMatchObject({
    status: 501,
    text: expect.stringContaining("@embedpdf/pdfium"),
  });
});

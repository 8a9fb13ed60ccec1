import { expect, test } from "vitest";
import { sample } from "./samples.js";
import { sharedServer } from "./test-server.js";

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
});

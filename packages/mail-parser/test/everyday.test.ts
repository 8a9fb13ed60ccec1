import { expect, test } from "vitest";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { parseAddresses } from "../src/mime/addresses.js";
import { mail, multipart, read } from "./reading.js";

test.each(["\n", "\r\n"])("a mailbox with bare separators and no name gives every message: %j", async (lineEnd) => {
  const letters = ["Rye", "Oats\n\nFrom \nNote: not a separator\n\nat all", "Spelt"];
  const mailbox = letters.map((body) => `From \n${mail("Subject: Grain", body)}\n\n`).join("");
  const { metadata, embedded } = await read(mailbox.replaceAll("\n", lineEnd));
  expect(metadata.get("Content-Type")).toBe("application/mbox");
  expect(embedded.map(({ content }) => content.trim())).toEqual(letters);
});

const ORDER = "Order 4471 is ready to collect on Friday.";

test.each([
  ['<img src="a.png">', ORDER, ORDER],
  ['<img src="a.png"><a href="u">Unsubscribe</a>', ORDER, `${ORDER}\nUnsubscribe`],
  [`<img src="a.png">${ORDER}`, ORDER, ORDER],
  ['<img src="a.png">', "[cid:image001.png] <https://example.org/a>", ""],
])("the plain body is read beside HTML that is only a picture: %s", async (html, plain, text) => {
  const parts = [`Content-Type: text/plain\n\n${plain}`, `Content-Type: text/html\n\n${html}`];
  const msg = buildOle2({
    "__properties_version1.0": Buffer.alloc(32),
    "__substg1.0_1000001F": Buffer.from(plain, "utf16le"),
    "__substg1.0_10130102": Buffer.from(html),
  });
  for (const file of [`From: a@example.org\nMIME-Version: 1.0\n${multipart("alternative", parts)}`, msg]) {
    expect((await read(file)).content.trim()).toBe(text);
    expect((await read(file, { format: "markdown" })).content).toContain("![](a.png)");
  }
});

test("a quoted local part is part of the address", () => {
  expect(parseAddresses('"mill, desk"@example.org (Desk), Ann <"a>b"@example.org>, "Bob" b@example.org')).toEqual([
    { name: "Desk", email: '"mill, desk"@example.org' },
    { name: "Ann", email: '"a>b"@example.org' },
    { name: "Bob", email: "b@example.org" },
  ]);
});

test("main content leaves a mail's body whole", async () => {
  const { content } = await read(mail("Content-Type: text/html", "<p>Rye<footer>Ann</footer>"), {
    html: { mainContent: true },
  });
  expect(content).toBe("Rye\nAnn\n");
});

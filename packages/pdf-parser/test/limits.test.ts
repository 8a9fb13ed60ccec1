// Small files that ask for much.

import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { line, onePage, Pdf } from "./build-pdf.js";
import { read } from "./reading.js";

function compressed(content) {
  const pdf = new Pdf();
  return pdf.page("", { contents: pdf.stream(deflateSync(content), "/Filter /FlateDecode") }).bytes();
}

function forms(depth, content) {
  const pdf = new Pdf();
  let form = pdf.stream("", "/Subtype /Form");
  for (let level = 0; level < depth; level++)
    form = pdf.stream(content, `/Subtype /Form /Resources << /XObject << /X ${form} >> >>`);
  return pdf.page("/X Do", { resources: `/XObject << /X ${form} >>` }).bytes();
}

function repeatedPage(content, entries) {
  const pdf = new Pdf().page(content, { entries });
  pdf.pages = Array(2000).fill(pdf.pages[0]);
  return pdf.bytes();
}

function cyclicStructure() {
  const pdf = new Pdf();
  const element = pdf.add(`<< /S /Div /P ${pdf.next()} >>`);
  pdf.catalog = `/StructTreeRoot << /ParentTree << /Nums [0 [${element}]] >> >>`;
  return pdf.page(`/P << /MCID 0 >> BDC ${line("Text")} EMC`, { entries: "/StructParents 0" }).bytes();
}

test.each([
  ["a compression bomb", "expansionRatio", () => compressed(Buffer.alloc(2 ** 27, 32))],
  ["a million lines on a page", "workRatio", () => compressed(`BT /F 9 Tf 9 TL ${"(a)'".repeat(1e6)} ET`)],
  ["a million dictionaries", "workRatio", () => compressed(`/P << /A [${"<<>>".repeat(1e6)}] >> BDC`)],
  ["forms that each draw the next twice", "workRatio", () => forms(60, "/X Do /X Do")],
  ["one page many times", "workRatio", () => repeatedPage(" ".repeat(50_000))],
  ["its annotations many times", "workRatio", () => repeatedPage("", `/Annots [${"0 ".repeat(2000)}]`)],
  ["objects that never end", "workRatio", () => Buffer.from(`%PDF-1.4\n${"1 0 obj[(".repeat(10_000)}`)],
  ["arrays in arrays", "elementDepth", () => onePage("", { entries: `/A ${"[".repeat(10_000)}` })],
  ["forms in forms", "elementDepth", () => forms(600, "/X Do")],
  ["an element that is its own parent", "elementDepth", cyclicStructure],
])("%s: the message names limits.%s", async (_name, limit, make) => {
  const messages = await read(make()).then(
    ({ warnings }) => warnings.map(({ message }) => message),
    ({ message }) => [message],
  );
  expect(messages.join()).toContain(`raise limits.${limit}`);
});

test("an entry that is nested too deeply costs only itself", async () => {
  const entries = `/A ${"[".repeat(600)}${"]".repeat(600)}`;
  expect(await read(onePage(line("Text"), { entries }))).toMatchObject({ text: "Text", codes: ["LIMIT"] });
});

test("a page tree that holds itself, and a declared size beyond all reason, cost nothing", async () => {
  const pdf = new Pdf().page(line("Text"));
  pdf.pages.push("2 0 R");
  pdf.trailer = "/Size 99999999999";
  expect((await read(pdf.bytes("stream"))).text).toBe("Text");
});

test.each(["[", "[1 ", "[(a)"])(
  "content of %s many times over names limits.elementDepth, and is read on",
  async (start) => {
    const { text, warnings } = await read(onePage(`${start.repeat(600)}${"]".repeat(600)} TJ ${line("Text")}`));
    expect(text).toContain("Text");
    expect(warnings).toMatchObject([{ message: expect.stringContaining("raise limits.elementDepth") }]);
  },
);

test("fields are read as deep as limits.elementDepth allows", async () => {
  const pdf = new Pdf().page("");
  let field = pdf.add("<< /T (b) /FT /Tx /V (Rye) >>");
  for (let depth = 0; depth < 100; depth++) field = pdf.add(`<< /T (a) /Kids [${field}] >>`);
  pdf.catalog = `/AcroForm << /Fields [${field}] >>`;
  expect((await read(pdf.bytes())).text).toContain("Rye");
  const { warnings } = await read(pdf.bytes(), { limits: { elementDepth: 50 } });
  expect(warnings[0].message).toContain("raise limits.elementDepth");
});

test("every link of a page is kept", async () => {
  const links = Array.from({ length: 5001 }, (_, at) => `<< /Subtype /Link /Rect [0 0 1 1] /A << /URI (/${at}) >> >>`);
  const { content } = await read(onePage("", { entries: `/Annots [${links.join("")}]` }), { format: "xhtml" });
  expect(content).toContain('href="/5000"');
});

import { readFileSync } from "node:fs";
import { assertSurvives, parserContract } from "@quern/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { onenotePlugin } from "../src/index.js";
import { parser, sectionOf } from "./support/reading.js";
import { BULLET, buildContents, FORMS, numbered } from "./support/section-builder.js";

const sample = (name) => readFileSync(new URL(`../../../test-corpus/onenote/${name}`, import.meta.url));
const SAMPLES = [
  { name: "milling.one", bytes: sample("milling.one"), contains: ["Épeautre\t400"] },
  { name: "milling-packaged.one", bytes: sample("milling-packaged.one"), contains: ["Épeautre\t400"] },
  {
    name: "baking-locked.one",
    bytes: sample("baking-locked.one"),
    contains: ["Flatbread"],
    options: { password: "sesame" },
  },
  { name: "grain.onepkg", bytes: sample("grain.onepkg"), contains: ["Flatbread"] },
  { name: "contents.onetoc2", bytes: buildContents(["A.one"]), contains: ["A"] },
  {
    name: "download.zip",
    bytes: buildZip({ "x.onetoc2": buildContents(["A.one"]), "A.one": sample("milling.one") }),
    contains: ["Yields"],
  },
];
for (const { name, run } of parserContract(onenotePlugin, SAMPLES)) test(name, run);

const word = fc
  .string({ unit: fc.constantFrom(..."abcé語😀<&|"), minLength: 1, maxLength: 6 })
  .map((text) => `«${text}»`);
const runs = fc.array(fc.record({ text: word, bold: fc.boolean(), link: fc.constantFrom(undefined, "http://x/") }), {
  maxLength: 3,
});
const { elements } = fc.letrec((tie) => ({
  elements: fc.array(tie("element"), { maxLength: 3 }),
  element: fc.oneof(
    { maxDepth: 3 },
    fc.record({ text: runs }),
    fc.record({ text: runs, list: fc.constantFrom(undefined, BULLET, numbered(2)), children: tie("elements") }),
    fc.record({ group: tie("elements") }),
    fc.record({ table: fc.array(fc.array(tie("elements"), { maxLength: 2 }), { maxLength: 2 }) }),
  ),
}));
const wordsOf = (specs) =>
  specs.flatMap(({ text = [], children = [], group = [], table = [] }) => [
    ...text.map((run) => run.text),
    ...wordsOf([...children, ...group, ...table.flat(2)]),
  ]);

test("both forms give every current word, once and in order", async () => {
  const page = fc.record({ title: word, content: elements, earlier: fc.record({ title: word, content: elements }) });
  await fc.assert(
    fc.asyncProperty(fc.array(page, { maxLength: 3 }), async (pages) => {
      const [desktop, packaged] = await Promise.all(FORMS.map((form) => parser.extract(sectionOf(pages, { form }))));
      expect(desktop.content.match(/«.*?»/gu) ?? []).toEqual(
        pages.flatMap(({ title, content }) => [title, ...wordsOf(content)]),
      );
      expect([packaged.content, desktop.warnings, packaged.warnings]).toEqual([desktop.content, [], []]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each(SAMPLES.slice(0, 5))("changed bytes in $name give a result or a clear error", async ({ bytes, options }) => {
  const change = fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255)));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.noBias(change), { minLength: 1, maxLength: 12 }), async (changes) => {
      const changed = Buffer.from(bytes);
      for (const [offset, value] of changes) changed[offset] = value;
      await assertSurvives(parser, changed, { ...options, onenote: { history: true, conflicts: true, verify: true } });
    }),
    { seed: 1, numRuns: 200 },
  );
});

import { expect, test } from "vitest";
import { bodyOf, read, sample, textOf } from "./spreadsheets/read.js";

test.each(["fodt", "docx", "doc", "rtf"])(
  "%s has empty paragraphs' numbers, symbols, a caption and no page number",
  async (ending) => {
    const file = sample(`traits/notice.${ending}`);
    expect((await textOf(file)).replace(/\s+/g, " ")).toBe("Mill rules Article 1 Add 5 μg ✓ 1. Sift 2. Bag The steps ");
    expect(await bodyOf(file)).toContain('<p class="caption">The steps</p>');
  },
);

test.each(["fods", "ods", "xlsx", "xls"])("cells of %s keep what their fonts and calendars mean", async (ending) => {
  const cells = [...(await bodyOf(sample(`traits/prices.${ending}`))).matchAll(/<td>(.*?)<\/td>/g)].map(
    ([, cell]) => cell,
  );
  expect(cells).toEqual([
    "10<sup>6</sup>",
    "H<sub>2</sub>O",
    "<s>40</s>35",
    "5 μg",
    "<s>12</s>",
    "✓",
    "✓",
    "令和6/3/4",
    "2567/3/4",
  ]);
});

test.each(["fodp", "pptx", "ppt"])(
  "boxes of %s come in rows, or in columns where they were made so",
  async (ending) => {
    const { content, warnings } = await read(sample(`traits/steps.${ending}`));
    expect(content.trim().split(/\s+/).join(" ")).toBe("First Second Third Fourth Last Grains Rye dark Oats light");
    expect(warnings).toEqual([]);
  },
);

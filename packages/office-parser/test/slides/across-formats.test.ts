import { parserContract } from "@quern/core/testing";
import { describe, expect, test } from "vitest";
import { officePlugin } from "../../src/index.js";
import { bodyOf, parser, read, sample } from "../spreadsheets/read.js";

const mill = (extension) => sample(`slides/mill.${extension}`);
const item = (marker, value, content) => `<li value="${value}" data-marker="${marker}">${content}</li>`;
const EXPECTED = [
  '<div class="page"><div class="slide-content"><h1>From grain to flour</h1>',
  "<ul><li>Water turns the <b>wheel</b><ul><li>H<sub>2</sub>O from the <i>race</i></li></ul></li>",
  '<li>See the <a href="https://example.org/stones">stones</a></li></ul></div>',
  '<div class="slide-master-content"><p>The river mill</p></div><div class="footer"><p>Open day</p></div>',
  '<div class="page-number"><p>1</p></div>',
  '<div class="slide-notes"><p>Start at the sluice.</p><p>Then go upstairs.</p></div>',
  '<div class="slide-comment"><p>Author B: Add a photograph</p></div></div>',
  '<div class="page"><div class="slide-content"><h1>Steps</h1><ol>',
  item("1.", 1, "Clean"),
  item("2.", 2, `Grind<ol>${item("a)", 1, "Coarse")}${item("b)", 2, "Fine")}</ol>`),
  item("3.", 3, "Sift"),
  "</ol><p>Hopper</p><p>Мука 小麦 🌾</p><p>Upper stone<br/>Lower stone</p></div>",
  '<div class="page-number"><p>2</p></div></div>',
  '<div class="page"><div class="slide-content"><h1>Yields</h1><table><tr><td>Grain</td><td>Flour</td><td>Bran</td></tr>',
  '<tr><td rowspan="2">Wheat</td><td>72</td><td>28</td></tr><tr><td colspan="2">by weight</td></tr></table>',
  '<p>PICTURE</p></div><div class="page-number"><p>3</p></div></div>',
].join("");

describe.each(["pptx", "ppsx", "ppt", "odp", "fodp"])("the deck as %s", (extension) => {
  test("has the same titles, lists, tables, notes and comments", async () => {
    // Each format names the picture in its own way.
    expect((await bodyOf(mill(extension))).replace(/<img [^>]*>/, "PICTURE")).toBe(EXPECTED);
  });

  test("has its properties and its picture, and no warnings", async () => {
    const { metadata, embedded, warnings } = await read(mill(extension), { embedded: "separate" });
    expect(metadata.toJSON()).toMatchObject({
      "dc:title": "How a mill works",
      "dc:creator": "Author A",
      "custom:Season": "Autumn",
    });
    expect(embedded.map(({ type }) => String(type))).toEqual(["image/png"]);
    expect(warnings).toEqual([]);
    expect((await parser.readMetadata(mill(extension))).get("custom:Season")).toBe("Autumn");
  });
});

describe("the parser contract", () => {
  const samples = ["pptx", "ppt", "odp", "fodp"].map((extension) => ({
    name: `mill.${extension}`,
    bytes: mill(extension),
    contains: ["by weight"],
  }));
  for (const { name, run } of parserContract(officePlugin, samples)) test(name, run);
});

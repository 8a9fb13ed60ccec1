// Reading order, paragraphs, headings and lists.
import { expect, test } from "vitest";
import { line, lines, onePage, Pdf } from "./build-pdf.js";
import { markdownOf, sample, textOf } from "./reading.js";

const LEFT = [
  "A quern is a pair of stones for grinding grain by",
  "hand. The lower stone lies still, and the upper one",
  "is turned with a wooden handle. Grain goes in at",
  "a hole in the middle and comes out as fine flour",
];
const RIGHT = [
  "around the rim. People have used such mills for",
  "several thousand years, first rubbing one stone to",
  "and fro across another, and later turning it in a",
  "circle on a pin of wood or iron.",
];
const PROSE = [...LEFT, ...RIGHT].join(" ");

test.each(["tagged.pdf", "untagged.pdf"])("the structure of %s", async (name) => {
  const [body] = (await markdownOf(sample(name))).split("\n\n- The mill");
  expect(body.split("\n\n")).toEqual([
    "# The mill",
    expect.stringMatching(
      /^A quern .* a \*\*wooden handle\*\*\. See \[the list of finds\]\(https:\/\/example.org\/querns\) for .*them\.$/,
    ),
    "## Steps",
    "1. Pour the grain in\n2. Turn the stone\n   - slowly at first\n   - then faster",
    "## Yield",
    "| Grain | Kilos |\n| --- | --- |\n| Rye | 12 |\n| Spelt | 9 |",
    "Мельница, μύλος, café.",
    "טחנת קמח משנת 1890",
  ]);
});

test.each([
  ["one after the other", lines(LEFT) + lines(RIGHT, 320)],
  ["right before left", lines(RIGHT, 320) + lines(LEFT)],
  ["across", LEFT.map((text, at) => line(text, 72, 100 + 12 * at) + line(RIGHT[at], 320, 100 + 12 * at)).join("")],
])("columns that are drawn %s are prose, under their title", async (_name, content) => {
  expect(await markdownOf(onePage(content + line("Hand mills of the northern valleys", 150, 70, "B", 18)))).toBe(
    `# Hand mills of the northern valleys\n\n${PROSE}`,
  );
});

test("a word that is broken at the end of a line is joined, and a compound keeps its hyphen", async () => {
  const broken = [
    "The upper stone of the mill is used for grind-",
    "ing the grain, and it is turned by a very well-",
    "made handle.",
  ];
  expect(await textOf(onePage(lines(broken)))).toBe(
    "The upper stone of the mill is used for grinding the grain, and it is turned by a very well-made handle.",
  );
});

test("monospaced lines are code, with their indents", async () => {
  const content =
    lines(LEFT, 72, 30) + line("if (a) {", 72, 100, "C") + line("b();", 84, 112, "C") + line("}", 72, 124, "C");
  expect(await markdownOf(onePage(content))).toContain("```\nif (a) {\n  b();\n}\n```");
});

test("prose with numbered lines is no table", async () => {
  const content = [...LEFT, ...RIGHT].map(
    (text, at) => line(String(at + 1), 40, 100 + 12 * at) + line(text, 72, 100 + 12 * at),
  );
  expect(await markdownOf(onePage(content.join("")))).toContain(PROSE);
});

test("double spacing beside single spacing", async () => {
  const long = [0, 2].map((at) => `${RIGHT[at]} ${RIGHT[at + 1]}`);
  const content = lines(LEFT) + line(long[0], 72, 200) + line(long[1], 72, 222);
  expect(await textOf(onePage(content))).toBe(`${LEFT.join(" ")}\n${RIGHT.join(" ")}`);
});

test("a running head is no heading, and the two lines of a title are one", async () => {
  const head = (number) => line(`The book of mills ${number}`, 72, 30, "B");
  const title = line("Querns:", 72, 60, "B", 18) + line("A history of grinding by hand", 72, 80, "B", 18);
  const bytes = new Pdf()
    .page(head(1) + title + lines(LEFT))
    .page(head(2) + lines(RIGHT))
    .bytes();
  expect((await markdownOf(bytes)).match(/^#.*/gm)).toEqual(["# Querns: A history of grinding by hand"]);
});

test.each([
  ["an underscore that is a rule", `${line("size")} 90.4 692 3 0.4 re f ${line("t", 93.4)}`, "size_t"],
  ["a listing that pads its words", "BT /C 10 Tf 72 700 Td [(a) -150 (.) -150 (tar) -750 (b)] TJ ET", "a.tar b"],
  ["a large bracket", `${line("f")} BT /S 10 Tf 75 700 Td (\\() Tj ET ${line("x", 78.4)}`, "f(x"],
])("TeX: %s", async (_name, content, text) => {
  const fonts = "/S << /Subtype /Type1 /BaseFont /CMEX10 /Encoding /WinAnsiEncoding >>";
  expect(await textOf(onePage(content, { fonts }))).toBe(text);
});

test("the entries of a bibliography hang, even after a full stop", async () => {
  const entries = [
    "Querns of the north and their",
    "Stones, sheds and their grit.",
    "Wheels of the river and their",
    "Sails of the plain and all their",
  ];
  const content = entries.map(
    (text, at) => line(`Author A (1990). ${text}`, 72, 100 + 24 * at) + line("Makers. Leeds.", 84, 112 + 24 * at),
  );
  expect((await textOf(onePage(content.join("")))).split("\n")).toHaveLength(4);
});

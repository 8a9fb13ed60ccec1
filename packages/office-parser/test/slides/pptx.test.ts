import { describe, expect, test } from "vitest";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";
import { frame, line, page, pptx, root, shape, WITH_LAYOUT } from "./build-pptx.js";

const withPart = (shapes, kind, xml, parts) =>
  pptx([page(shapes)], { related: { x: [kind, "../x.xml"] }, parts: { "ppt/x.xml": xml, ...parts } });

test("slides follow the show's order, with titles first, and masters' text once but never their prompts", async () => {
  const slides = [
    page(shape(line("first")), "", 'showMasterSp="0"'),
    page(shape(line("body")) + shape(line("A") + line("title"), 'type="title"')),
    page(shape(line("last")) + shape(line("3"), 'type="sldNum"')),
  ];
  expect(await textOf(pptx(slides, WITH_LAYOUT))).toBe("first\nA title\nbody\nOn the master\nOn the layout\nlast\n3\n");
});

test("bullets are inherited through the layout and the master", async () => {
  const shapes =
    shape(line("bullet") + line("plain", "<a:pPr><a:buNone/></a:pPr>"), 'idx="1"') +
    shape(line("caption"), 'type="body" idx="2"');
  expect(await textOf(pptx([page(shapes)], WITH_LAYOUT))).toMatch(/^- bullet\nplain\ncaption\n/);
});

test("numbers go on past deeper paragraphs, and start again after others", async () => {
  const numbered = (text, type, level = 0, start = 1) =>
    line(text, `<a:pPr lvl="${level}"><a:buAutoNum type="${type}" startAt="${start}"/></a:pPr>`);
  const lines = [
    numbered("a", "romanUcPeriod", 0, 4),
    numbered("b", "alphaLcParenBoth", 1),
    numbered("c", "romanUcPeriod", 0, 4),
    numbered("d", "alphaLcParenBoth", 1),
    line("e"),
    numbered("f", "romanUcPeriod", 0, 4),
  ];
  expect(await textOf(pptx([page(shape(lines.join("")))]))).toBe("IV. a\n  (a) b\nV. c\n  (a) d\ne\nIV. f\n");
});

test("an equation is LaTeX, and its stand-in is left out", async () => {
  const math =
    "<a:p><a14:m><m:oMath><m:f><m:num><m:r><m:t>a</m:t></m:r></m:num><m:den><m:r><m:t>b</m:t></m:r></m:den></m:f></m:oMath></a14:m></a:p>";
  const shapes = `<mc:AlternateContent><mc:Choice>${shape(math)}</mc:Choice><mc:Fallback>${shape(line("picture"))}</mc:Fallback></mc:AlternateContent>`;
  expect(await textOf(pptx([page(shapes)]))).toBe("$\\frac{a}{b}$\n");
});

test("comment threads have their authors and replies", async () => {
  const said = (name, text, more = "") =>
    `<p188:${name} authorId="A">${more}<p188:txBody>${line(text)}</p188:txBody></p188:${name}>`;
  const comments = root(
    "p188:cmLst",
    said("cm", "Why?", `<p188:replyLst>${said("reply", "Because.")}</p188:replyLst>`),
  );
  const authors = { "ppt/authors.xml": root("p188:authorLst", '<p188:author id="A" name="Author A"/>') };
  expect(await textOf(withPart("", "comments", comments, authors))).toBe("Author A: Why?\nAuthor A: Because.\n");
});

describe("charts", () => {
  const points = (...values) => values.map((value, at) => `<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`).join("");
  const series = (name, categories, values) =>
    `<c:ser><c:tx><c:strRef><c:f>A1</c:f><c:strCache>${points(name)}</c:strCache></c:strRef></c:tx><c:cat><c:strLit>${points(...categories)}</c:strLit></c:cat>
     <c:val><c:numRef><c:f>B:B</c:f><c:numCache><c:formatCode>0%</c:formatCode>${points(...values)}</c:numCache></c:numRef></c:val></c:ser>`;
  const title = (text) => `<c:title><c:tx><c:rich>${line(text)}</c:rich></c:tx></c:title>`;
  const chart = (content) =>
    withPart(frame('<c:chart r:id="x"/>'), "chart", root("c:chartSpace", `<c:chart>${content}</c:chart>`));

  test("give their titles and a row for each series", async () => {
    const plot = `${series("Rye", ["May", "June"], [0.1, 0.2])}${series("Oats", ["May", "June"], [0.3])}<c:valAx>${title("Share")}</c:valAx>`;
    expect(await textOf(chart(title("Harvest") + plot))).toBe(
      "Harvest\nShare\n\tMay\tJune\nRye\t10%\t20%\nOats\t30%\n",
    );
  });

  test("with long series have a column for each", async () => {
    const days = Array.from({ length: 30 }, (_, at) => at + 1);
    expect(await textOf(chart(series("Rye", days, days)))).toMatch(/^\tRye\n1\t100%\n2\t200%\n/);
  });

  test("of Office 2016's kinds", async () => {
    const level = (value) => `<cx:lvl><cx:pt idx="0">${value}</cx:pt></cx:lvl>`;
    const xml = root(
      "cx:chartSpace",
      `<cx:chartData><cx:data id="0"><cx:strDim>${level("Rye")}${level("Grain")}</cx:strDim><cx:numDim>${level(4)}</cx:numDim></cx:data></cx:chartData>
       <cx:chart><cx:series><cx:tx><cx:txData><cx:v>Tons</cx:v></cx:txData></cx:tx><cx:dataId val="0"/></cx:series></cx:chart>`,
    );
    expect(await textOf(withPart(frame('<cx:chart r:id="x"/>'), "chartEx", xml))).toBe("\tGrain Rye\nTons\t4\n");
  });
});

test("SmartArt is a nested list, even if its connections form a cycle", async () => {
  const point = (id) => `<dgm:pt modelId="${id}"><dgm:t>${line(id)}</dgm:t></dgm:pt>`;
  const link = (from, to, order = 0) => `<dgm:cxn srcId="${from}" destId="${to}" srcOrd="${order}"/>`;
  const model = root(
    "dgm:dataModel",
    `<dgm:ptLst>${["loose", "second", "child", "first"].map(point).join("")}<dgm:pt modelId="top" type="doc"/></dgm:ptLst>
     <dgm:cxnLst>${link("top", "second", 1)}${link("top", "first")}${link("first", "child")}${link("child", "first")}</dgm:cxnLst>`,
  );
  expect(await textOf(withPart(frame('<dgm:relIds r:dm="x"/>'), "diagramData", model))).toBe(
    "- first\n  - child\n- second\n- loose\n",
  );
});

describe("damage", () => {
  test("in one slide keeps its page and the others", async () => {
    const bytes = pptx(["<p:sld", page(shape(line("second")))]);
    expect((await bodyOf(bytes)).match(/class="page"/g)).toHaveLength(2);
    expect(await read(bytes)).toMatchObject({ content: "second\n", warnings: [{ code: "CORRUPT", where: "slide 1" }] });
  });

  test("in the presentation part costs only the order", async () => {
    const bytes = pptx([page(shape(line("b"))), page(shape(line("a")))], { parts: { "ppt/presentation.xml": "<" } });
    expect(await read(bytes)).toMatchObject({ content: "a\nb\n", warnings: [{ code: "CORRUPT" }] });
  });
});

test("symbols come out as their Unicode equivalents, and an escaped line break as one", async () => {
  const run = (font, text) => `<a:r><a:rPr>${font}</a:rPr><a:t>${text}</a:t></a:r>`;
  const runs =
    run('<a:sym typeface="Wingdings"/>', "a \uf0e0 ") + run('<a:latin typeface="Symbol"/>', "b") + run("", "_x000B_c");
  expect(await textOf(pptx([page(shape(`<a:p>${runs}</a:p>`))]))).toBe("a → β\nc\n");
});

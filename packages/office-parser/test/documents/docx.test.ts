import { describe, expect, it } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { bodyOf, read, textOf, warningsOf } from "../spreadsheets/read.js";
import { buildDocx, docxParts, paragraph, part, run } from "./build-docx.js";

const field = (instruction, result, data = "") =>
  `<w:r><w:fldChar w:fldCharType="begin">${data}</w:fldChar></w:r><w:r><w:instrText>${instruction}</w:instrText></w:r>${
    result === undefined ? "" : `<w:r><w:fldChar w:fldCharType="separate"/></w:r>${run(result)}`
  }<w:r><w:fldChar w:fldCharType="end"/></w:r>`;
const cell = (text, properties = "") => `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(text)}</w:tc>`;
const styles = (...list) => ({ styles: ["styles", "styles.xml", part("w:styles", list.join(""))] });
const style = (id, name, content = "") => `<w:style w:styleId="${id}"><w:name w:val="${name}"/>${content}</w:style>`;
const styled = (id, text) => paragraph(text, `<w:pStyle w:val="${id}"/>`);

describe("docx lists", () => {
  const level = (index, format, text, more = "") =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${more}</w:lvl>`;
  const instance = (id, more = "") => `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${more}</w:num>`;
  const numbering = (levels, instances = instance(1)) => ({
    numbering: [
      "numbering",
      "numbering.xml",
      part("w:numbering", `<w:abstractNum w:abstractNumId="0">${levels}</w:abstractNum>${instances}`),
    ],
  });
  const item = ([list, at]) => paragraph("x", `<w:numPr><w:ilvl w:val="${at}"/><w:numId w:val="${list}"/></w:numPr>`);
  const markers = async (items, related) =>
    [...(await bodyOf(buildDocx(items.map(item).join(""), related))).matchAll(/data-marker="([^"]*)"/g)]
      .map(([, marker]) => marker)
      .join(" ");
  const outline = level(0, "upperRoman", "%1") + level(1, "lowerLetter", "%1.%2");

  it("shares the count between lists of one definition, until one starts again", async () => {
    const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="10"/></w:lvlOverride>';
    const lists = numbering(outline, instance(1) + instance(2) + instance(3, restart));
    expect(
      await markers(
        [
          [1, 0],
          [2, 0],
          [3, 0],
          [3, 0],
          [1, 0],
        ],
        lists,
      ),
    ).toBe("I II X XI XII");
  });

  it("counts a level that was passed over, and starts deeper levels again", async () => {
    expect(
      await markers(
        [
          [1, 1],
          [1, 1],
          [1, 0],
          [1, 1],
        ],
        numbering(outline),
      ),
    ).toBe("I.a I.b II II.a");
  });

  it("has levels that never start again, and legal numbering", async () => {
    const levels =
      level(0, "upperRoman", "%1") + level(1, "lowerLetter", "%1.%2", '<w:lvlRestart w:val="0"/><w:isLgl/>');
    expect(
      await markers(
        [
          [1, 0],
          [1, 1],
          [1, 0],
          [1, 1],
        ],
        numbering(levels),
      ),
    ).toBe("I 1.1 II 2.2");
  });

  it("numbers headings through their styles", async () => {
    const numbered = '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>';
    const related = {
      ...numbering(level(0, "decimal", "%1") + level(1, "decimal", "%1.%2", '<w:pStyle w:val="B"/>')),
      ...styles(style("A", "heading 1", numbered), style("B", "heading 2", numbered)),
    };
    expect(await bodyOf(buildDocx(styled("A", "One") + styled("B", "Two"), related))).toBe(
      "<h1>1 One</h1><h2>1.1 Two</h2>",
    );
  });
});

describe("docx", () => {
  it("finds headings by a style's name, its base and its outline level", async () => {
    const related = styles(
      style("berschrift2", "heading 2"),
      style("Own", "Own", '<w:basedOn w:val="berschrift2"/>'),
      style("Contents", "TOC Heading", '<w:basedOn w:val="berschrift2"/><w:pPr><w:outlineLvl w:val="9"/></w:pPr>'),
      style("Deep", "Deep", '<w:pPr><w:outlineLvl w:val="7"/></w:pPr>'),
      style("Loop", "Loop", '<w:basedOn w:val="Loop"/>'),
    );
    const body = ["Own", "Contents", "Deep", "Loop", "Heading3"].map((id) => styled(id, id)).join("");
    expect(await bodyOf(buildDocx(body, related))).toBe(
      "<h2>Own</h2><p>Contents</p><h6>Deep</h6><p>Loop</p><h3>Heading3</h3>",
    );
  });

  it("gives the results of fields, and what Word draws for those without one", async () => {
    const box = "<w:ffData><w:checkBox><w:default w:val='0'/><w:checked/></w:checkBox></w:ffData>";
    const list =
      "<w:ffData><w:ddList><w:result w:val='1'/><w:listEntry w:val='Rye'/><w:listEntry w:val='Oats'/></w:ddList></w:ffData>";
    const fields = [
      field(' HYPERLINK "https://example.org/a b" \\o "Tip" \\l "part" ', "link"),
      field("DATE \\@ yyyy", "2024"),
      field("FORMCHECKBOX", undefined, box),
      field("FORMDROPDOWN", undefined, list),
      field('SYMBOL 97 \\f "Symbol"'),
      field("MACROBUTTON Run Click here"),
    ];
    expect(await bodyOf(buildDocx(paragraph(fields.join(run(" ")))))).toBe(
      '<p><a href="https://example.org/a b#part">link</a> 2024 ☒ Oats α Click here</p>',
    );
  });

  it("reads content controls around blocks, rows, cells and runs", async () => {
    const control = (content) =>
      `<w:sdt><w:sdtPr><w:alias w:val="No"/></w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
    const table = `<w:tbl>${control(`<w:tr>${control(cell(control(run("a"))))}${cell("b")}</w:tr>`)}</w:tbl>`;
    expect(await textOf(buildDocx(control(paragraph("before") + table)))).toBe("before\na\tb\n");
  });

  it("places cells on the grid", async () => {
    const rows = [
      `<w:trPr><w:tblHeader/></w:trPr>${cell("a", '<w:hMerge w:val="restart"/>')}${cell("", "<w:hMerge/>")}${cell("b", '<w:vMerge w:val="restart"/>')}`,
      `<w:trPr><w:gridBefore w:val="1"/></w:trPr>${cell("c")}${cell("", "<w:vMerge/>")}`,
      `<w:trPr><w:del/></w:trPr>${cell("gone")}`,
    ];
    expect(await textOf(buildDocx(`<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join("")}</w:tbl>`))).toBe(
      "a\t\tb\n\tc\n",
    );
  });

  it("keeps long tables whole and apart, with a merge where one is parted", async () => {
    const merge = (index) => ({ 999: '<w:vMerge w:val="restart"/>', 1000: "<w:vMerge/>" })[index];
    const rows = Array.from(
      { length: 2100 },
      (_, index) => `<w:tr>${cell(String(index))}${cell("", merge(index))}</w:tr>`,
    );
    const body = await bodyOf(buildDocx(`<w:tbl>${rows.join("")}</w:tbl>`.repeat(2) + paragraph("after")));
    expect(body.split("</table>").map((table) => table.split("<tr>").length - 1)).toEqual([2100, 2100, 0]);
    expect(body.match(/<td>\d+<\/td><td rowspan="2"/g)).toEqual(Array(2).fill('<td>999</td><td rowspan="2"'));
  });

  it("joins paragraphs whose mark was deleted, and follows moves", async () => {
    const docx = buildDocx(
      paragraph(`<w:moveFrom>${run("Soon ")}</w:moveFrom>${run("one ")}`, "<w:rPr><w:del/></w:rPr>") +
        paragraph(`${run("two")}<w:moveTo>${run(" soon")}</w:moveTo>`),
    );
    expect(await textOf(docx)).toBe("one two soon\n");
    expect(await textOf(docx, { office: { trackedChanges: "reject" } })).toBe("Soon one \ntwo\n");
  });

  it("reads a text box once, though it is stored twice", async () => {
    const box = `<w:txbxContent>${paragraph("inside")}</w:txbxContent>`;
    const both = `<mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent>`;
    expect(await textOf(buildDocx(paragraph(`${run("out")}<w:r>${both}</w:r>${run("side")}`)))).toBe(
      "outside\ninside\n",
    );
  });

  it("gives the text of a chart and of SmartArt", async () => {
    const graphic = (kind, content) =>
      paragraph(`<w:r><w:drawing><a:graphicData uri="${kind}">${content}</a:graphicData></w:drawing></w:r>`);
    const words = (text) => `<a:p><a:r><a:t>${text}</a:t></a:r></a:p>`;
    const text = await textOf(
      buildDocx(graphic("chart", '<c:chart r:id="c"/>') + graphic("diagram", '<dgm:relIds r:dm="d"/>'), {
        c: [
          "chart",
          "one.xml",
          part(
            "c:chartSpace",
            `<c:chart><c:title><c:tx><c:rich>${words("Harvest")}</c:rich></c:tx></c:title></c:chart>`,
          ),
        ],
        d: [
          "diagramData",
          "two.xml",
          part("dgm:dataModel", `<dgm:ptLst><dgm:pt modelId="1"><dgm:t>${words("Sow")}</dgm:t></dgm:pt></dgm:ptLst>`),
        ],
      }),
    );
    expect(text).toMatch(/Harvest\n.*Sow\n/);
  });

  it("writes equations as LaTeX", async () => {
    const math = (text) => `<m:r><m:t>${text}</m:t></m:r>`;
    const sum = `<m:nary><m:naryPr><m:chr m:val="∑"/><m:supHide m:val="1"/></m:naryPr><m:sub>${math("i")}</m:sub><m:sup/><m:e><m:d><m:e>${math("x")}</m:e></m:d></m:e></m:nary>`;
    expect(await textOf(buildDocx(paragraph(`<m:oMathPara><m:oMath>${sum}</m:oMath></m:oMathPara>`)))).toBe(
      "$$\\sum_{i}\\left(x\\right)$$\n",
    );
  });

  it("maps symbol fonts, and joins a drop cap to its word", async () => {
    const symbols = `${run("nce ")}<w:r><w:sym w:font="Wingdings" w:char="F0FC"/></w:r>${run("m", '<w:rFonts w:ascii="Symbol"/>')}`;
    expect(await textOf(buildDocx(paragraph("O", '<w:framePr w:dropCap="drop"/>') + paragraph(symbols)))).toBe(
      "Once ✓μ\n",
    );
  });

  it("labels notes by their own mark or their order, and does not follow one from another", async () => {
    const reference = (id, more = "", mark = "") => `<w:r><w:footnoteReference w:id="${id}" ${more}/>${mark}</w:r>`;
    const notes = [7, 3].map((id) => `<w:footnote w:id="${id}">${paragraph(`note ${id}`)}</w:footnote>`).join("");
    const body = paragraph(reference(7, 'w:customMarkFollows="1"', "<w:t>†</w:t>") + reference(3));
    expect(await textOf(buildDocx(body, { n: ["footnotes", "footnotes.xml", part("w:footnotes", notes)] }))).toBe(
      "[†][1]\n[†] note 7\n[1] note 3\n",
    );

    const chain = Array.from(
      { length: 5000 },
      (_, id) => `<w:footnote w:id="${id}">${paragraph(reference(id + 1))}</w:footnote>`,
    );
    expect(
      await warningsOf(
        buildDocx(paragraph(reference(0)), { n: ["footnotes", "footnotes.xml", part("w:footnotes", chain.join(""))] }),
      ),
    ).toEqual([]);
  });

  it("merges a part in another format into the text", async () => {
    const body = `${paragraph("a")}<w:altChunk r:id="x"/>${paragraph("c")}`;
    expect(await textOf(buildDocx(body, { x: ["aFChunk", "chunk.dat", "{\\rtf1 b\\par}"] }))).toBe("a\nb\nc\n");
  });

  it("gives the building blocks of a template, without its prompts", async () => {
    const entry = (gallery, text) =>
      `<w:docPart><w:docPartPr><w:category><w:gallery w:val="${gallery}"/></w:category></w:docPartPr><w:docPartBody>${paragraph(text)}</w:docPartBody></w:docPart>`;
    const glossary = part("w:glossaryDocument", entry("placeholder", "Click here") + entry("autoTxt", "Yours truly"));
    const docx = buildDocx(paragraph("Body"), { g: ["glossaryDocument", "glossary/document.xml", glossary] });
    expect(await textOf(docx)).toBe("Body\nYours truly\n");
  });

  it("takes a paragraph with a space for a bullet as more of its item", async () => {
    const list = (id, format, pattern) =>
      `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl></w:abstractNum>
      <w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;
    const lists = part("w:numbering", list(1, "decimal", "%1.") + list(2, "bullet", " "));
    const body = [1, 2, 1].map((id) => paragraph("a", `<w:numPr><w:numId w:val="${id}"/></w:numPr>`)).join("");
    expect(await textOf(buildDocx(body, { n: ["numbering", "numbering.xml", lists] }))).toBe("1. a\n  a\n2. a\n");
  });

  it("knows an upright name in an equation as a function, inside its own structure or not", async () => {
    const [x, sin, lim] = [
      ["", "x"],
      ["p", "sin"],
      ["p", "lim"],
    ].map(([style, text]) => `<m:r><m:rPr><m:sty m:val="${style}"/></m:rPr><m:t>${text}</m:t></m:r>`);
    const limit = `<m:limLow><m:e>${lim}</m:e><m:lim>${x}</m:lim></m:limLow>`;
    const math = `${limit}${sin}${x}<m:func><m:fName>${limit}</m:fName><m:e>${x}</m:e></m:func><m:func><m:fName>${sin}</m:fName><m:e>${x}</m:e></m:func>`;
    expect(await textOf(buildDocx(paragraph(`<m:oMath>${math}</m:oMath>`)))).toBe(
      "$\\lim_{x}\\sin x\\lim_{x}x\\sin x$\n",
    );
  });

  it("gives the text of a merged part in the cell where it stands", async () => {
    const table = `<w:tbl><w:tr>${cell("a")}<w:tc><w:altChunk r:id="x"/></w:tc></w:tr></w:tbl>`;
    expect(await textOf(buildDocx(table, { x: ["aFChunk", "chunk.dat", "{\\rtf1 b}"] }))).toBe("a\tb\n");
  });

  it("keeps the text of a header that is not well-formed", async () => {
    const { content, warnings } = await read(
      buildDocx(paragraph("c"), { x: ["header", "h.xml", part("w:hdr", paragraph("a < b"))] }),
    );
    expect([content, warnings]).toMatchObject(["a < b\nc\n", [{ code: "CORRUPT", where: "word/h.xml" }]]);
  });

  it("puts a phonetic guide after its word", async () => {
    const ruby = `<w:r><w:ruby><w:rt>${run("こむぎ")}</w:rt><w:rubyBase>${run("小麦")}</w:rubyBase></w:ruby></w:r>`;
    expect(await textOf(buildDocx(paragraph(ruby)))).toBe("小麦 (こむぎ)\n");
  });

  it("names a linked picture without reading it", async () => {
    const picture = '<w:r><w:drawing><wp:docPr descr="Far"/><a:blip r:link="x"/></w:drawing></w:r>';
    const docx = buildDocx(paragraph(picture), { x: ["image", "https://example.org/far.png"] });
    expect(await bodyOf(docx)).toContain('src="https://example.org/far.png" alt="Far"');
    expect((await read(docx, { embedded: "separate" })).embedded).toEqual([]);
  });

  it("reads any prefix, letter case of part names and encoding", async () => {
    const { "word/document.xml": xml, ...others } = docxParts(paragraph("café", '<w:pStyle w:val="Heading1"/>'));
    const renamed = Buffer.from(`\ufeff${xml.replace(/\bw:/g, "ns0:").replace("xmlns:w=", "xmlns:ns0=")}`, "utf16le");
    expect(await bodyOf(buildZip({ ...others, "Word/Document.xml": renamed }))).toBe("<h1>café</h1>");
  });
});

describe("a damaged docx", () => {
  it("loses only a broken header or a missing picture", async () => {
    const body = paragraph(`${run("kept")}<w:r><w:drawing><a:blip r:embed="p"/></w:drawing></w:r>`);
    const docx = buildDocx(body, { h: ["header", "header1.xml", "<w:hdr><"], p: ["image", "media/lost.png"] });
    const { content, warnings } = await read(docx, { embedded: "inline" });
    expect(content).toBe("kept\n");
    expect(warnings.map(({ code, where }) => `${code} ${where}`)).toEqual([
      "CORRUPT word/header1.xml",
      "CORRUPT word/media/lost.png",
    ]);
  });

  it("keeps the text around XML that is not well-formed", async () => {
    const parts = docxParts(paragraph("1 < 2 & 3") + paragraph("cut here"));
    parts["word/document.xml"] = parts["word/document.xml"].replace(/ here.*/, "");
    expect(await textOf(buildZip(parts))).toBe("1 < 2 & 3\ncut\n");
    expect(await warningsOf(buildZip(parts))).toHaveLength(1);
  });

  it("is CORRUPT if its main part is missing or no document", async () => {
    const { "word/document.xml": _, ...others } = docxParts("");
    for (const parts of [others, { ...others, "word/document.xml": "words" }]) {
      await expect(read(buildZip(parts))).rejects.toMatchObject({
        code: "CORRUPT",
        message: expect.stringContaining("main part"),
      });
    }
  });

  it("is a LIMIT if it expands too far", async () => {
    await expect(read(buildDocx(" ".repeat(48 * 2 ** 20)))).rejects.toMatchObject({ code: "LIMIT" });
  });
});

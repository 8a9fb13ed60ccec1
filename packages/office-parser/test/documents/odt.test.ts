import { describe, expect, it } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";
import { content, odt, p } from "./build-odf.js";

const object = p('<draw:frame><draw:object xlink:href="./Object 1"/></draw:frame>');
const row = (...cells) =>
  `<table:table-row>${cells.map((text) => `<table:table-cell>${p(text)}</table:table-cell>`).join("")}</table:table-row>`;

describe("odt", () => {
  it("collapses white space in the XML, and keeps what is spelled out", async () => {
    expect(await textOf(odt(p('\n  a \n <text:span> b</text:span><text:s text:c="2"/>c<text:tab/>d')))).toBe(
      "a b  c\td\n",
    );
  });

  it("continues and restarts lists, with several paragraphs in an item", async () => {
    const style =
      '<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="A" style:num-suffix=")"/></text:list-style>';
    const list = (attributes, item) => `<text:list text:style-name="L" ${attributes}>${item}</text:list>`;
    const item = (inside, attributes = "") => `<text:list-item ${attributes}>${inside}</text:list-item>`;
    const body =
      list("", item(p("a") + p("more"))) +
      list('text:continue-numbering="true"', item(p("b")) + item(p("e"), 'text:start-value="5"')) +
      list("", item(p("new")));
    expect(await textOf(odt(body, {}, style))).toBe("A) a\n  more\nB) b\nE) e\nA) new\n");
  });

  it("gives an index without its templates", async () => {
    const source =
      "<text:table-of-content-source><text:index-title-template>Template</text:index-title-template></text:table-of-content-source>";
    expect(
      await textOf(
        odt(`<text:table-of-content>${source}<text:index-body>${p("Entry")}</text:index-body></text:table-of-content>`),
      ),
    ).toBe("Entry\n");
  });

  it("repeats cells, but not a billion times", async () => {
    const table = (count) =>
      `<table:table>${row("x").replace("<table:table-cell", `$& table:number-columns-repeated="${count}"`)}</table:table>`;
    expect(await textOf(odt(table(3)))).toBe("x\tx\tx\n");
    expect(await read(odt(table(999_999_999)))).toMatchObject({ content: "x\n", warnings: [{ code: "LIMIT" }] });
  });

  it("gives a chart's title and data, even if it refers to itself", async () => {
    const chart = `<chart:chart><chart:title>${p("Yield")}${object}</chart:title><table:table>${row("", "2024")}${row("Rye", "7")}</table:table></chart:chart>`;
    expect(await textOf(odt(object, { "Object 1/content.xml": content(chart, "chart") }))).toBe(
      "Yield\n\tRye\n2024\t7\n",
    );
  });

  it("embeds an inner document as a file of its own", async () => {
    const { embedded } = await read(odt(object, { "Object 1/content.xml": content(p("inner")) }), {
      embedded: "separate",
    });
    expect(embedded).toMatchObject([{ name: "Object 1.odt", content: "inner\n", warnings: [] }]);
  });

  it.each([
    ["<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mi>sin</mi><mi>x</mi>", "\\sum_{i}^{n}\\sin x"],
    [
      '<mrow><mo fence="true">(</mo><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>0</mn></mtd></mtr></mtable><mo fence="true">)</mo></mrow>',
      "\\left(\\begin{matrix}1 & 0\\end{matrix}\\right)",
    ],
    ["<mroot><mi>x</mi><mn>3</mn></mroot><mtext>if</mtext>", "\\sqrt[3]{x}\\text{if}"],
  ])("writes the formula %s as LaTeX", async (mathMl, latex) => {
    const formula = `<math xmlns="http://www.w3.org/1998/Math/MathML">${mathMl}</math>`;
    expect(await textOf(odt(object, { "Object 1/content.xml": formula }))).toBe(`$${latex}$\n`);
  });

  it("reads a drawing by pages", async () => {
    const page = `<draw:page><draw:g><draw:rect>${p("Box")}</draw:rect></draw:g></draw:page>`;
    const odg = buildZip({
      mimetype: "application/vnd.oasis.opendocument.graphics",
      "content.xml": content(page, "drawing"),
    });
    expect(await bodyOf(odg)).toBe('<div class="page"><div class="text-box"><p>Box</p></div></div>');
  });

  it("reads the files of OpenOffice.org 1", async () => {
    const xml = `<office:document-content xmlns:office="http://openoffice.org/2000/office" xmlns:text="http://openoffice.org/2000/text"><office:body><text:h text:level="2">Old</text:h></office:body></office:document-content>`;
    expect(await bodyOf(buildZip({ mimetype: "application/vnd.sun.xml.writer", "content.xml": xml }))).toBe(
      "<h2>Old</h2>",
    );
  });

  it("never reads an external entity", async () => {
    const xml = `<!DOCTYPE d [<!ENTITY e SYSTEM "${import.meta.url}">]>${content(p("a&e;"))}`;
    expect(await textOf(odt("", { "content.xml": xml }))).toBe("a&e;\n");
  });
});

describe("what Writer also saves", () => {
  it("gives what the controls of a form show, where they stand", async () => {
    const controls = [
      '<form:checkbox xml:id="0" form:label="Rye" form:current-state="checked"/>',
      '<form:text form:id="1" form:current-value="12 sacks"/>',
      '<form:listbox xml:id="2"><form:option form:label="Fine"/><form:option form:label="Coarse" form:current-selected="true"/></form:listbox>',
      '<form:password xml:id="3" form:current-value="secret"/>',
    ];
    const placed = controls.map((_, id) => p(`${id}: <draw:control draw:control="${id}"/>`)).join("");
    expect(
      await textOf(odt(`<office:forms><form:form>${controls.join("")}</form:form></office:forms>${placed}`)),
    ).toMatch(/^0: ☒ Rye\n1: 12 sacks\n2: Coarse\n3: ?\n$/);
  });

  it("reads symbol fonts, and leaves out optional hyphens", async () => {
    const style =
      '<style:style style:family="text" style:name="S"><style:text-properties style:font-name="Symbol1"/></style:style>';
    expect(
      await textOf(odt(p('mill\u00adstone <text:span text:style-name="S">a\uf0ae</text:span> a'), {}, style)),
    ).toBe("millstone α→ a\n");
  });

  it("knows the usual styles by name where they are not declared", async () => {
    const body =
      '<text:p text:style-name="Title">a</text:p><text:p><text:span text:style-name="Source_Text">b</text:span></text:p>';
    expect(await bodyOf(odt(body))).toBe("<h1>a</h1><p><code>b</code></p>");
  });

  it("keeps the words of a formula apart", async () => {
    const math = "<math><mi>net</mi><mi>weight</mi><mo>=</mo><mi>a</mi><mi>b</mi></math>";
    expect(await textOf(odt(object, { "Object 1/content.xml": math }))).toBe("$\\text{net weight}=ab$\n");
  });

  it("writes a table of any length as one, and the next as another", async () => {
    const table = (rows) => `<table:table><table:table-column/>${row("a").repeat(rows)}</table:table>`;
    const written = (rows) => `<table>${"<tr><td>a</td></tr>".repeat(rows)}</table>`;
    expect(await bodyOf(odt(table(2000) + table(1001) + table(1) + p("b")))).toBe(
      `${[2000, 1001, 1].map(written).join("")}<p>b</p>`,
    );
  });

  it("takes a template that is only styles for empty, and a lost content.xml for damage", async () => {
    const listing = (name) =>
      buildZip({
        mimetype: "application/vnd.oasis.opendocument.text-template",
        "META-INF/manifest.xml": `<manifest><file-entry full-path="${name}"/></manifest>`,
        "styles.xml": "<styles/>",
      });
    expect(await read(listing("styles.xml"))).toMatchObject({ content: "", warnings: [] });
    await expect(read(listing("content.xml"))).rejects.toMatchObject({ code: "CORRUPT" });
  });
});

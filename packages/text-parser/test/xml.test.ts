import { SaxXmlReader } from "@quern/toolkit/sax-xml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { read, textOf } from "./reading.js";

test.each([
  ["a line for each element", "<r>\n <a>1</a><b x='no'>2 <![CDATA[<3>]]></b>\n</r>", "1\n2 <3>\n"],
  [
    "mixed content stays in its line",
    "<r><p><em>A</em> b<ref>c</ref>, H<sub>2</sub>O</p><p>d</p></r>",
    "A b c, H2O\nd\n",
  ],
  ["entities", '<!DOCTYPE r [<!ENTITY m "mill">]><r>&m; &eacute; &#65; &unknown;</r>', "mill é A &unknown;\n"],
  [
    "SVG",
    '<svg xmlns="http://www.w3.org/2000/svg"><style>a{}</style><text><tspan x="0">a</tspan><tspan>b</tspan></text><text>c</text></svg>',
    "ab\nc\n",
  ],
])("%s", async (_what, xml, text) => {
  expect(await read(xml, "a.xml")).toMatchObject({ content: text, warnings: [] });
});

test.each([
  ["a wrong end tag", "<r><a>1</b><c>2</c></r>"],
  ["no end", "<r><a>1</a><c>2"],
  ["two roots", "<a>1</a><c>2</c>"],
  ["no markup", "1\n2"],
])("%s loses no text, and warns", async (_what, xml) => {
  const { content, warnings } = await read(xml, "a.xml");
  expect([content.match(/\d/g), warnings.map(({ code }) => code)]).toEqual([["1", "2"], ["CORRUPT"]]);
});

test("an external entity is never read", async () => {
  const { content, warnings } = await read(
    `<!DOCTYPE r [<!ENTITY x SYSTEM "${import.meta.url}">]><r>a&x;</r>`,
    "a.xml",
  );
  expect([content, warnings[0].code]).toEqual(["a\n", "UNSUPPORTED"]);
});

test("Dublin Core is metadata, and reaches the head", async () => {
  const xml = `<r xmlns:d="http://purl.org/dc/elements/1.1/"><p>first</p><d:title>T</d:title>
    <d:creator><Seq><li>Author A</li><li>Author B</li></Seq></d:creator><d:date>2024-01-02</d:date></r>`;
  const { metadata, content } = await read(xml, "a.xml", { format: "xhtml" });
  expect(metadata.toJSON()).toMatchObject({
    "dc:title": "T",
    "dc:creator": ["Author A", "Author B"],
    "dcterms:created": "2024-01-02",
  });
  expect(content).toContain("<title>T</title>");
});

describe("feeds", () => {
  test("RSS", async () => {
    const rss = `<rss xmlns:c="http://purl.org/rss/1.0/modules/content/"><channel><title>Mill</title><description>News</description>
      <image><title>Logo</title></image><pubDate>Tue, 02 Jan 2024 03:04:05 GMT</pubDate>
      <item><title>A &amp;amp; B</title><link>http://example.org/1</link><description>Long [&#8230;]</description>
      <c:encoded><![CDATA[<p>Long <b>story</b></p>]]></c:encoded></item></channel></rss>`;
    const { content, metadata } = await read(rss, undefined, { format: "markdown" });
    expect(content).toBe("# Mill\n\nNews\n\n## [A & B](http://example.org/1)\n\nLong **story**\n");
    expect(metadata.get("dcterms:created")).toBe("2024-01-02T03:04:05Z");
  });

  test("Atom's three kinds of text", async () => {
    const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><title>a &lt;b&gt;</title><entry><title type="html">&lt;i>c&lt;/i></title>
      <author><name>Author A</name><email>a@example.org</email></author><summary>1 &lt; 2</summary>
      <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">d<br/>e</div></content></entry></feed>`;
    expect(await textOf(atom)).toBe("a <b>\nc\nAuthor A\n1 < 2\nd\ne\n");
  });
});

test("an outline's text is in its attributes", async () => {
  const opml = '<opml><body><outline text="Grain"><outline text="Rye"/></outline></body></opml>';
  expect(await textOf(opml, "a.xml")).toBe("Grain\nRye\n");
});

test("an item's own title comes before an extension's", async () => {
  const item = '<item><i:title xmlns:i="urn:i">Short</i:title><title>Whole</title></item>';
  expect(await textOf(`<rss><channel>${item}</channel></rss>`, "a.rss")).toBe("Whole\n");
});

test.each([
  ["a.svg", '<svg xmlns="http://www.w3.org/2000/svg"><text>Rye</text></svg>', true],
  ["a.rss", '<rss version="2.0"><channel><title>Rye</title></channel></rss>', true],
  ["a.xml", "<sack>Rye</sack>", false],
])("whether sax reads %s", async (name, xml, isReadBySax) => {
  const write = vi.spyOn(SaxXmlReader.prototype, "write");
  onTestFinished(() => write.mockRestore());
  expect(await textOf(xml, name)).toBe("Rye\n");
  expect(write.mock.calls.length > 0).toBe(isReadBySax);
});

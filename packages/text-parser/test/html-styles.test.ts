import { describe, expect, test } from "vitest";
import { bodyOf, read } from "./reading.js";

const body = (html, name = "a.html") => bodyOf(html, name);
const cases = (table) => test.each(table)("%s", async (html, expected) => expect(await body(html)).toBe(expected));

describe("CSS that changes what text says", () => {
  cases([
    ['<span style="text-decoration: underline line-through">40</span>35', "<p><s>40</s>35</p>"],
    ['10<span style="VERTICAL-ALIGN:super">6</span>', "<p>10<sup>6</sup></p>"],
    ['H<b style="vertical-align:sub">2</b>O', "<p>H<b><sub>2</sub></b>O</p>"],
    ['m<span style="position:relative;top:-.5em;font-size:75%">2</span>', "<p>m<sup>2</sup></p>"],
    ['a<span style="position:relative;top:-1px">b</span>', "<p>ab</p>"],
    ['<p style="text-decoration-line:line-through">old</p>new', "<p><s>old</s></p><p>new</p>"],
    [
      '<table><tr style="text-decoration:line-through"><td>1<tr><td>2</table>',
      "<table><tr><td><s>1</s></td></tr><tr><td>2</td></tr></table>",
    ],
    [
      "<style>/* a */ i{} .c3,span.c4{vertical-align:super}</style>10<span class='c1 c4'>6</span>",
      "<p>10<sup>6</sup></p>",
    ],
    [
      "<style>@media print{.c{vertical-align:super}} p .c{vertical-align:sub}</style>a<span class=c>b</span>",
      "<p>ab</p>",
    ],
    [
      '<div style="display:flex"><span>12</span><a href="x">3<b>4</b></a>5</div>',
      '<div>12 <a href="x">3<b>4</b></a> 5</div>',
    ],
    ['<a style="display:grid"><span>1</span><span>2<span>3</span></span></a>', "<p>1 23</p>"],
    ['<div class="d-flex"><span>1</span><span>2</span></div>', "<div>1 2</div>"],
  ]);
});

describe("symbol fonts", () => {
  cases([
    ["5&nbsp;<span style='font-family:Symbol'>m&nbsp;</span>g", "<p>5\xa0μ\xa0g</p>"],
    ['<font face="Wingdings">ü<font face="Arial">ü</font>J</font>J', "<p>✓ü☺J</p>"],
    ["<span style='font:9pt \"Wingdings 2\"'>P</span>", "<p>✓</p>"],
    [
      "<style><!-- .xl65 {font-family:Wingdings;} --></style><table><td class=xl65>ü<td>ü</table>",
      "<table><tr><td>✓</td><td>ü</td></tr></table>",
    ],
    ["<span style='font-family:\"Segoe UI Symbol\",Symbol'>m</span>", "<p>m</p>"],
  ]);
});

describe("characters that show nothing", () => {
  cases([
    [`News${"&#847;&zwnj;&nbsp;\n".repeat(50)}${"&shy; ".repeat(50)}<p>Open`, "<p>News</p><p>Open</p>"],
    ["می&zwnj;روم 👩&zwj;🌾", "<p>می\u200cروم 👩\u200d🌾</p>"],
  ]);
});

describe("pictures", () => {
  const blank = "data:image/gif;base64,R0lGODlhAQABAAAAACw=";
  cases([
    [`<img src="${blank}" data-lazy-src="a.jpg"><noscript><img src="a.jpg"></noscript>`, '<p><img src="a.jpg"/></p>'],
    ['<img src="spacer.gif" data-original="a.jpg">', '<p><img src="a.jpg"/></p>'],
    ['<img data-srcset="w_1,h_1/s.jpg 300w,w_9,h_9/l.jpg 900w, m.jpg 600w">', '<p><img src="w_9,h_9/l.jpg"/></p>'],
    [
      '<picture><source srcset="a.webp"><img></picture><img src="b.jpg">',
      '<p><img src="a.webp"/><img src="b.jpg"/></p>',
    ],
    ['<img src="star.png"><img src="star.png">', '<p><img src="star.png"/><img src="star.png"/></p>'],
  ]);
});

describe("MathJax 2", () => {
  cases([
    ['<script type="math/tex; mode=display">a<b</script>', '<p><math alttext="a&lt;b" display="block"></math></p>'],
    [
      '<span class="MathJax_Preview">x2</span><span class="MathJax">x2</span><script type="math/tex">x^2</script>',
      '<p><math alttext="x^2"></math></p>',
    ],
    ['<span class="MathJax">x</span> is left', "<p>x is left</p>"],
  ]);
});

describe("ruby", () => {
  cases([
    ["<ruby>粉<rt>こな</rt></ruby><ruby>屋<rp>(<rt>や<rp>)</ruby>の店", "<p>粉屋 (こなや)の店</p>"],
    ["<ruby>回<rt>まわ</rt></ruby>る。", "<p>回る (まわる)。</p>"],
    ["<p><ruby>水<rt>shuǐ</rt>车<rt>chē</rt></ruby></p>", "<p>水车 (shuǐ chē)</p>"],
  ]);
});

describe("numbers of printed pages", () => {
  cases([
    ['<p>mill<span epub:type="pagebreak">12</span>stone</p>', '<p>millstone</p><p class="page-number">12</p>'],
    [
      '<p>a <a role="doc-pagebreak">xiv</a>b<span class="pagenum">[Pg 15]</span></p>',
      '<p>a b</p><p class="page-number">xiv</p><p class="page-number">[Pg 15]</p>',
    ],
    ['<p>a <span epub:type="pagebreak" title="3"/>wheel that turns</p>', "<p>a wheel that turns</p>"],
  ]);
});

describe("Word's lists", () => {
  const item = (level, marker, text, font = "Arial") =>
    `<p style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='font-family:${font}'><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]>${text}</p>\n`;
  cases([
    [
      `${item(1, "3.", "Sift")}${item(2, "a)", "Twice")}${item(3, "§", "Well", "Wingdings")}${item(1, "4.", "Bag")}<p>Done`,
      '<ol><li value="3">Sift<ol><li data-marker="a)">Twice<ul><li>Well</li></ul></li></ol></li><li value="4">Bag</li></ol><p>Done</p>',
    ],
    [
      `<p class="gmail-MsoListParagraph">-<span style="font:7.0pt Times">&nbsp; </span>Rye</p>`,
      "<ul><li>Rye</li></ul>",
    ],
    ["<p class=MsoListParagraph>Only indented</p>", "<p>Only indented</p>"],
  ]);
});

describe("code beside line numbers", () => {
  cases([
    ["<table><tr><td><pre>9\n10</pre><td><pre>if a:\n  b\n</pre></table>", "<pre>if a:\n  b\n</pre>"],
    [
      '<table><tr><td class="blob-num" data-line-number="1"><td>a<tr><td class="blob-num"><td><tr><td><td>  <span>b</span></table>',
      "<pre>a\n\n  b\n</pre>",
    ],
    [
      '<pre class="language-sh"><table><tr><td class="gutter"><div>1</div><td><div>a</div>\n<div>&nbsp;b</div></table></pre>',
      '<pre class="language-sh">a\n b\n</pre>',
    ],
    ['<pre><span class="linenos">1</span>a\n<span class="ln">b</span></pre>', "<pre>a\nb</pre>"],
    ["<table><tr><td>1<td><pre>ls</pre></table>", "<table><tr><td>1</td><td><pre>ls</pre></td></tr></table>"],
  ]);
});

test("a table's foot comes last", async () => {
  expect(await body("<table><tfoot><tr><td>Sum<tbody><tr><td>Rye</table>")).toBe(
    "<table><tbody><tr><td>Rye</td></tr></tbody><tfoot><tr><td>Sum</td></tr></tfoot></table>",
  );
});

test("JSON-LD fills what meta tags leave open", async () => {
  const graph = [
    {
      "@type": "NewsArticle",
      headline: "Rye &amp; oats",
      author: [{ "@id": "#ann" }, "Bob"],
      datePublished: "2024-03-05",
    },
    { "@type": "Person", "@id": "#ann", name: "Ann" },
    { "@type": "WebSite", name: "Mill News" },
  ];
  const script = (json) => `<script type="application/ld+json">${json}</script>`;
  const page = `<meta property="article:author" content="https://example.org/ann">${script("{")}${script(JSON.stringify({ "@graph": graph }))}<p>Text`;
  const { metadata, content } = await read(page, "a.html");
  expect(["dc:title", "dc:creator", "dcterms:created", "dc:publisher"].map((key) => metadata.getAll(key))).toEqual([
    ["Rye & oats"],
    ["Ann", "Bob"],
    ["2024-03-05"],
    ["Mill News"],
  ]);
  expect(content).toBe("Text\n");
});

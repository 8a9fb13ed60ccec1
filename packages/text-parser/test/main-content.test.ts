import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read, textOf } from "./reading.js";

const main = (html, format = "markdown") => textOf(html, "a.html", { format, html: { mainContent: true } });
const sentence = (subject) =>
  `The ${subject} was brought to the mill early in the day, and was ground before the river fell.`;
const p = (subject) => `<p>${sentence(subject)}</p>`;
const each = (make) => ["rye", "oats", "spelt"].map(make).join("");
const HEAD = `<title>A good harvest | Mill News</title><meta property="og:type" content="article">
  <link rel="canonical" href="https://www.example.org/harvest">`;
const framed = (content) => `<header><a href="/">Mill News</a></header><nav><a href="/a">Weather</a></nav>${content}
  <div class="cookie-notice">${p("cookie")}</div><footer>${p("footer")}</footer>`;
const article = (inside, after = "") =>
  HEAD + framed(`<div class="text">${p("wheat")}${inside}${p("barley")}</div>${after}`);
const bare = `${sentence("wheat")}\n\n${sentence("barley")}\n`;

describe("an article", () => {
  test("keeps its headings, lists, tables, code, quotations and pictures", async () => {
    const inside = `<h2 id="next-steps"><a href="#next-steps">Next steps</a></h2><ul><li>Sift<li>Bag</ul>
      <table><tr><th>Grain<th class="date">Day<tr><td><a href="/rye">Rye</a><td class="date">5</table>
      <pre><span class="comment"># dry</span></pre><blockquote>Good</blockquote>
      <figure><img data-src="w.jpg" alt="A wheel"><figcaption>Our mill</figcaption></figure>
      <p><a href="https://example.com/report">The full report</a></p>`;
    const whole = await textOf(`${p("wheat")}${inside}${p("barley")}`, "a.html", { format: "markdown" });
    expect(await main(article(inside))).toBe(whole);
  });

  test.each([
    ["the headline", "<h1>A good harvest</h1>"],
    ["a byline", '<div class="postByline">By Ann</div>'],
    ["buttons", "<button>Save</button>"],
    ["what is hidden", `<div hidden>${p("ghost")}</div>`],
    ["a side bar", `<aside>${p("aside")}</aside>`],
    ["an advertisement's label", "<p>Advertisement</p>"],
    ["a link with a label", '<p>Read more: <a href="/weir">The weir is mended</a></p>'],
    [
      "links under a heading",
      '<h3>Elsewhere</h3><ul><li><a href="/a">Weir</a><li><a href="//example.org/b">Pond</a></ul>',
    ],
    ["an appeal", '<p>Follow the miller and all her work on <a href="https://example.com">her page</a>.</p>'],
    ["teasers", each((name) => `<div><h3><a href="/${name}">All there is about ${name}</a></h3>${p(name)}</div>`)],
  ])("loses %s", async (_, inside) => {
    expect(await main(article(inside))).toBe(bare);
  });

  test("wins over longer comments", async () => {
    expect(await main(article("", `<div id="comments"><div>${each(p).repeat(3)}</div></div>`))).toBe(bare);
  });

  test("is found in a wrapper that is named like furniture", async () => {
    expect(await main(`${HEAD}<form class="sidebar-layout"><div>${p("wheat")}${p("barley")}</div></form>`)).toBe(bare);
  });

  test("is found by its headline in a box that is named like comments", async () => {
    const post = `<div class="comments-open"><h1>A good harvest</h1><div>${each(p).repeat(3)}</div></div>`;
    expect(await main(`${HEAD}${post}<div class="sidebar"><div>${p("aside").repeat(4)}</div></div>`)).toMatch(
      /^The rye(?!.*aside)/s,
    );
  });

  test("keeps paragraphs that are folded under a button", async () => {
    expect(await main(article(`<div class="read-more">${each(p)}</div>`))).toContain(sentence("spelt"));
  });

  test("is joined from its parts", async () => {
    const parts = `<div class="part">${each(p).repeat(4)}</div><div class="ad">Buy</div><div class="part">${p("last")}</div>`;
    expect(await main(HEAD + framed(`<div>${parts}</div>`))).toMatch(/^The rye(?!.*Buy).*The last[^\n]*\n$/s);
  });

  test("needs no metadata to be one, and then keeps its headline", async () => {
    const page = framed(`<article><h1>Harvest</h1>${p("wheat")}${p("barley")}</article><div>${p("other")}</div>`);
    expect(await main(page)).toBe(`# Harvest\n\n${bare}`);
  });

  test("has no alt that only repeats a caption or a file's name", async () => {
    const inside =
      '<figure><img src="a.jpg" alt="Our mill"><figcaption>Our mill</figcaption></figure><img src="b.jpg" alt="b.jpg">';
    expect(await main(article(inside))).toContain("![](a.jpg)\n\nOur mill\n\n![](b.jpg)");
  });

  test("keeps the page's metadata", async () => {
    const page = `${article("")}<footer><meta name="author" content="Ann"></footer>`;
    const { metadata } = await read(page, "a.html", { html: { mainContent: true } });
    expect([metadata.get("dc:title"), metadata.get("dc:creator")]).toEqual(["A good harvest | Mill News", "Ann"]);
  });
});

test.each([
  [
    "documentation",
    `<h1>API</h1><ul><li><a href="a.html">grind</a></ul><div id="print">${each(p)}</div><pre>grind()</pre>`,
  ],
  [
    "a forum",
    each(
      (name) =>
        `<article class="post ${name}"><b class="author">${name}</b><time>May</time><div>${p(name).repeat(name === "rye" ? 9 : 1)}</div></article>`,
    ),
  ],
  [
    "a thread of comments",
    each((name) => `<div class="comment"><span class="author">${name}</span>${p(name)}${p(name)}</div>`),
  ],
  [
    "a product list",
    `<h1>Flour</h1>${each((name) => `<div class="card"><h3><a href="/${name}">Stone-ground ${name} flour</a></h3><p>£4</p></div>`)}`,
  ],
  ["a short page", "<p>Closed</p>"],
])("%s keeps all its content", async (_, content) => {
  expect(await main(framed(content))).toBe(await textOf(content, "a.html", { format: "markdown" }));
});

test("any soup of tags is read without a fault, and no word comes twice", async () => {
  const tags = "p div article main nav table tr td ul li a b pre h1 span svg title tfoot ruby".split(" ");
  const tag = fc.constantFrom(...tags.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} class=share href=a>`]));
  const soup = fc.array(fc.oneof(tag, fc.constant("")), { maxLength: 60, size: "max" });
  await fc.assert(
    fc.asyncProperty(soup, fc.boolean(), async (parts, isArticle) => {
      const html = parts.map((part, at) => part || ` w${at} ${sentence("rye")} `).join("");
      const { content, warnings } = await read((isArticle ? HEAD : "<!doctype html>") + html, "a.html", {
        html: { mainContent: true },
      });
      const words = content.match(/w\d+/g) ?? [];
      expect([warnings, new Set(words).size]).toEqual([[], words.length]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

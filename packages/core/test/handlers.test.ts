import { Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import {
  BodyContentHandler,
  ContentHandlerDecorator,
  DomContentHandler,
  handlerFor,
  LinkContentHandler,
  TeeContentHandler,
  XhtmlContentHandler,
} from "../src/index.js";
import { bytes, emit, parserOf, render, toyParser } from "./toy-formats.js";

const bodyOf = (markup) => /<body>([\s\S]*)<\/body>/.exec(markup)[1];

describe("text", () => {
  test("has list markers", async () => {
    const inner = ["ol", { type: "i", start: "4" }, ["li", "four"], ["li", { "data-marker": "(e)" }, "five"]];
    const task = ["li", ["p", ["input", { type: "checkbox", checked: "" }], "done"], ["p", "more"]];
    expect(await render("text", ["ul", ["li", "a", inner], task])).toBe(
      "- a\n  iv. four\n  (e) five\n- [x] done\n  more\n",
    );
  });

  test("keeps cells in their columns, on one line a row", async () => {
    const table = [
      "table",
      ["tr", ["td", { rowspan: "2" }, "a"], ["td", { colspan: "2" }, ["p", "b"], ["p", "c\td"]], ["td", "e"]],
      "\n ",
      ["tr", ["td"], ["td", ["table", ["tr", ["td", "f"], ["td", "g"]]]], ["td"]],
    ];
    expect(await render("text", table, ["p", "end"])).toBe("a\tb c d\t\te\n\t\tf\tg\nend\n");
  });

  test("gives alt text and LaTeX", async () => {
    const math = ["math", { alttext: "x^2" }, ["mi", "x"]];
    expect(await render("text", ["p", "see", ["img", { alt: "a cat" }], "and ", math, ["br"], "next"])).toBe(
      "see a cat and $x^2$\nnext\n",
    );
  });

  test("stops at the write limit, and a tee's other handler is still closed", async () => {
    const [text, xhtml] = [new BodyContentHandler(7), new XhtmlContentHandler()];
    await expect(
      toyParser().parse(bytes("one\ntwo😀\nmore"), new TeeContentHandler(text, xhtml)),
    ).rejects.toMatchObject({ code: "LIMIT" });
    expect([String(text), text.writeLimitReached]).toEqual(["one\ntwo", true]);
    expect(bodyOf(String(xhtml))).toBe("<p>one</p>\n<p>two😀</p>\n");
  });
});

describe("markup", () => {
  test("XHTML has the metadata in its head", async () => {
    const { content } = await toyParser().extract(bytes("a < b"), { format: "xhtml" });
    expect(content).toMatch(
      /^<\?xml [^>]+>\n<html xmlns="http:\/\/www.w3.org\/1999\/xhtml"><head><meta name="Content-Type" content="text\/plain"\/>/,
    );
    expect(content).toContain("<title>Lines</title>\n</head>\n<body><p>a &lt; b</p>\n</body>");
  });

  test("HTML has a charset and no self-closed tags", async () => {
    const html = await render("html", ["div"], ["br"], ["pre", "\nx"]);
    expect(html).toMatch(/^<!DOCTYPE html>\n<html><head><meta charset="utf-8">/);
    expect(bodyOf(html)).toBe("<div></div>\n<br><pre>\n\nx</pre>\n");
  });

  test("nothing that would run gets through", async () => {
    const xhtml = await render(
      "xhtml",
      ["a", { href: " Java\tScript:alert(1)", onclick: "x", 'a"b': "c", title: '"<\n' }, "]]>\x1b[0m\0\ud800"],
      ["script", "alert(1)"],
      ["img", { src: "data:text/html,x" }],
    );
    expect(bodyOf(xhtml)).toBe('<a title="&quot;&lt;&#10;">]]&gt;[0m\ufffd</a>alert(1)<img/>');
  });

  test("a parser's own frame and its unbalanced events are mended", async () => {
    const parser = parserOf(async (_input, handler, metadata) => {
      handler.startDocument(metadata);
      emit(handler, ["html", ["head", ["title", "mine"]], ["body", ["p", "\ud83d", "\ude00"]]]);
      handler.endElement("p");
      for (const name of ["div", "b"]) handler.startElement(name, {});
      handler.endElement("div");
      handler.startElement("i", {});
    });
    expect(bodyOf((await parser.extract(bytes("x"), { format: "xhtml" })).content)).toBe(
      "<p>😀</p>\n<div><b></b></div>\n<i></i>",
    );
  });
});

describe.each(["text", "markdown", "xhtml", "html"])("%s to a stream", (format) => {
  const source = bytes(`${"é".repeat(999)}\n`.repeat(1000));

  test("is the same text, and waits for a slow reader", async () => {
    const chunks = [];
    let mostWaiting = 0;
    const output = new Writable({
      write(chunk, _encoding, done) {
        chunks.push(chunk);
        mostWaiting = Math.max(mostWaiting, this.writableLength);
        setImmediate(done);
      },
    });
    await toyParser().parse(source, handlerFor(format, { output }));
    expect(String(Buffer.concat(chunks))).toBe((await toyParser().extract(source, { format })).content);
    expect([mostWaiting < 200_000, output.writableEnded]).toEqual([true, false]);
  });

  test("works on a web stream", async () => {
    const chunks = [];
    const output = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    await toyParser().parse(source, handlerFor(format, { output }));
    expect(String(Buffer.concat(chunks))).toBe((await toyParser().extract(source, { format })).content);
    expect(output.locked).toBe(false);
  });

  test("reports a failed write", async () => {
    const output = new Writable({ write: (_chunk, _encoding, done) => done(new Error("full")) });
    await expect(toyParser().parse(bytes("a"), handlerFor(format, { output }))).rejects.toMatchObject({
      code: "HANDLER",
      message: /full/,
    });
  });
});

test("links, a decorator and a DOM", async () => {
  class Shouting extends ContentHandlerDecorator {
    characters(text) {
      super.characters(text.toUpperCase());
    }
  }
  const [links, dom, loud] = [
    new LinkContentHandler(),
    new DomContentHandler(),
    new Shouting(new BodyContentHandler()),
  ];
  const tree = [
    "p",
    "at&t; &amp; ",
    ["a", { href: "a?b&amp;c" }, "the ", ["b", "link"]],
    ["img", { src: "p.png", alt: "pic" }],
  ];
  await parserOf(async (_input, handler) => emit(handler, tree)).parse(
    bytes("x"),
    new TeeContentHandler(links, dom, loud),
  );
  expect(links.links).toMatchObject([
    { element: "a", target: "a?b&amp;c", text: "the link" },
    { element: "img", target: "p.png", text: "pic" },
  ]);
  expect(String(loud)).toBe("AT&T; &AMP; THE LINK pic\n");
  const [paragraph] = dom.document.node.getElementsByTagName("p");
  expect([paragraph.textContent, paragraph.namespaceURI]).toEqual([
    "at&t; &amp; the link",
    "http://www.w3.org/1999/xhtml",
  ]);
  expect(String(dom)).toContain("<p>at&amp;t; &amp;amp; <a");
});

test.each(["text", "markdown"])("%s indents deep lists only so far, and keeps every item", async (format) => {
  let list = ["ul", ["li", "x"]];
  for (let depth = 1; depth < 200; depth++) list = ["ul", ["li", "x", list]];
  const lines = (await render(format, list)).trimEnd().split("\n");
  expect(lines).toEqual(Array.from({ length: 200 }, (_, depth) => `${"  ".repeat(Math.min(depth, 32))}- x`));
});

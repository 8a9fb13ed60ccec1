// Markdown, rendered by a GFM parser, must show what the XHTML of the same events shows.
import { Parser } from "htmlparser2";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { TableGrid } from "../../core/src/events/table-grid.js";
import { proseFlow } from "../../core/src/handlers/flow/reading-flow.js";
import {
  AutoDetectParser,
  ContentHandlerDecorator,
  MarkdownContentHandler,
  TeeContentHandler,
} from "../src/library.js";
import { corpusFiles } from "./corpus-files.js";

/** The GFM parser takes quadratic time on long tables and lists. */
const MAX_MARKDOWN_LENGTH = 60_000;
const STYLES = { b: "b", strong: "b", i: "i", em: "i", cite: "i", s: "s", del: "s", sup: "sup", sub: "sub" };

/** Takes out what GFM has no element for: math, check boxes outside lists, and markers other than decimal numbers. */
class WithinGfm extends ContentHandlerDecorator {
  #hidden = 0;

  startElement(name, { type, "data-marker": marker, ...attributes }) {
    if (this.#hidden > 0 || ["math", "input", "head"].includes(name)) this.#hidden++;
    else super.startElement(name, attributes);
  }

  characters(text) {
    if (this.#hidden === 0) super.characters(text);
  }

  endElement(name) {
    if (this.#hidden > 0) this.#hidden--;
    else super.endElement(name);
  }
}

/** What a reader sees: each character with its column, or else with its styles, heading level and place in a list. */
class Reading {
  seen = [];
  #open = [{ styles: [], lists: 0 }];
  #label = "";

  startElement(name, attributes) {
    const outer = this.#open.at(-1);
    const state = { ...outer };
    this.#open.push(state);
    if (outer.isCode) return;
    if (name === "img" && !attributes.src) this.characters(attributes.alt ?? "");
    else if (name === "ol" || name === "ul") {
      state.lists++;
      state.counter = name === "ol" ? { number: Number(attributes.start ?? 1) - 1 } : undefined;
    } else if (name === "li") this.#startItem(state, attributes);
    else if (outer.column !== undefined) return;
    else if (name === "table") state.grid = new TableGrid();
    else if (name === "tr") state.grid?.startRow();
    else if (name === "td" || name === "th") state.column = state.grid?.place(attributes);
    else if (name === "pre") state.isCode = true;
    else if (/^h[1-6]$/.test(name)) state.heading = name;
    else if (STYLES[name]) state.styles = [...new Set([...outer.styles, STYLES[name]])].sort();
  }

  characters(text) {
    const { column, isCode, styles, heading = "", lists, item = "" } = this.#open.at(-1);
    const marks = column !== undefined ? `column ${column}` : isCode ? "code" : `${styles} ${heading} ${lists} ${item}`;
    const visible = text.replace(/[\s•]/g, "");
    if (!visible) return;
    for (const character of this.#label + visible) this.seen.push(`${character} ${marks}`);
    this.#label = "";
  }

  endElement(name) {
    this.#open.pop();
    if (name === "li") this.#label = "";
  }

  /** In a cell, an item's number is text. */
  #startItem(state, { value }) {
    const { counter } = state;
    state.lists ||= 1;
    if (counter) counter.number = Number(value ?? counter.number + 1);
    state.item = counter?.number;
    // What follows it directly in the list belongs to it.
    this.#open.at(-2).item = state.item;
    this.#label = counter && state.column !== undefined ? `${counter.number}.` : "";
  }
}

function render(markdown) {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const reading = new Reading();
  new Parser({
    // The parser gives a picture whose address has an unknown scheme an empty one.
    onopentag: (name, attributes) => reading.startElement(name, { ...attributes, src: "given" }),
    onclosetag: (name) => reading.endElement(name),
    ontext: (text) => reading.characters(text),
  }).end(html);
  return reading.seen;
}

function differenceOf(expected, found) {
  let at = 0;
  while (at < expected.length && expected[at] === found[at]) at++;
  if (at === expected.length && at === found.length) return undefined;
  const around = (seen) =>
    `${seen
      .slice(Math.max(0, at - 20), at + 20)
      .map((each) => each.split(" ")[0])
      .join("")} (${seen[at]})`;
  return `${around(expected)} became ${around(found)}`;
}

test("the Markdown of the whole corpus renders as its XHTML", { timeout: 1_800_000 }, async () => {
  const faults = [];
  let compared = 0;
  for (const { path, options } of corpusFiles()) {
    const markdown = new MarkdownContentHandler({ writeLimit: MAX_MARKDOWN_LENGTH });
    const xhtml = new Reading();
    const handler = new WithinGfm(new TeeContentHandler(proseFlow(xhtml), markdown));
    const result = await AutoDetectParser.parse(path, handler, undefined, options).catch(({ code }) => {
      expect(code).not.toBe("HANDLER");
    });
    if (!result && !markdown.writeLimitReached) continue;
    const found = render(String(markdown));
    // Of a long document only the start is compared, well short of where it was cut.
    const length = result ? undefined : Math.floor(0.9 * found.length);
    const difference = differenceOf(xhtml.seen.slice(0, length), found.slice(0, length));
    if (difference) faults.push(`${path}: ${difference}`);
    compared++;
  }
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(50);
});

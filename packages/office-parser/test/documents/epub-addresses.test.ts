import { Metadata } from "@quern/core";
import { parseXml } from "@quern/toolkit/xml";
import { expect, test } from "vitest";
import { readPublication } from "../../src/epub/publication.js";

test("a chapter's address may have a fragment, and its name a number sign", () => {
  const items =
    '<item id="a" href="a.html#top"/><item id="b" href="b#2.html"/><itemref idref="a"/><itemref idref="b"/>';
  const names = ["book.opf", "a.html", "b#2.html"];
  const parts = {
    names,
    find: (name) => (names.includes(name) ? { xml: () => parseXml(`<package>${items}</package>`) } : undefined),
  };
  expect(readPublication(parts, new Metadata(), {}).spine.map(({ part }) => part)).toEqual(["a.html", "b#2.html"]);
});

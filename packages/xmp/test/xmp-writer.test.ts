import fc from "fast-check";
import { expect, test } from "vitest";
import { parseXmp } from "../src/xmp.js";
import { updateXmp, xmpValues } from "../src/xmp-writer.js";

const packet = (descriptions) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:own="urn:own">${descriptions}</r:RDF></x:xmpmeta>`;
const update = (text, changes) =>
  Buffer.from(updateXmp(text && Buffer.from(text), new Map(Object.entries(changes)))).toString();

test("any text comes back, entities and markup included", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("AT&T;", "&amp;", "&#65;", "&lt;", "]]>", "<a b='c'>", "a\r\nb"),
  );
  const text = fc.array(piece).map((pieces) => `[${pieces.join("")}]`);
  const property = fc.property(text, fc.array(text, { minLength: 1 }), (title, creators) => {
    const properties = parseXmp(update(undefined, { "dc:title": [title], "dc:creator": creators }));
    expect(Object.fromEntries(properties)).toEqual({
      "dc:title": xmpValues("dc:title", [title]),
      "dc:creator": xmpValues("dc:creator", creators),
    });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("removes a property in either form and under any prefix, and keeps every other byte", () => {
  const kept = "<!-- <d:title/> --><own:title>&#65;</own:title><own:part><r:Description d:title='inner'/></own:part>";
  const old = packet(`<r:Description own:a = 'x>y' d:title="old">${kept}<d:rights><r:Alt/></d:rights></r:Description>`);
  expect(update(old, { "dc:title": null, "dc:rights": null })).toBe(
    packet(`<r:Description own:a = 'x>y'>${kept}</r:Description>`),
  );
});

test("describes the same resource, and does not grow when it is changed again", () => {
  const once = update(packet('<r:Description r:about="uuid:1" own:a="b"/>'), { "dc:title": ["one"] });
  expect(once).toContain('rdf:about="uuid:1"');
  expect(update(once, { "dc:title": ["two"] })).toBe(once.replace(">one<", ">two<"));
});

test("adds to RDF that is one empty element", () => {
  expect(parseXmp(update(packet("").replace("></r:RDF>", "/>"), { "xmp:Label": ["red"] })).get("xmp:Label")).toEqual([
    "red",
  ]);
});

test("refuses a packet that is cut short", () => {
  expect(() => update(packet("").slice(0, 90), { "dc:title": null })).toThrow(/XMP is damaged/);
});

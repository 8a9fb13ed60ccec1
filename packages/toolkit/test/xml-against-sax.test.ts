import { QuernError } from "@quern/core";
import sax from "sax";
import { expect, it, vi } from "vitest";
import { SaxXmlReader } from "../src/sax-xml.js";
import { XmlReader } from "../src/xml.js";

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % below;
  };
}

const TEXTS = ["word", " ", "é", "日本", "𝒙", "&amp;", "&#x1F600;", "&lt;", ">", "]]", "--", "/"];
const OTHERS = ["<!-- <a> - -->", "<?pi a>b ?>", "<![CDATA[<é>]] &amp;]]>", "\n"];
const NAMES = ["a", "p:b", "q:é", "long-name.1", "xnn", "xmlnot"];

function randomElement(random, depth) {
  const pick = (all) => all[random(all.length)];
  const some = (most, make) => Array.from({ length: random(most) }, make).join("");
  const name = pick(NAMES);
  const space = () => pick(["", "", " ", "\n"]);
  const attribute = (key) => {
    const quote = pick(['"', "'"]);
    return ` ${key}${space()}=${space()}${quote}${some(4, () => pick(TEXTS))}${quote}`;
  };
  const declared =
    depth === 0 || random(5) === 0 ? ` xmlns:p="urn:${random(3)}" xmlns:q='urn:q' xmlns="urn:d${random(2)}"` : "";
  const tag =
    name +
    declared +
    NAMES.filter(() => random(4) === 0)
      .map(attribute)
      .join("") +
    space();
  if (depth > 4 || (depth > 0 && random(4) === 0)) return `<${tag}/>`;
  const content = some(7, () =>
    [() => pick(TEXTS), () => pick(OTHERS), () => randomElement(random, depth + 1)][random(3)](),
  );
  return `<${tag}>${content}</${name}${space()}>`;
}

const describeTag = ({ uri, local }, attributes) =>
  `⟦${uri} ${local} ${attributes.map((each) => `${each.uri} ${each.local}=${each.value}`)}⟧`;

function bySax(xml) {
  let events = "";
  const parser = sax.parser(true, { xmlns: true });
  parser.onopentag = (tag) => {
    events += describeTag(
      tag,
      Object.values(tag.attributes).filter(({ prefix }) => prefix !== "xmlns"),
    );
  };
  parser.ontext = parser.oncdata = (text) => (events += text);
  parser.onclosetag = () => (events += "⟦/⟧");
  parser.write(xml).close();
  return events;
}

function inPieces(source, random, options = {}, Reader = XmlReader) {
  let events = "";
  let depth = 0;
  const open = (_name, tag) => {
    depth++;
    for (const { name, value } of tag.attributes()) if (!("onError" in options)) expect(tag.attr(name)).toBe(value);
    events += describeTag(tag, tag.attributes());
  };
  // Outside the root, white space is kept only beside other text, and so depends on where the chunks end.
  const text = (more) => (events += depth > 0 ? more : more.replace(/\s/g, ""));
  const close = () => {
    depth--;
    events += "⟦/⟧";
  };
  const reader = new Reader({ open, text, close }, options);
  for (let at = 0, size = 0; at < source.length; at += size) {
    size = 1 + random(12);
    reader.write(source.slice(at, at + size));
  }
  reader.end();
  return events;
}

it("gives the events that sax gives, wherever the chunks end", () => {
  const random = seeded(1);
  for (let round = 0; round < 300; round++) {
    const xml = randomElement(random, 0);
    expect(inPieces(Buffer.from(xml), random), xml).toBe(bySax(xml));
    expect(inPieces(xml, random, { prefixes: new Map([["urn:q", "z"]]) }), xml).toBe(bySax(xml));
  }
});

it("fails only with a QuernError on damaged XML, and not at all when errors are tolerated", () => {
  const random = seeded(2);
  for (let round = 0; round < 1000; round++) {
    const bytes = Buffer.from(randomElement(random, 0));
    for (let left = 3; left > 0; left--) bytes[1 + random(bytes.length - 1)] = `<>"'=/&! \xc3`.charCodeAt(random(10));
    expect(inPieces(bytes, random, { onError() {} })).toBe(inPieces(bytes, () => 1e6, { onError() {} }));
    try {
      inPieces(bytes, random, { onError: undefined });
    } catch (error) {
      expect(error).toBeInstanceOf(QuernError);
    }
  }
});

const DOCTYPE = `<?xml version="1.0"?>\r\n<!DOCTYPE a [<!-- ' --><!ENTITY e "x&#33;\r\n]>"><!ENTITY f SYSTEM 'f'>]>`;
const INSERTIONS = [..."<>\"'=/&!;] \t\r", "\r\n", "< ", "&e;", "&f;", "&nbsp;", "&#10;", "</a>", "<b>", "<!x>", "--"];

it("gives the same events and errors with sax as its tokeniser, whatever the damage to the elements", () => {
  const random = seeded(3);
  const pick = (all) => all[random(all.length)];
  for (let round = 0; round < 2000; round++) {
    const characters = [...randomElement(random, 0)];
    for (let left = random(4); left > 0; left--)
      characters.splice(random(characters.length), random(2), pick(INSERTIONS));
    const xml =
      pick(["", DOCTYPE, "<!DOCTYPE a [<b>]>"]) +
      characters.slice(0, round % 7 ? undefined : random(characters.length)).join("");
    const [ours, bySax] = [XmlReader, SaxXmlReader].map((Reader) => {
      const errors = new Set();
      const options = {
        onError: (reason) => errors.add(reason),
        entity: (name, isExternal) => `[${name} ${isExternal}]`,
      };
      return [inPieces(xml, random, options, Reader), errors];
    });
    expect(bySax, JSON.stringify(xml)).toEqual(ours);
  }
});

it("leaves all of a sound document to sax", () => {
  const random = seeded(4);
  const write = vi.spyOn(XmlReader.prototype, "write");
  for (let round = 0; round < 100; round++) inPieces(DOCTYPE + randomElement(random, 0), random, {}, SaxXmlReader);
  expect(write.mock.calls.join("")).toBe("");
  write.mockRestore();
});

it("keeps the limits with sax, and passes on a long text before it ends", () => {
  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
  const read = (xml) => () => new SaxXmlReader({}).write(xml);
  expect(read(`<!DOCTYPE a [<!ENTITY e0 "x">${levels}]><a>&e12;</a>`)).toThrow(/limits\.expansionRatio/);
  expect(read("<a>".repeat(600))).toThrow(/limits\.elementDepth/);

  let length = 0;
  const reader = new SaxXmlReader({ text: (text) => (length += text.length) });
  for (const piece of ["<a>", ...Array(40).fill("x".repeat(50_000))]) reader.write(piece);
  expect(length).toBe(2_000_000);
});

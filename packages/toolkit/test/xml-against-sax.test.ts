import { QuernError } from "@quern/core";
import sax from "sax";
import { expect, it } from "vitest";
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

function inPieces(source, random, options = {}) {
  let events = "";
  const open = (_name, tag) => {
    for (const { name, value } of tag.attributes()) if (!("onError" in options)) expect(tag.attr(name)).toBe(value);
    events += describeTag(tag, tag.attributes());
  };
  const reader = new XmlReader({ open, text: (text) => (events += text), close: () => (events += "⟦/⟧") }, options);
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

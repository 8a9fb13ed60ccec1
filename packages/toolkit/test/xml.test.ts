import { DEFAULT_LIMITS } from "@quern/core";
import { describe, expect, it } from "vitest";
import { parseXml, readXml, XmlReader } from "../src/xml.js";

const codeOf = (run) => {
  try {
    run();
  } catch (error) {
    return error.code;
  }
  return undefined;
};

describe("XML", () => {
  it("counts the memory of a tree past its millionth element", () => {
    let counted = 0;
    const countWork = (steps) => {
      counted += steps;
    };
    parseXml(`<a>${"<b/>".repeat(999_999)}</a>`, { countWork });
    expect(counted).toBe(0);
    parseXml(`<a>${"<b/>".repeat(1_100_000)}</a>`, { countWork });
    expect(counted / 1024 / 100_000).toBeCloseTo(1, 1);
  });

  it("reports known namespaces under their usual prefixes", () => {
    const prefixes = new Map([
      ["urn:word", "w"],
      ["urn:sheet", ""],
    ]);
    const root = parseXml(
      `<x:a xmlns:x="urn:word" xmlns:w="urn:other" x:v="1" v="2"><w:b/><s:c xmlns:s="urn:sheet"/><d xmlns="urn:word"/><e/></x:a>`,
      { prefixes },
    );
    expect([root.name, root.attr("w:v"), root.attr("v")]).toEqual(["w:a", "1", "2"]);
    expect(root.elements().map((each) => each.name)).toEqual(["?w:b", "c", "w:d", "e"]);
  });

  it("skips and collects elements", () => {
    const seen = [];
    readXml("<a><b>no<c/></b><d>x<e>y</e></d>z</a>", {
      open(name, tag) {
        seen.push(`${name}${tag.depth}`);
        if (name === "b") tag.skip();
        if (name === "d") tag.collect();
      },
      text: (text) => seen.push(text),
      close: (name) => seen.push(`/${name}`),
      element: (element) => seen.push(element.text),
    });
    expect(seen).toEqual(["a1", "b2", "d2", "xy", "z", "/a"]);
  });

  it.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff<a>é€</a>")],
    ["UTF-16LE", Buffer.from("\ufeff<a>é€</a>", "utf16le")],
    ["UTF-16BE without a mark", Buffer.from("<a>é€</a>", "utf16le").swap16()],
    ["a declared encoding", Buffer.from(`<?xml version="1.0" encoding="Windows-1252"?><a>\xe9\x80</a>`, "latin1")],
    ["UTF-8 declared as UTF-16", Buffer.from(`<?xml version="1.0" encoding="UTF-16"?><a>é€</a>`)],
  ])("reads %s, a byte at a time", (_name, bytes) => {
    let text = "";
    const reader = new XmlReader({ text: (more) => (text += more) });
    for (const byte of bytes) reader.write(Uint8Array.of(byte));
    reader.end();
    expect(text).toBe("é€");
  });

  it("expands internal entities and never external ones", () => {
    const xml = `<!DOCTYPE a [<!ENTITY i "in&#33;"><!ENTITY j "&i;&i;"><!ENTITY e SYSTEM "secret.txt">]><a v="&i;">&j;&e;&lt;&#x41;</a>`;
    const root = parseXml(xml);
    expect([root.attr("v"), root.text]).toEqual(["in!", "in!in!&e;<A"]);
    expect(parseXml(xml, { entity: (name, isExternal) => `[${name} ${isExternal}]` }).text).toContain("[e true]");
  });

  it("bounds entities and depth", () => {
    const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
    expect(codeOf(() => parseXml(`<!DOCTYPE a [<!ENTITY e0 "x">${levels}]><a>&e12;</a>`))).toBe("LIMIT");
    expect(codeOf(() => parseXml(`<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>`))).toBe("CORRUPT");
    const repeated = `<!DOCTYPE a [<!ENTITY e "${"x".repeat(1e6)}">]><a>&e;&e;&e;</a>`;
    expect(() => parseXml(repeated)).toThrow(/limits\.expansionRatio/);
    expect(codeOf(() => parseXml(repeated, { limits: { ...DEFAULT_LIMITS, expansionRatio: 500 } }))).toBeUndefined();
    expect(codeOf(() => parseXml("<a><a><a/></a></a>", { limits: { ...DEFAULT_LIMITS, elementDepth: 2 } }))).toBe(
      "LIMIT",
    );
  });

  it.each(["", "words", "<a>", "<a><b></a>", "<a b=1/>", "<a><!-- </a>"])("finds %j damaged", (xml) => {
    expect(codeOf(() => parseXml(xml))).toBe("CORRUPT");
  });
});

describe("XML with errors tolerated", () => {
  const read = (xml) => {
    const [seen, errors] = [[], []];
    const handler = {
      open: (name) => seen.push(`[${name}`),
      text: (text) => seen.push(text),
      close: () => seen.push("]"),
    };
    readXml(xml, handler, { onError: (reason) => errors.push(reason) });
    return [seen.join(""), errors.length];
  };

  it.each([
    ["<a>1 < 2 & 3</a>", "[a1 < 2 & 3]", 1],
    ["<a><b>x</a>", "[a[bx]]", 1],
    ["<a>x</b>y</a>", "[axy]", 1],
    ["<a>x<b c=1>y</b></a>", "[ax[by]]", 1],
    ["<a>x</a><b>y</b>", "[ax][by]", 1],
    ["<a><b>x<c d='", "[a[bx]]", 1],
    ["<a><![CDATA[x", "[ax]", 1],
    ["<p:a v='<'>x</p:a >", "[p:ax]", 0],
  ])("keeps the text of %s", (xml, events, errors) => {
    expect(read(xml)).toEqual([events, errors]);
  });

  it("hands over what there is of a tree before it throws", () => {
    const seen = [];
    const handler = { open: (_name, tag) => tag.collect(), element: (element) => seen.push(element.text) };
    expect(codeOf(() => readXml("<a><b>one</b><b>tw", handler))).toBe("CORRUPT");
    expect(seen).toEqual(["onetw"]);
  });
});

import { expect, test } from "vitest";
import { Keys, Metadata } from "../src/index.js";
import { box, bytes, parserOf, toyParser } from "./toy-formats.js";

const nested = bytes(box(["dir/inner.box", box(["a.txt", "alpha"], ["bad.txt", "BOOM"])], [null, "beta"]));

test("inline: content under each name, and warnings with their paths", async () => {
  const doc = await toyParser().extract(nested);
  expect(doc.content).toBe("dir/inner.box\na.txt\nalpha\nbad.txt\nbeta\n");
  expect(doc.embedded).toEqual([]);
  expect(doc.warnings).toMatchObject([{ code: "PARSER_FAULT", where: "/inner.box/bad.txt" }]);
});

test("one file that is attached over and over counts as expansion, as far as it is read", async () => {
  const source = Buffer.alloc(2 ** 20, "BIG[");
  const attaching = (parse) =>
    parserOf(async (_input, handler, _metadata, context) => {
      for (let count = 0; count < 100; count++) await context.embed({ source }, handler);
    })
      .register({
        mediaTypes: [{ type: "application/x-big", signatures: [{ bytes: "BIG[" }] }],
        parsers: [{ name: "big", types: ["application/x-big"], parse }],
      })
      .extract(bytes("x"));
  await expect(attaching((input) => input.bytes())).rejects.toThrow(/limits\.expansionRatio/);
  expect((await attaching((input) => input.peek(100))).warnings).toEqual([]);
});

test("separate: a tree, in which a bad attachment costs only itself", async () => {
  const doc = await toyParser().extract(nested, { embedded: "separate", digest: "sha256" });
  const [inner, unnamed] = doc.embedded;
  expect([doc.content, doc.warnings, unnamed.name, unnamed.content]).toEqual(["", [], "embedded-2.txt", "beta\n"]);
  expect(inner.metadata.get(Keys.internalPath)).toBe("dir/inner.box");
  expect(inner.embedded.map(({ content, warnings }) => [content, warnings.length])).toEqual([
    ["alpha\n", 0],
    ["", 1],
  ]);
  expect(inner.embedded[0].metadata.get(Keys.embeddedPath)).toBe("/inner.box/a.txt");
  expect(inner.embedded[1].sha256).toMatch(/^[0-9a-f]{64}$/);
});

test.each([
  ["inline", ["/inner.box", "/inner.box/a.txt", "/inner.box/bad.txt", "/embedded-2.txt"]],
  ["skip", ["/inner.box", "/embedded-2.txt"]],
])("onEmbedded gets the bytes with embedded: %s", async (embedded, paths) => {
  const seen = new Map();
  const onEmbedded = async (file) => void seen.set(file.path, new TextDecoder().decode(await file.bytes()));
  const doc = await toyParser().extract(nested, { embedded, onEmbedded });
  expect([...seen.keys()]).toEqual(paths);
  expect(seen.get("/embedded-2.txt")).toBe("beta");
  expect(doc.content.includes("alpha")).toBe(embedded === "inline");
});

test("a picture without text leaves no trace in the content", async () => {
  const doc = await toyParser().extract(bytes(box(["p.gif", "GIF89a", "INLINE"])), { format: "xhtml" });
  expect(doc.content).toContain("<body></body>");
});

test("a document nested too deep is a warning that names the limit", async () => {
  const doc = await toyParser().extract(nested, { limits: { embeddedDepth: 1 } });
  expect(doc.content).toBe("dir/inner.box\nbeta\n");
  expect(doc.warnings[0]).toMatchObject({ code: "LIMIT", where: "/inner.box/a.txt", message: /limits.embeddedDepth/ });
});

const outerOf = (parse) => toyParser().register({ name: "outer", types: ["image/gif"], parse });

test("include makes another format the document's own text", async () => {
  const parser = outerOf((_input, handler, _metadata, context) =>
    context.include({ source: bytes("body"), type: "text/plain" }, handler),
  );
  const doc = await parser.extract(bytes("GIF89a"), { embedded: "skip" });
  expect([doc.content, doc.metadata.has(Keys.title), String(doc.type)]).toEqual(["body\n", false, "image/gif"]);
});

test("an embedded stream is closed when the parse ends early", async () => {
  let closed = false;
  async function* endless() {
    try {
      for (;;) yield bytes("text\n".repeat(2000));
    } finally {
      closed = true;
    }
  }
  const parser = outerOf((_input, handler, _metadata, context) => context.embed({ source: endless() }, handler));
  parser.register({
    name: "wordy",
    types: ["text/plain"],
    parse: async (_input, handler) => handler.characters("too long"),
  });
  await expect(parser.extract(bytes("GIF89a"), { limits: { outputCharacters: 20 } })).rejects.toMatchObject({
    code: "LIMIT",
  });
  expect(closed).toBe(true);
});

test("a document cannot name a file on this machine", async () => {
  const parser = outerOf((_input, handler, _metadata, context) =>
    context.embed({ source: import.meta.filename }, handler),
  );
  const doc = await parser.extract(bytes("GIF89a"));
  expect([doc.content, doc.warnings.map(({ code }) => code)]).toEqual(["", ["CONFIG"]]);
});

test("what a document says of itself replaces what its container says", async () => {
  const parser = parserOf(async (_input, handler, metadata, context) => {
    const known = new Metadata({ "dcterms:modified": "2001-01-01", "dc:creator": "Container", "zip:comment": "kept" });
    if (context.depth === 0) return context.embed({ source: bytes("inner"), metadata: known }, handler);
    metadata.add(Keys.modified, "2002-02-02").add(Keys.creator, "A").add(Keys.creator, "B");
  });
  const [inner] = (await parser.extract(bytes("outer"), { embedded: "separate" })).embedded;
  expect(inner.metadata.toJSON()).toMatchObject({
    "dcterms:modified": "2002-02-02",
    "dc:creator": ["A", "B"],
    "zip:comment": "kept",
  });
});

// Small formats for testing the framework without any real parser.
import { AutoDetectParser, Keys, XhtmlWriter } from "../src/index.js";

export const bytes = (text) => new TextEncoder().encode(text);

export const linesParser = {
  name: "lines",
  types: ["text/plain"],
  async parse(input, handler, metadata, context) {
    metadata.set(Keys.title, "Lines");
    if (context.metadataOnly) return;
    const out = XhtmlWriter.on(handler);
    let text = "";
    const decoder = new TextDecoder();
    for await (const chunk of input.chunks()) text += decoder.decode(chunk, { stream: true });
    const lines = text.split("\n");
    for (const [index, line] of lines.entries()) {
      if (line === "BOOM") throw new Error("boom");
      out.element("p", line);
      context.progress("line", index + 1, lines.length);
      await out.drain();
    }
  },
};

/** `BOX` and a JSON list of [name, content, role]. */
export const box = (...entries) => `BOX${JSON.stringify(entries)}`;

export const boxPlugin = {
  mediaTypes: [{ type: "application/x-box", extensions: ["box"], signatures: [{ bytes: "BOX[" }] }],
  parsers: [
    {
      name: "box",
      types: ["application/x-box"],
      async parse(input, handler, _metadata, context) {
        for (const [name, content, role] of JSON.parse(new TextDecoder().decode(await input.bytes()).slice(3))) {
          await context.embed({ name: name ?? undefined, role, source: () => bytes(content) }, handler);
        }
      },
    },
  ],
};

export const toyParser = () => new AutoDetectParser([linesParser, boxPlugin]);

/** A parser of plain text that runs `parse`. */
export const parserOf = (parse) => new AutoDetectParser([{ name: "test", types: ["text/plain"], parse }]);

/** Writes a tree of `[name, attributes?, ...children]` and strings. */
export function emit(handler, node) {
  if (typeof node === "string") return handler.characters(node);
  const [name, ...rest] = node;
  const attributes = typeof rest[0] === "object" && !Array.isArray(rest[0]) ? rest.shift() : {};
  handler.startElement(name, attributes);
  for (const child of rest) emit(handler, child);
  handler.endElement(name);
}

export async function render(format, ...nodes) {
  const parser = parserOf(async (_input, handler) => {
    for (const node of nodes) emit(handler, node);
  });
  return (await parser.extract(bytes("x"), { format })).content;
}

/** Sends the nodes to `handler` as a whole document, and returns the handler. */
export async function handle(handler, ...nodes) {
  await parserOf(async (_input, out) => {
    for (const node of nodes) emit(out, node);
  }).parse(bytes("x"), handler);
  return handler;
}

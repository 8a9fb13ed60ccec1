import { existsSync, readFileSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { PassThrough, Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import {
  BodyContentHandler,
  Keys,
  lazyParser,
  Metadata,
  passwordError,
  QuernError,
  XhtmlContentHandler,
} from "../src/index.js";
import { box, bytes, linesParser, parserOf, toyParser } from "./toy-formats.js";

describe("the way through", () => {
  test("fills the handler and the metadata", async () => {
    const [handler, metadata] = [new BodyContentHandler(), new Metadata()];
    await toyParser().parse(Readable.from([bytes("one\n"), bytes("two")]), handler, metadata, { name: "a.txt" });
    expect(String(handler)).toBe("one\ntwo\n");
    expect(metadata.toJSON()).toEqual({
      resourceName: "a.txt",
      "Content-Type": "text/plain",
      "Content-Length": "7",
      "quern:parsed-by": "lines",
      "dc:title": "Lines",
    });
  });

  test("a type without a parser gives its type, its size and a warning", async () => {
    const doc = await toyParser().extract(Readable.from([Buffer.from("GIF89a"), Buffer.alloc(20_000)]));
    expect([String(doc.type), doc.metadata.get(Keys.contentLength), doc.content]).toEqual(["image/gif", 20_006, ""]);
    expect(doc.warnings.map(({ code }) => code)).toEqual(["NO_PARSER"]);
  });

  test("the latest parser for a type wins, and a parent's parser serves its children", async () => {
    const parser = toyParser().register({ ...linesParser, name: "later" });
    expect(parser.parserFor("text/x-anything")?.name).toBe("later");
    expect(parser.parserFor("image/png")).toBeUndefined();
  });

  test("a lazy parser is loaded once, and only when needed", async () => {
    let loads = 0;
    const load = async () => ++loads && linesParser;
    const parser = toyParser().register(lazyParser({ name: "lazy", types: ["text/plain"], load }));
    await parser.detect(bytes("a"));
    expect(loads).toBe(0);
    await parser.extract(bytes("a"));
    await parser.extract(bytes("a"));
    expect(loads).toBe(1);
  });

  test("reports progress with the embedded path", async () => {
    const seen = [];
    await toyParser().extract(bytes(box(["a.txt", "1\n2"])), { onProgress: (progress) => seen.push(progress) });
    expect(seen).toEqual([1, 2].map((done) => ({ unit: "line", done, total: 2, path: "/a.txt" })));
  });

  test("asks a password function with the metadata", async () => {
    const parser = parserOf(async (_input, handler, _metadata, context) => {
      const password = await context.password();
      if (password !== "for a.txt") throw passwordError(password);
      handler.characters("open");
    });
    const password = async (metadata) => `for ${metadata.get("resourceName")}`;
    expect((await parser.extract(bytes("x"), { name: "a.txt", password })).content).toBe("open\n");
    await expect(parser.extract(bytes("x"), { name: "a.txt" })).rejects.toThrow(
      /^a.txt: it is protected by a password/,
    );
    await expect(parser.extract(bytes("x"), { password: "no" })).rejects.toThrow(/password is wrong/);
  });

  test("readMetadata does not wait for the rest of a stream", async () => {
    const stream = new PassThrough();
    stream.write("text ".repeat(20_000));
    expect((await toyParser().readMetadata(stream)).get(Keys.title)).toBe("Lines");
  });
});

describe("errors", () => {
  test.each([
    ["a missing file", "no-such-file.txt", {}, "IO", /^no-such-file.txt: cannot open it: there is no such file/],
    ["a folder", tmpdir(), {}, "IO", /is a folder/],
    ["a web address", new URL("https://example.invalid/a"), {}, "CONFIG", /does not read from the network/],
    ["a number", 5, {}, "CONFIG", /source must be/],
    ["a stream of strings", Readable.from(["a"]), {}, "CONFIG", /must give bytes/],
    ["an unknown format", bytes("a"), { format: "pdf" }, "CONFIG", /use text, markdown/],
    ["an unknown limit", bytes("a"), { limits: { size: 1 } }, "CONFIG", /no limit size/],
    [
      "a parser's own error",
      bytes("BOOM"),
      { name: "b.txt" },
      "PARSER_FAULT",
      /^b.txt: the lines parser failed \(boom\)/,
    ],
  ])("%s", async (_what, source, options, code, message) => {
    const error = await toyParser()
      .extract(source, options)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(QuernError);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });

  test("a stream that breaks is an IO error, even if the parser goes on", async () => {
    async function* breaking() {
      yield bytes("a".repeat(100_000));
      throw new Error("cable pulled");
    }
    const parser = parserOf(async (input) => void (await input.bytes().catch(() => {})));
    await expect(parser.extract(breaking())).rejects.toMatchObject({ code: "IO", message: /cable pulled/ });
  });

  test("the output is closed after a failure", async () => {
    const handler = new XhtmlContentHandler();
    const parser = parserOf(async (_input, out) => {
      out.startElement("div", {});
      out.characters("so far");
      throw new QuernError("CORRUPT", "broken");
    });
    await expect(parser.parse(bytes("x"), handler)).rejects.toMatchObject({ code: "CORRUPT" });
    expect(String(handler)).toMatch(/<div>so far<\/div>\n<\/body>\n<\/html>\n$/);
  });

  test("a handler's fault ends the parse, even from inside an attachment", async () => {
    const cause = new Error("mine");
    const handler = { startElement() {}, endElement() {}, characters: (text) => text === "deep" && assertNever() };
    const assertNever = () => {
      throw cause;
    };
    await expect(toyParser().parse(bytes(box(["a.txt", "deep"])), handler)).rejects.toMatchObject({
      code: "HANDLER",
      cause,
    });
  });
});

describe("limits and aborts", () => {
  const swallowing = (act) =>
    parserOf(async (_input, handler, _metadata, context) => {
      try {
        act(handler, context);
      } catch {}
    });

  test.each([
    ["inputBytes", toyParser(), bytes("abcdef")],
    ["inputBytes", toyParser(), Readable.from([bytes("abcdef")])],
    ["embeddedCount", toyParser(), bytes(box(...Array(6).fill(["a", "b"])))],
    ["outputCharacters", swallowing((handler) => handler.characters("abcdef")), bytes("x")],
    ["expandedBytes", swallowing((_handler, context) => context.countExpanded(6)), bytes("x")],
    ["inputBytes", swallowing((_handler, context) => context.countInput(6)), bytes("x")],
    ["expansionRatio", swallowing((handler) => handler.characters("a".repeat(2 ** 26))), bytes("x")],
    ["expansionRatio", swallowing((_handler, context) => context.countExpanded(2 ** 26)), bytes("x")],
    [
      "expansionRatio",
      swallowing((handler) => {
        handler.startElement("table", {});
        for (let row = 0; row < 3000; row++) {
          handler.startElement("tr", {});
          for (const colspan of ["16000", "1"]) handler.element("td", "a", { colspan });
          handler.endElement("tr");
        }
      }),
      bytes("x"),
    ],
    [
      "elementDepth",
      parserOf(async (_input, handler) => [..."123456"].map(() => handler.startElement("div", {}))),
      bytes("x"),
    ],
  ])("%s is refused by name", async (limit, parser, source) => {
    const error = await parser.extract(source, { limits: { [limit]: 5 } }).catch((thrown) => thrown);
    expect([error.code, error.message.endsWith(`raise limits.${limit}`)]).toEqual(["LIMIT", true]);
  });

  test("a parser that never returns is a TIMEOUT", async () => {
    const parser = parserOf(() => new Promise(() => {}));
    await expect(parser.extract(bytes("x"), { limits: { timeMs: 20 } })).rejects.toMatchObject({ code: "TIMEOUT" });
  });

  test("an abort reaches a parser that only drains", async () => {
    const parser = parserOf(async (_input, handler) => {
      for (;;) await handler.drain();
    });
    await expect(parser.extract(bytes("x"), { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      code: "ABORTED",
    });
  });

  test("an abort leaves a stalled stream usable", async () => {
    const stream = new PassThrough();
    await expect(toyParser().extract(stream, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      code: "ABORTED",
    });
    stream.end("later");
    expect(String(Buffer.concat(await stream.toArray()))).toBe("later");
  });
});

describe("input", () => {
  test("a large stream is spooled to a private file that is then removed", async () => {
    async function* large() {
      const reused = new Uint8Array(2 ** 20);
      for (let index = 0; index < 20; index++) yield reused.fill(65 + index);
    }
    let path: string;
    await parserOf(async (input) => {
      const access = await input.randomAccess();
      expect([...access.read(2 ** 20 - 1, 2), ...access.read(access.size - 1, 9)]).toEqual([65, 66, 84]);
      expect([-1, access.size, Number.NaN].map((offset) => access.read(offset, 4).length)).toEqual([0, 0, 0]);
      path = await input.path();
      if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
    }).extract(large());
    expect(existsSync(path)).toBe(false);
  });

  test("bytes get a real path on request", async () => {
    const parser = parserOf(async (input, handler) => handler.characters(readFileSync(await input.path(), "utf8")));
    expect((await parser.extract(bytes("on disk"))).content).toBe("on disk\n");
  });

  test("the digest covers a stream that the parser did not finish", async () => {
    const doc = await parserOf(async () => {}).extract(Readable.from([bytes("a"), bytes("bc")]), { digest: "sha256" });
    expect(doc.sha256).toBe("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  });
});

test("a subclass of QuernError is told from other QuernErrors", () => {
  class Own extends QuernError {}
  const [own, plain] = [new Own("IO", "a"), new QuernError("IO", "b")];
  expect([own instanceof Own, own instanceof QuernError, plain instanceof Own]).toEqual([true, true, false]);
});

test("a file that is not what its name says is told so", async () => {
  const { warnings } = await toyParser().extract(Uint8Array.of(7, 1, 156, 0, 2), { name: "a.pdf" });
  expect(warnings).toMatchObject([{ code: "NO_PARSER", message: expect.stringMatching(/name says application\/pdf/) }]);
});

test("a document that a limit has made unreadable names the limit", async () => {
  const parser = parserOf(async (_input, _handler, _metadata, context) => {
    context.warn("LIMIT", "raise limits.elementDepth");
    throw new QuernError("CORRUPT", "no page can be found");
  });
  await expect(parser.extract(bytes("x"))).rejects.toMatchObject({
    code: "LIMIT",
    message: "raise limits.elementDepth",
  });
});

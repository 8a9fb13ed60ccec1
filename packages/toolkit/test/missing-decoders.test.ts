import { afterAll, expect, test, vi } from "vitest";
import { createDecoder, decode } from "../src/charset/decode.js";

afterAll(() => vi.unstubAllGlobals());

test("charsets are decoded where the runtime lacks their decoders, as Bun 1.3 does", () => {
  vi.stubGlobal(
    "TextDecoder",
    class extends TextDecoder {
      constructor(label = "utf-8") {
        if (label !== "utf-8") throw new RangeError(`Unsupported encoding label "${label}"`);
        super(label);
      }
    },
  );
  expect(decode(Buffer.from("M\x9fhle", "latin1"), "macintosh")).toBe("Mühle");
  expect(createDecoder("windows-1250").write(Buffer.from("m\xb3yn", "latin1"))).toBe("młyn");
});

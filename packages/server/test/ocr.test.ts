import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { ocrOptionsOf } from "../src/ocr-options.js";
import { optionsOfHeaders } from "../src/request-options.js";
import { lineAt, pdfOf, SCANNED_PAGE, sample } from "./samples.js";
import { configPart, filePart, sharedServer } from "./test-server.js";

const [picture, scan, typed] = [sample("media/mill.png"), pdfOf(SCANNED_PAGE), pdfOf(lineAt(100, "Typed"))];
const NO_OCR = { "X-Tika-PDFOcrStrategy": "no_ocr" };

async function read(server, body, headers) {
  const answer = await server.put("/tika", body, { Accept: "text/plain", ...headers });
  return [answer.status, answer.text.trim(), answer.headers["x-quern-warnings"]];
}

describe("a server with OCR", () => {
  const plugins = [fileURLToPath(new URL("./mock-ocr-plugin.js", import.meta.url))];
  const server = sharedServer({
    standard: true,
    plugins,
    parse: { ocr: { mode: "auto" } },
    allowPerRequestConfig: true,
  });

  test("no_ocr spares a PDF's pages, and images are still read", async () => {
    expect(await read(server, scan)).toEqual([200, "page 1 in eng", undefined]);
    expect(await read(server, scan, NO_OCR)).toEqual([200, "", "IMAGE_ONLY_PAGE, SCAN_WITHOUT_TEXT"]);
    expect(await read(server, picture, NO_OCR)).toEqual([200, "image in eng", undefined]);
    const config = configPart({ "pdf-parser": { ocr: { strategy: "NO_OCR" } } });
    expect((await server.form("/tika/config/text", [config, filePart(scan)])).text.trim()).toBe("");
  });

  test("skipOcr turns all of it off, and ocr_only reads typed pages too", async () => {
    expect(await read(server, picture, { "X-Tika-OCRskipOcr": "true" })).toEqual([200, "", "SCAN_WITHOUT_TEXT"]);
    expect(await read(server, typed, { "X-Tika-PDFOcrStrategy": "OCR_ONLY" })).toEqual([
      200,
      "page 1 in eng",
      undefined,
    ]);
  });

  test.each([
    ["script/Latin", 200, "image in script/Latin"],
    ["deu+script\\Han_S", 200, "image in deu script/Han_S"],
    ["../eng", 400, "The OCR language must be like eng+deu or script/Latin."],
    ["script/../eng", 400, "The OCR language must be like eng+deu or script/Latin."],
  ])("the language %s gives %i", async (language, status, text) => {
    expect(await read(server, picture, { "X-Tika-OCRLanguage": language })).toEqual([status, text, undefined]);
  });

  test("a scan in which OCR finds nothing says so", async () => {
    const [record] = (await server.put("/rmeta", scan, { "X-Tika-OCRLanguage": "none" })).json();
    expect(record["X-TIKA:EXCEPTION:warn"]).toMatch(/^SCAN_WITHOUT_TEXT: .*OCR found no text/);
  });

  test("the resolution is kept within bounds", () => {
    expect(ocrOptionsOf(optionsOfHeaders({ "x-tika-pdfocrdpi": "9000" }), { mode: "auto" }).dpi).toBe(600);
  });
});

describe("a server without OCR", () => {
  const server = sharedServer({ standard: true });
  const ASKING = { "X-Tika-PDFOcrStrategy": "ocr_only" };

  test.each(["/tika", "/tika/text", "/rmeta", "/meta"])("%s says that a request for it was not met", async (path) => {
    const { status, headers, text } = await server.put(path, typed, ASKING);
    expect([status, headers["x-quern-warnings"], headers["x-quern-ignored"]]).toEqual([
      200,
      "OCR_UNAVAILABLE",
      "X-Tika-PDFOcrStrategy",
    ]);
    expect(text).toMatch(/X-TIKA:EXCEPTION:warn.*OCR_UNAVAILABLE: .*--ocr auto/);
  });

  test("a language asks for it too, and no_ocr does not", async () => {
    expect((await read(server, typed, { "X-Tika-OCRLanguage": "deu" }))[2]).toBe("OCR_UNAVAILABLE");
    expect(await read(server, typed, NO_OCR)).toEqual([200, "Typed", undefined]);
  });

  test.each([
    ["picture", picture],
    ["PDF", scan],
  ])("a scanned %s says why it has no text", async (_, body) => {
    const answer = await server.put("/rmeta/text", body);
    expect(answer.headers["x-quern-warnings"]).toContain("SCAN_WITHOUT_TEXT");
    expect(String(answer.json()[0]["X-TIKA:EXCEPTION:warn"])).toMatch(/SCAN_WITHOUT_TEXT: .*not read with OCR/);
  });
});

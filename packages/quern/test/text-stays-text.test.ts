// Text that means something to a browser, a shell, a terminal or JavaScript, wherever a document can put it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Parser } from "htmlparser2";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import sax from "sax";
import { afterAll, describe, expect, test } from "vitest";
import { buildSection } from "../../onenote-parser/test/support/section-builder.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";

const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "quern-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const TRICK = "<script>a()</script> ]]> x|y =1+1 ../x __proto__ [l](javascript:a) <img src=x onerror=a> $(b) &amp; *z*";
const CONTROLS = "\x01\x1b]0;title\x07\x1b[2J\x9b31m";
const ACTS_ON_A_TERMINAL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/;
const text = TRICK + CONTROLS;
const escaped = text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const encodedWord = `=?utf-8?b?${Buffer.from(text).toString("base64")}?=`;
const rtfText = [...text].map((character) => `\\u${character.charCodeAt(0)}?`).join("");
const utf16 = Buffer.from(`\ufeff${text}`, "utf16le").swap16().toString("hex");

const DOCUMENTS = {
  "a.html": `<!DOCTYPE html><meta charset="utf-8"><title>${escaped}</title><meta name="${escaped}" content="${escaped}">
    <meta name="__proto__" content="p"><meta name="quern:parsed-by" content="forged"><h1>${escaped}</h1>
    <table><tr><th>h<th>i<tr><td>${escaped}<td><a href=" java&#9;script:a()">link</a></table><img src=a.png alt="${escaped}">`,
  "a.eml": `From: ${encodedWord} <a@example.org>\nSubject: ${encodedWord}\n__proto__: p\nMIME-Version: 1.0
Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/plain; charset=utf-8\n\n${text}\n--b
Content-Disposition: attachment; filename="${encodedWord}"\n\ninner\n--b--\n`,
  "a.rtf": `{\\rtf1\\ansi{\\info{\\title ${rtfText}}}${rtfText}\\par}`,
  "a.one": buildSection({
    name: text,
    pages: [{ title: text, content: [text, { file: { name: text, bytes: Buffer.from("inner") } }] }],
  }),
  "a.pdf": `%PDF-1.7\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Annots[<</Subtype/Text/Rect[0 0 9 9]/Contents<${utf16}>>>]>> endobj
4 0 obj <</Title<${utf16}>/__proto__(p)/#3Cscript#3E#1B(q)>> endobj\ntrailer <</Root 1 0 R/Info 4 0 R>>\n%%EOF`,
  "a.zip": buildZip({ [`../../${text}.csv`]: `h,i\n"${TRICK}",2\n`, "/tmp/__proto__": "inner", "-rf": "inner" }),
};

function readHtml(html) {
  const found = { names: new Set(), targets: [], text: "" };
  new Parser({
    onopentag(name, attributes) {
      for (const each of [name, ...Object.keys(attributes)]) found.names.add(each);
      found.targets.push(attributes.href ?? attributes.src ?? "");
    },
    ontext: (piece) => (found.text += piece),
  }).end(html);
  return found;
}

describe.each(Object.entries(DOCUMENTS))("%s", (name, input) => {
  function quern(...flags) {
    const output = execFileSync(process.execPath, [BIN, "-q", "--name", name, ...flags], { input, encoding: "utf8" });
    expect(output).not.toMatch(ACTS_ON_A_TERMINAL);
    return output;
  }

  test.each(["-x", "-h", "--md"])("%s", (flag) => {
    const output = quern(flag);
    if (flag === "-x") sax.parser(true).write(output).close();
    const options = {
      allowDangerousHtml: true,
      allowDangerousProtocol: true,
      extensions: [gfm()],
      htmlExtensions: [gfmHtml()],
    };
    const { names, targets, text } = readHtml(flag === "--md" ? micromark(output, options) : output);
    expect(text).toContain(TRICK);
    expect([...names].filter((each) => /^(script|on)/.test(each))).toEqual([]);
    expect(targets.filter((target) => /^\s*java\s*script:/.test(target))).toEqual([]);
  });

  test("text, metadata and JSON", () => {
    expect(quern("-t")).toContain(TRICK);
    expect(quern("-m")).not.toMatch(/^quern:parsed-by: forged/m);
    const records = JSON.parse(quern("-J", "-t"));
    expect(records.map((record) => record["X-TIKA:content"]).join()).toContain(TRICK);
    expect(records[0]["X-TIKA:Parsed-By"]).not.toContain("forged");
    if (name === "a.html") expect(Object.getOwnPropertyDescriptor(records[0], "__proto__").value).toBe("p");
  });

  test.runIf(/eml|one|zip/.test(name))("saved attachments", () => {
    const outer = mkdtempSync(join(scratch, "outer-"));
    const lines = quern("-Z", "--extract-dir", join(outer, "a/b")).trim().split("\n");
    const saved = readdirSync(join(outer, "a/b"));
    expect(readdirSync(outer, { recursive: true })).toHaveLength(2 + lines.length);
    expect(saved.filter((file) => /^[.-]|[\0-\x1f\x7f-\x9f<>:"\\|?*]/.test(file))).toEqual([]);
  });
});

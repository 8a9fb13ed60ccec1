import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { buildChm } from "../../chm-parser/test/build-chm.js";
import { docxParts, paragraph } from "../../office-parser/test/documents/build-docx.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { extractBlocks } from "../src/library.js";
import { quern } from "./running.js";

const [FIRST, SECOND] = ["GIF89a first", "GIF89a second"];
const part = (id, content) =>
  `--b\nContent-Type: image/gif; name="image.gif"\n${id ? `Content-ID: <${id}>\n` : ""}\n${content}\n`;
const MAIL = `From: a@example.org\nTo: b@example.org\nMessage-ID: <1@example.org>\nSubject: Stones\nDate: Mon, 4 Mar 2024 10:00:00 +0000\nMIME-Version: 1.0
Content-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n\n<img src="cid:1"><p><img src="cid:2">
${part(undefined, "GIF89a unshown")}${part("2", SECOND)}${part("1", FIRST)}--b--\n`;
const inline = (content) => `<p><img src="data:image/gif;base64,${btoa(content)}"/></p>`;
const drawing = (id) => paragraph(`<w:r><w:drawing><wp:inline><a:blip r:embed="${id}"/></wp:inline></w:drawing></w:r>`);
const frame = (folder) =>
  `<text:p><draw:frame><draw:image xlink:href="Pictures/${folder}/x.gif"/></draw:frame></text:p>`;
const ODF = "urn:oasis:names:tc:opendocument:xmlns";
const epub = (body, files) =>
  buildZip({
    mimetype: "application/epub+zip",
    "META-INF/container.xml": `<container xmlns="${ODF}:container"><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>`,
    "a.opf":
      '<package xmlns="http://www.idpf.org/2007/opf"><manifest><item id="a" href="a.html" media-type="text/html"/></manifest><spine><itemref idref="a"/></spine></package>',
    "a.html": body,
    ...files,
  });
const IN_FOLDERS = '<p><img src="a/x.gif"><p><img src="b/x.gif">';

test.each(
  Object.entries({
    "a mail": Buffer.from(MAIL),
    "a mail in an archive": buildZip({ "a.eml": MAIL }),
    "a help file": buildChm({ "/a.htm": IN_FOLDERS, "/b/x.gif": SECOND, "/a/x.gif": FIRST }),
    "the pages of a help file": buildChm({ "/a.htm": inline(FIRST), "/b.htm": inline(SECOND) }),
    "a book": epub(IN_FOLDERS, { "a/x.gif": FIRST, "b/x.gif": SECOND }),
    "a docx": buildZip(
      docxParts(drawing("a") + drawing("b"), {
        a: ["image", "media/x.gif", FIRST],
        b: ["image", "other/x.gif", SECOND],
      }),
    ),
    "an odt": buildZip({
      mimetype: "application/vnd.oasis.opendocument.text",
      "content.xml": `<office:document-content xmlns:office="${ODF}:office:1.0" xmlns:text="${ODF}:text:1.0" xmlns:draw="${ODF}:drawing:1.0" xmlns:xlink="http://www.w3.org/1999/xlink"><office:body><office:text>${frame("a")}${frame("b")}</office:text></office:body></office:document-content>`,
      "Pictures/a/x.gif": FIRST,
      "Pictures/b/x.gif": SECOND,
    }),
  }),
)("in %s, two pictures of one name each lead to their own bytes", async (_what, bytes) => {
  const files = [];
  const onEmbedded = async ({ path, bytes }) => void files.push({ path, text: Buffer.from(await bytes()).toString() });
  const { blocks } = await extractBlocks(bytes, { onEmbedded });
  const shown = blocks.flatMap(({ pictures = [] }) => pictures);
  expect(shown.map(({ path }) => files.filter((file) => file.path === path).map(({ text }) => text))).toEqual([
    [FIRST],
    [SECOND],
  ]);
});

describe("-o", () => {
  let folder: string;
  let mail: string;
  const linked = (file) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(/(?<=!\[\]\()[^)]+|(?<=src=")[^"]+/g)].map(([link]) =>
      readFileSync(join(folder, decodeURIComponent(link)), "utf8"),
    );

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "quern-test-"));
    mail = join(folder, "a.eml");
    writeFileSync(mail, MAIL);
    return () => rmSync(folder, { recursive: true });
  });

  test.each([["my #1.md"], ["page.html", "--fork"]])("saves %s with links to its pictures", async (name, ...flags) => {
    expect(await quern([mail, "-o", join(folder, name), ...flags])).toMatchObject({ status: 0, stdout: "" });
    expect(linked(name)).toEqual([FIRST, SECOND]);
  });

  test("with --front-matter, a mail starts with its subject, sender and date", async () => {
    await quern([mail, "-o", join(folder, "a.md"), "--front-matter"]);
    expect(readFileSync(join(folder, "a.md"), "utf8")).toMatch(
      /^---\ntitle: "Stones"\n.*\nfrom: "a@example.org"\nto: "b@example.org"\ndate: "2024-03-04T10:00:00Z"\n/,
    );
  });

  test("replaces a file only on request, and keeps it private", async () => {
    const output = join(folder, "a.txt");
    writeFileSync(output, "old", { mode: 0o600 });
    expect(await quern([mail, "-o", output])).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/--overwrite/),
    });
    expect(readFileSync(output, "utf8")).toBe("old");
    expect((await quern([mail, "-o", output, "--overwrite"])).status).toBe(0);
    expect([readFileSync(output, "utf8"), statSync(output).mode & 0o777, existsSync(join(folder, "a_files"))]).toEqual([
      "image.gif\n",
      0o600,
      false,
    ]);
  });

  test.each([
    [["--option", "limits.outputCharacters=5"], 5],
    [["-J"], 2],
  ])("leaves nothing after a failure: %j", async (flags, status) => {
    expect((await quern([mail, "-o", join(folder, "a.md"), ...flags])).status).toBe(status);
    expect(readdirSync(folder)).toEqual(["a.eml"]);
  });
});

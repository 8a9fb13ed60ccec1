// The least that makes a file of each format around a given body.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { rels } from "../../../office-parser/test/spreadsheets/build-xlsx.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";

const ODF = ["office", "text", "table", "draw"]
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name.replace("draw", "drawing")}:1.0"`)
  .join(" ");
const SLIDES = Object.entries({
  p: "presentationml/2006/main",
  a: "drawingml/2006/main",
  r: "officeDocument/2006/relationships",
})
  .map(([prefix, path]) => `xmlns:${prefix}="http://schemas.openxmlformats.org/${path}"`)
  .join(" ");

export const sample = (path) => readFileSync(new URL(`../../../../test-corpus/${path}`, import.meta.url));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const lines = (count, make) => times(count, make).join("");
export const nest = (open, close, depth = 20_000) => `${open.repeat(depth)}x${close.repeat(depth)}`;

/** `kind` is "text" or "spreadsheet". */
export const odfParts = (kind, body) => ({
  mimetype: `application/vnd.oasis.opendocument.${kind}`,
  "content.xml": `<office:document-content ${ODF}><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
});
export const odt = (body) => buildZip(odfParts("text", body));
export const ods = (rows) => buildZip(odfParts("spreadsheet", `<table:table table:name="S">${rows}</table:table>`));

export const textShape = (text) => `<p:sp><p:txBody><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:txBody></p:sp>`;

export function pptxParts(slides) {
  const list = lines(slides.length, (at) => `<p:sldId id="${256 + at}" r:id="s${at}"/>`);
  const slide = (shapes) => `<p:sld ${SLIDES}><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld></p:sld>`;
  return {
    "_rels/.rels": rels({ main: ["officeDocument", "ppt/presentation.xml"] }),
    "ppt/presentation.xml": `<p:presentation ${SLIDES}><p:sldIdLst>${list}</p:sldIdLst></p:presentation>`,
    "ppt/_rels/presentation.xml.rels": rels(
      Object.fromEntries(slides.map((_, at) => [`s${at}`, ["slide", `${at}.xml`]])),
    ),
    ...Object.fromEntries(slides.map((shapes, at) => [`ppt/${at}.xml`, slide(shapes)])),
  };
}

export function epubParts(chapters) {
  const items = lines(
    chapters.length,
    (at) => `<item id="c${at}" href="${at}.xhtml" media-type="application/xhtml+xml"/>`,
  );
  const spine = lines(chapters.length, (at) => `<itemref idref="c${at}"/>`);
  return {
    mimetype: "application/epub+zip",
    "META-INF/container.xml":
      '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>',
    "a.opf": `<package xmlns="http://www.idpf.org/2007/opf"><manifest>${items}</manifest><spine>${spine}</spine></package>`,
    ...Object.fromEntries(chapters.map((body, at) => [`${at}.xhtml`, `<html><body>${body}</body></html>`])),
  };
}

export const MAIL_HEAD = "From: a@example.org\nMIME-Version: 1.0\nSubject: Rye\n";
export const message = (type, body) => `${MAIL_HEAD}Content-Type: ${type}\n\n${body}`;
export const attached = (bytes) =>
  message(
    "multipart/mixed; boundary=b",
    `--b\nContent-Disposition: attachment; filename=a\nContent-Transfer-Encoding: base64\n\n${bytes.toString("base64")}\n--b--\n`,
  );

/** Bytes that do not pack, and so buy a file the right to expand. */
const PADDING = createHash("shake256", { outputLength: 2 ** 20 }).digest();
export const withPadding = (parts) => ({ ...parts, padding: PADDING });
export const padded = (parts) => buildZip(withPadding(parts));

import { buildZip } from "../../../toolkit/test/support/build-zip.js";

const OPEN_XML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;

export const NAMESPACES = Object.entries({
  w: `${OPEN_XML}/wordprocessingml/2006/main`,
  r: RELATIONSHIPS,
  m: `${OPEN_XML}/officeDocument/2006/math`,
  a: `${OPEN_XML}/drawingml/2006/main`,
  c: `${OPEN_XML}/drawingml/2006/chart`,
  dgm: `${OPEN_XML}/drawingml/2006/diagram`,
  wp: `${OPEN_XML}/drawingml/2006/wordprocessingDrawing`,
  mc: `${OPEN_XML}/markup-compatibility/2006`,
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

export const run = (text, properties = "") => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;

/** `content` is text, or markup. */
export const paragraph = (content, properties = "") =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith("<") ? content : run(content)}</w:p>`;

export const part = (root, content) => `<${root} ${NAMESPACES}>${content}</${root}>`;

function relationships(list) {
  const each = ([id, [kind, target]]) =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"${target.includes(":") ? ' TargetMode="External"' : ""}/>`;
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${Object.entries(list).map(each).join("")}</Relationships>`;
}

/** `related` gives for each id the kind of relationship, the target and, for a part, its content. */
export function docxParts(body, related = {}) {
  const type = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
  const parts = Object.values(related).filter(([, , content]) => content !== undefined);
  return {
    "[Content_Types].xml": `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="${type}"/></Types>`,
    "_rels/.rels": relationships({ main: ["officeDocument", "word/document.xml"] }),
    "word/_rels/document.xml.rels": relationships(related),
    "word/document.xml": part("w:document", `<w:body>${body}</w:body>`),
    ...Object.fromEntries(parts.map(([, target, content]) => [`word/${target}`, content])),
  };
}

export const buildDocx = (body, related) => buildZip(docxParts(body, related));

import { buildZip } from "../../../toolkit/test/support/build-zip.js";

const NAMESPACES = Object.entries({
  office: "office",
  text: "text",
  table: "table",
  style: "style",
  draw: "drawing",
  chart: "chart",
  form: "form",
})
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(" ");
export const content = (body, kind = "text", styles = "") =>
  `<office:document-content ${NAMESPACES} xmlns:xlink="http://www.w3.org/1999/xlink"><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`;
export const odt = (body, parts = {}, styles = "") =>
  buildZip({
    mimetype: "application/vnd.oasis.opendocument.text",
    "content.xml": content(body, "text", styles),
    ...parts,
  });
export const p = (text) => `<text:p>${text}</text:p>`;

/** A spreadsheet or a presentation. */
export const odf = (kind, body, masters = "") =>
  buildZip({
    mimetype: `application/vnd.oasis.opendocument.${kind}`,
    "content.xml": content(body, kind),
    "styles.xml": `<office:document-styles ${NAMESPACES}><office:master-styles>${masters}</office:master-styles></office:document-styles>`,
  });

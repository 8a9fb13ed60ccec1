import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { DRAWING_NAMESPACES, rels } from "../spreadsheets/build-xlsx.js";

const NAMESPACES = `${DRAWING_NAMESPACES} xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"
  xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:cx="http://schemas.microsoft.com/office/drawing/2014/chartex" xmlns:p188="http://schemas.microsoft.com/office/powerpoint/2018/8/main"`;
export const root = (name, content, attributes = "") => `<${name} ${NAMESPACES} ${attributes}>${content}</${name}>`;
export const page = (shapes, after = "", attributes = "") =>
  root("p:sld", `<p:cSld><p:spTree>${shapes}</p:spTree></p:cSld>${after}`, attributes);
export const line = (text, properties = "") => `<a:p>${properties}<a:r><a:t>${text}</a:t></a:r></a:p>`;
export const shape = (paragraphs, placeholder) =>
  `<p:sp><p:nvSpPr><p:nvPr>${placeholder ? `<p:ph ${placeholder}/>` : ""}</p:nvPr></p:nvSpPr><p:txBody>${paragraphs}</p:txBody></p:sp>`;
export const frame = (content) =>
  `<p:graphicFrame><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></p:graphicFrame>`;

const LAYOUT = page(
  shape(line("Click to add a title"), 'type="title"') +
    shape(
      `<a:lstStyle><a:lvl1pPr><a:buNone/></a:lvl1pPr></a:lstStyle>${line("Click to add a caption")}`,
      'type="body" idx="2"',
    ) +
    shape(line("On the layout")),
);
const MASTER = page(
  shape(line("On the master")),
  '<p:txStyles><p:bodyStyle><a:lvl1pPr><a:buChar char="•"/></a:lvl1pPr></p:bodyStyle></p:txStyles>',
);

/** Slides are shown in the order given, and stored under names that run the other way. */
export function pptx(slides, { related = {}, parts = {} } = {}) {
  const names = slides.map((_, at) => `slide${slides.length - at}.xml`);
  return buildZip({
    "_rels/.rels": rels({ main: ["officeDocument", "ppt/presentation.xml"] }),
    "ppt/presentation.xml": root(
      "p:presentation",
      `<p:sldIdLst>${names.map((name) => `<p:sldId r:id="${name}"/>`).join("")}</p:sldIdLst>`,
    ),
    "ppt/_rels/presentation.xml.rels": rels({
      ...Object.fromEntries(names.map((name) => [name, ["slide", `slides/${name}`]])),
      a: ["authors", "authors.xml"],
    }),
    "ppt/layout.xml": LAYOUT,
    "ppt/_rels/layout.xml.rels": rels({ master: ["slideMaster", "master.xml"] }),
    "ppt/master.xml": MASTER,
    ...Object.fromEntries(
      names.flatMap((name, at) => [
        [`ppt/slides/${name}`, slides[at]],
        [`ppt/slides/_rels/${name}.rels`, rels(related)],
      ]),
    ),
    ...parts,
  });
}
export const WITH_LAYOUT = { related: { layout: ["slideLayout", "../layout.xml"] } };

import { buildZip } from "../../../toolkit/test/support/build-zip.js";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const DRAWING_NAMESPACES = `xmlns:r="${OFFICE}" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" xmlns:dgm="http://schemas.openxmlformats.org/drawingml/2006/diagram"
  xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"`;

/** A relationships part from `{ id: [kind, target] }`. A target with a scheme is external. */
export function rels(targets) {
  const entries = Object.entries(targets).map(([id, [kind, target]]) => {
    const mode = target.includes(":") ? ' TargetMode="External"' : "";
    return `<Relationship Id="${id}" Type="${OFFICE}/${kind}" Target="${target}"${mode}/>`;
  });
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join("")}</Relationships>`;
}

export const part = (root, content) => `<${root} xmlns="${MAIN}" ${DRAWING_NAMESPACES}>${content}</${root}>`;
export const worksheet = (rows, after = "") => part("worksheet", `<sheetData>${rows}</sheetData>${after}`);
export const inline = (address, text) => `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;

/** A workbook with sheets named S1, S2 and so on. Style n has the nth of `formats`, a pattern or a built-in number. */
export function xlsx(
  sheets,
  { formats = [], strings = [], settings = "", related = {}, parts = {}, form = "xml" } = {},
) {
  const list = [sheets].flat();
  const custom = formats.map((code, at) =>
    code.length ? `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>` : "",
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${code.length ? 164 + at : code}"/>`);
  const names = list.map((_, at) => `<sheet name="S${at + 1}" r:id="s${at + 1}"/>`);
  const sheetRels = list.map((_, at) => [`s${at + 1}`, ["worksheet", `worksheets/sheet${at + 1}.${form}`]]);
  const xmlParts = {
    "xl/workbook.xml": part("workbook", `${settings}<sheets>${names.join("")}</sheets>`),
    "xl/styles.xml": part(
      "styleSheet",
      `<numFmts>${custom.join("")}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf/>${styles.join("")}</cellXfs>`,
    ),
    "xl/sharedStrings.xml": part("sst", strings.map((item) => `<si>${item}</si>`).join("")),
  };
  const all = {
    "_rels/.rels": rels({ main: ["officeDocument", `xl/workbook.${form}`] }),
    [`xl/_rels/workbook.${form}.rels`]: rels({ ...Object.fromEntries(sheetRels), ...related }),
    ...(form === "xml" && xmlParts),
    ...Object.fromEntries(list.map((sheet, at) => [`xl/worksheets/sheet${at + 1}.${form}`, sheet])),
    ...parts,
  };
  return buildZip(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
}

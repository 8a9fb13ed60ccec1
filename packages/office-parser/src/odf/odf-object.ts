import { writeZip } from "@quern/file-writers/zip-writer";
import { division } from "@quern/flow/blocks";
import { optionalXml } from "@quern/parts/parts";
import type { XmlElement } from "@quern/toolkit/xml";
import { type Chart, chartBlock } from "../chart/chart.js";
import { OPEN_DOCUMENT } from "../media-types.js";
import { readMathMl } from "./mathml.js";
import { partOf } from "./odf-drawing.js";
import type { OdfPackage } from "./odf-package.js";
import type { OdfParagraph } from "./odf-paragraph.js";

const EXTENSIONS = new Map(Object.entries({ text: "odt", spreadsheet: "ods", presentation: "odp", graphics: "odg" }));

/**
 * A document inside this one (ODF 1.3 part 3, 10.4.6.2). Formulas and charts are part of the text, and any other is
 * embedded. False if it cannot be read.
 */
export function readObject(object: XmlElement, paragraph: OdfParagraph): boolean {
  const { reader } = paragraph;
  const folder = partOf(object);
  const root =
    folder === undefined
      ? object.elements().find(({ name }) => name !== "loext:p")
      : optionalXml(reader.odf.parts, `${folder}/content.xml`, reader.odf.context);
  const body = root?.child("office:body")?.elements()[0];
  const math = root?.local === "math" ? root : body?.local === "math" ? body : undefined;
  if (math) paragraph.add({ kind: "math", equation: readMathMl(math), isDisplayed: false });
  else if (body?.name === "office:chart") paragraph.anchored.push(chartBlock(readChart(body)));
  else if (body && folder === undefined) paragraph.anchored.push(division("object", reader.blocksIn(body)));
  else if (body && folder) embedFolder(folder, body.local.replace("drawing", "graphics"), reader.odf);
  return math !== undefined || body !== undefined;
}

function embedFolder(folder: string, kind: string, { parts, embeds }: OdfPackage): void {
  embeds.add(folder, () => {
    const files = parts.names
      .filter((name) => name.startsWith(`${folder}/`))
      .map((name) => [name.slice(folder.length + 1), parts.find(name)?.bytes() ?? new Uint8Array(0)] as const);
    const source = writeZip([["mimetype", Buffer.from(OPEN_DOCUMENT + kind)], ...files]);
    return { name: `${folder}.${EXTENSIONS.get(kind) ?? "zip"}`, source };
  });
}

/** A chart keeps its data in a table, with the names of the series above and the categories to the left. */
export function readChart(chart: XmlElement): Chart {
  const textOf = (element: XmlElement): string =>
    element
      .elements("text:p")
      .map(({ text }) => text.replace(/\s+/g, " ").trim())
      .join("\n");
  const titles = [...chart.findAll("chart:title"), ...chart.findAll("chart:subtitle")].map(textOf);
  const [names = [], ...rows] = chart.findAll("table:table-row").map((row) => row.elements().map(textOf));
  const columns = names.map(() => new Map<number, string>());
  for (const [point, row] of rows.entries()) {
    for (const [index, text] of row.entries()) if (text && text !== "NaN") columns[index]?.set(point, text);
  }
  const [categories = new Map<number, string>(), ...values] = columns;
  return { titles, series: values.map((each, index) => ({ name: names[index + 1] ?? "", categories, values: each })) };
}

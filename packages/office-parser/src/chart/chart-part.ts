import type { XmlElement } from "@quern/toolkit/xml";
import { childNamed, isOn, type SourcePart } from "../drawing/source-part.js";
import { plainText } from "../drawing/text-body.js";
import { numberFormat } from "../spreadsheet/number-format.js";
import type { Chart, Points, Series } from "./chart.js";

/** A chart part (ECMA-376 part 1, 21.2), or one of the kinds that Office 2016 added ([MS-ODRAWXML] 2.24). */
export function readChartPart(root: XmlElement, { opc, name }: SourcePart): Chart {
  const isExtended = root.name === "cx:chartSpace";
  const prefix = isExtended ? "cx" : "c";
  const from1904 = isOn(root.child("c:date1904")?.attr("val"));
  const drawn = opc.optionalXml(opc.target(name, root.child("c:userShapes")?.attr("r:id")));
  const titles = [
    ...root.findAll(`${prefix}:title`).map((title) => labelOf(childNamed(title, "tx"))),
    ...root.findAll("c:dLbl").map((label) => customLabelOf(label.child("c:tx")?.child("c:rich"))),
    ...(drawn?.findAll("cdr:txBody").map(plainText) ?? []),
  ];
  const series = isExtended ? extendedSeries(root) : root.findAll("c:ser").map((each) => seriesOf(each, from1904));
  return { titles, series };
}

/** Text that was typed, or taken from cells. */
function labelOf(text: XmlElement | undefined): string {
  const rich = childNamed(text, "rich");
  if (rich || !text) return plainText(rich);
  return [...text.findAll("c:v"), ...text.findAll("cx:v")].map((value) => value.text).join(" ");
}

/** A data label with fields holds only their names, such as [VALUE]. */
function customLabelOf(rich: XmlElement | undefined): string {
  return rich?.find("a:fld") ? "" : plainText(rich);
}

function seriesOf(series: XmlElement, from1904: boolean): Series {
  return {
    name: labelOf(series.child("c:tx")),
    categories: cachedPoints(series.child("c:cat") ?? series.child("c:xVal"), from1904),
    values: cachedPoints(series.child("c:val") ?? series.child("c:yVal"), from1904),
    sizes: cachedPoints(series.child("c:bubbleSize"), from1904),
  };
}

function cachedPoints(source: XmlElement | undefined, from1904: boolean): Points {
  const numbers = source?.find("c:numCache") ?? source?.child("c:numLit");
  const pattern = numbers && (numbers.child("c:formatCode")?.text ?? "");
  const levels = source?.findAll("c:lvl") ?? [];
  const points = (levels.length > 0 || !source ? levels : [source]).map((level) => level.findAll("c:pt"));
  return pointsOf(points, pattern, from1904);
}

function extendedSeries(root: XmlElement): Series[] {
  const dataById = new Map(root.findAll("cx:data").map((data) => [data.attr("id"), data]));
  const dimension = (element: XmlElement | undefined): Points => {
    const levels = element?.elements("cx:lvl") ?? [];
    const pattern = element?.name === "cx:numDim" ? (levels[0]?.attr("formatCode") ?? "") : undefined;
    return pointsOf(
      levels.map((level) => level.elements("cx:pt")),
      pattern,
      false,
    );
  };
  return root.findAll("cx:series").map((series) => {
    const id = series.child("cx:dataId")?.attr("val");
    const data = dataById.get(id);
    dataById.delete(id);
    const [categories, values] = [dimension(data?.child("cx:strDim")), dimension(data?.child("cx:numDim"))];
    return { name: labelOf(series.child("cx:tx")), categories, values };
  });
}

/** Categories may have several levels, stored from the innermost. Numbers have a `pattern`. */
function pointsOf(levels: readonly XmlElement[][], pattern: string | undefined, from1904: boolean): Points {
  const format = pattern === undefined ? undefined : numberFormat(pattern, from1904);
  const points = new Map<number, string>();
  for (const point of levels.toReversed().flat()) {
    const index = Number(point.attr("idx")) || 0;
    const stored = point.text.trim();
    const text = format && stored && Number.isFinite(Number(stored)) ? format.number(Number(stored)) : stored;
    points.set(index, points.has(index) ? `${points.get(index)} ${text}` : text);
  }
  return points;
}

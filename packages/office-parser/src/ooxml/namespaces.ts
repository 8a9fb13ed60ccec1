const TRANSITIONAL = "http://schemas.openxmlformats.org/";
const STRICT = "http://purl.oclc.org/ooxml/";
const MICROSOFT = "http://schemas.microsoft.com/office/";

/** A namespace of ECMA-376, in its transitional and its strict spelling. */
function standard(family: string, name: string, prefix: string): [string, string][] {
  const strictName = name.replace(/-(\w)/, (_dash, letter: string) => letter.toUpperCase());
  return [
    [`${TRANSITIONAL}${family}/2006/${name}`, prefix],
    [`${STRICT}${family}/${strictName}`, prefix],
  ];
}

/** The prefixes under which names in Office XML are reported. Those of spreadsheets and of the package have none. */
export const OOXML_PREFIXES: ReadonlyMap<string, string> = new Map([
  ...standard("wordprocessingml", "main", "w"),
  ...standard("spreadsheetml", "main", ""),
  ...standard("presentationml", "main", "p"),
  ...standard("drawingml", "main", "a"),
  ...standard("drawingml", "chart", "c"),
  ...standard("drawingml", "chartDrawing", "cdr"),
  ...standard("drawingml", "diagram", "dgm"),
  ...standard("drawingml", "picture", "pic"),
  ...standard("drawingml", "spreadsheetDrawing", "xdr"),
  ...standard("drawingml", "wordprocessingDrawing", "wp"),
  ...standard("officeDocument", "relationships", "r"),
  ...standard("officeDocument", "math", "m"),
  [`${TRANSITIONAL}markup-compatibility/2006`, "mc"],
  [`${TRANSITIONAL}package/2006/relationships`, ""],
  [`${TRANSITIONAL}package/2006/content-types`, ""],
  // The previews of Excel 2007.
  [`${MICROSOFT}excel/2005/8/worksheet`, ""],
  [`${MICROSOFT}excel/2006/2`, ""],
  [`${MICROSOFT}2006/xmlPackage`, "pkg"],
  [`${MICROSOFT}word/2003/wordml`, "w"],
  [`${MICROSOFT}word/2003/auxHint`, "wx"],
  [`${MICROSOFT}word/2010/wordml`, "w14"],
  [`${MICROSOFT}drawing/2010/main`, "a14"],
  [`${MICROSOFT}drawing/2008/diagram`, "dsp"],
  [`${MICROSOFT}drawing/2014/chartex`, "cx"],
  [`${MICROSOFT}powerpoint/2010/main`, "p14"],
  [`${MICROSOFT}powerpoint/2018/8/main`, "p188"],
  [`${MICROSOFT}spreadsheetml/2018/threadedcomments`, ""],
  ["http://schemas.microsoft.com/aml/2001/core", "aml"],
  ["urn:schemas-microsoft-com:vml", "v"],
  ["urn:schemas-microsoft-com:office:office", "o"],
  ["urn:schemas-microsoft-com:office:excel", "x"],
]);

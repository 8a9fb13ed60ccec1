import type { OpcPackage } from "../ooxml/opc-package.js";
import { CellFormats } from "../spreadsheet/cell-formats.js";
import { StringTable } from "../spreadsheet/string-table.js";
import { BINARY_FORMAT } from "../xlsb/binary-format.js";
import { readRichValues } from "./rich-values.js";
import type { SharedTables, WorkbookFormat } from "./workbook-format.js";
import { XML_FORMAT } from "./xml-format.js";

export interface Workbook extends SharedTables {
  readonly main: string;
  readonly format: WorkbookFormat;
  readonly sheets: readonly { readonly name: string; readonly part: string | undefined }[];
}

type Outline = Omit<Workbook, keyof SharedTables> & { readonly from1904: boolean };

const SHEET_PART = /(?:^|\/)worksheets\/sheet(\d*)\.(?:xml|bin)$/i;

/** Reads the list of sheets, the number formats and the shared strings. */
export async function openWorkbook(opc: OpcPackage): Promise<Workbook> {
  const { from1904, ...outline } = readOutline(opc);
  const { main, format } = outline;
  const [formats, strings] = [Object.assign(new CellFormats(), { from1904 }), new StringTable()];
  const read = async (kind: string, step: (part: string) => Promise<void>): Promise<void> => {
    const usual = `xl/${kind}.${format === BINARY_FORMAT ? "bin" : "xml"}`;
    // Some writers name a part that they have no use for, and leave it out.
    const part = [...opc.related(main, kind).map(({ target }) => target), usual].find((name) => opc.has(name));
    if (part) await step(part).catch((error: unknown) => opc.context.recover(error, part));
  };
  await read("styles", (part) => format.readStyles(opc, part, formats));
  await read("sharedStrings", (part) => format.readStrings(opc, part, strings, formats));
  return { ...outline, formats, strings, richValues: format === XML_FORMAT ? readRichValues(opc, main) : [] };
}

/** If the workbook part is lost, the sheets are still found, without their names. */
function readOutline(opc: OpcPackage): Outline {
  const numberOf = (part: string): number => Number(SHEET_PART.exec(part)?.[1]);
  const parts = opc.names.filter((name) => SHEET_PART.test(name)).sort((a, b) => numberOf(a) - numberOf(b));
  try {
    const main = opc.mainPart("xl/workbook.xml", "xl/workbook.bin");
    const format = formatOf(main);
    const { sheets, from1904 } = format.readWorkbook(opc, main);
    const isUnlinked = opc.relationships(main).size === 0;
    // A Visual Basic module from Excel 5 is listed as a sheet, with an empty id.
    const listed = sheets
      .filter(({ relationshipId }) => relationshipId !== "")
      .map(({ name, relationshipId }, at) => ({
        name,
        part: isUnlinked ? parts[at] : opc.target(main, relationshipId),
      }));
    return { main, format, from1904, sheets: listed };
  } catch (error) {
    if (!parts[0]) throw error;
    opc.context.recover(error, "the list of sheets");
    return { main: "", format: formatOf(parts[0]), from1904: false, sheets: parts.map((part) => ({ name: "", part })) };
  }
}

function formatOf(part: string): WorkbookFormat {
  return /\.bin$/i.test(part) ? BINARY_FORMAT : XML_FORMAT;
}

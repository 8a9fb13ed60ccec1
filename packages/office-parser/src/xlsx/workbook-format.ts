import type { OpcPackage } from "../ooxml/opc-package.js";
import type { CellFormats } from "../spreadsheet/cell-formats.js";
import type { CellComment, SheetPage } from "../spreadsheet/sheet-page.js";
import type { StringTable } from "../spreadsheet/string-table.js";
import type { SheetPart } from "./sheet-part.js";

export interface SheetEntry {
  readonly name: string;
  readonly relationshipId: string | undefined;
}

/** What the sheets of a workbook share. */
export interface SharedTables {
  readonly formats: CellFormats;
  readonly strings: StringTable;
  readonly richValues: readonly (string | undefined)[];
}

/** The parts in which xlsx and xlsb differ. Their packages, drawings and properties are the same. */
export interface WorkbookFormat {
  readWorkbook(opc: OpcPackage, part: string): { readonly sheets: SheetEntry[]; readonly from1904: boolean };
  readStyles(opc: OpcPackage, part: string, formats: CellFormats): Promise<void>;
  readStrings(opc: OpcPackage, part: string, strings: StringTable, formats: CellFormats): Promise<void>;
  readSheet(part: SheetPart, page: SheetPage, tables: SharedTables): Promise<void>;
  readComments(opc: OpcPackage, part: string): CellComment[];
}

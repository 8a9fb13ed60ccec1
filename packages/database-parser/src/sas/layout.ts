import { type ParseContext, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { SasFile, Subheader } from "./sas-file.js";

const Signature = {
  rowSize: 0xf7f7f7f7,
  columnSize: 0xf6f6f6f6,
  counts: 0xfffffc00,
  format: 0xfffffbfe,
  attributes: 0xfffffffc,
  text: 0xfffffffd,
  names: 0xffffffff,
} as const;
/** From here on, signatures are those of the subheaders about columns. */
const FIRST_COLUMN_SIGNATURE = 0xfffffff8;
const NUMERIC = 1;
const MAX_ROW_BYTES = 2 ** 24;

export interface Column {
  readonly name: string;
  readonly label: string;
  readonly format: string;
  readonly isNumeric: boolean;
  readonly start: number;
  readonly length: number;
}

export interface Layout {
  readonly columns: readonly Column[];
  readonly rowBytes: number;
  /** Deleted rows included. */
  readonly rowCount: number;
  readonly usesRdc: boolean;
}

/** Undefined for a row. */
export function signatureOf({ bytes, compression, mayBeRow }: Subheader, file: SasFile): number | undefined {
  if (compression !== 0 || bytes.length < file.wordBytes) return undefined;
  let signature = file.integer(bytes, 0, 4);
  // In a big-endian word of eight bytes, the half that tells is the second.
  if (!file.isLittleEndian && file.wordBytes === 8 && (signature === 0 || signature === Signature.names))
    signature = file.integer(bytes, 4, 4);
  const isKnown = signature >= FIRST_COLUMN_SIGNATURE || Object.values<number>(Signature).includes(signature);
  return isKnown || !mayBeRow ? signature : undefined;
}

/** From the subheaders before the first row, and those on the last pages, where later changes to the columns go. */
export function readLayout(file: SasFile, context: ParseContext): Layout {
  const found = new Map<number, Buffer[]>();
  const collect = (index: number): boolean => {
    const page = file.page(index);
    let hasRows = page.rowCount > 0;
    for (const subheader of page.subheaders) {
      context.countWork(WorkCost.heldObject + WorkCost.item * subheader.bytes.length);
      const signature = signatureOf(subheader, file);
      if (signature === undefined) hasRows ||= subheader.compression !== 1;
      else if (found.has(signature)) found.get(signature)?.push(subheader.bytes);
      else found.set(signature, [subheader.bytes]);
    }
    return hasRows;
  };
  let first = 0;
  while (first < file.pageCount && !collect(first)) first++;
  for (const index of trailingPages(file, first)) collect(index);

  const word = file.wordBytes;
  const all = (signature: number): Buffer[] => found.get(signature) ?? [];
  const texts = all(Signature.text).map((bytes) => bytes.subarray(word));
  const textAt = (bytes: Buffer | undefined, at: number): string => {
    if (!bytes) return "";
    const [index = 0, start = 0, length = 0] = [0, 2, 4].map((offset) => file.integer(bytes, at + offset, 2));
    context.countWork(length);
    return file.text(texts[index]?.subarray(start, start + length) ?? new Uint8Array());
  };
  const entriesOf = (signature: number, size: number): Buffer[] =>
    all(signature).flatMap((bytes) =>
      Array.from({ length: (bytes.length - 2 * word - 12) / size }, (_, index) =>
        bytes.subarray(word + 8 + index * size),
      ),
    );
  const [sizes] = all(Signature.rowSize);
  const [names, formats] = [entriesOf(Signature.names, 8), all(Signature.format)];
  const columns = entriesOf(Signature.attributes, word + 8).map(
    (attributes, index): Column => ({
      name: textAt(names[index], 0),
      format: textAt(formats[index], 3 * word + 22),
      label: textAt(formats[index], 3 * word + 28),
      start: file.integer(attributes, 0),
      length: file.integer(attributes, word, 4),
      isNumeric: attributes[word + 6] === NUMERIC,
    }),
  );
  if (!sizes) throw corrupt("the data set does not describe its rows");
  const rowBytes = file.integer(sizes, 5 * word);
  if (rowBytes > MAX_ROW_BYTES || columns.some(({ start, length }) => length === 0 || start + length > rowBytes)) {
    throw corrupt("the data set's columns do not fit its rows");
  }
  const usesRdc = texts[0]?.subarray(0, 32).includes("SASYZCR2") ?? false;
  return { columns, rowBytes, rowCount: file.integer(sizes, 6 * word), usesRdc };
}

/** The pages after the last row. A file that is cut short has none. */
function trailingPages(file: SasFile, firstWithRows: number): number[] {
  const indexes: number[] = [];
  for (let index = file.pageCount - 1; index > firstWithRows && file.has(index); index--) {
    const { rowCount, subheaders } = file.page(index);
    if (rowCount > 0 || subheaders.some((each) => each.compression !== 1 && signatureOf(each, file) === undefined))
      break;
    indexes.push(index);
  }
  return indexes.reverse();
}

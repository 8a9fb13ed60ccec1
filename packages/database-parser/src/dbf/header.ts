import { QuernError, type RandomAccess } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";

const END_OF_FIELDS = 0x0d;
const IS_ENCRYPTED = 15;
const LANGUAGE_DRIVER = 29;
const IS_NULLABLE = 2;
/** dBASE 7 has a longer header and longer names. */
const LAYOUTS = {
  classic: { first: 32, size: 32, nameBytes: 11, length: 16 },
  level7: { first: 68, size: 48, nameBytes: 32, length: 33 },
} as const;

/** The language driver bytes of each code page, as Esri and Visual FoxPro list them. */
const DRIVERS: Readonly<Record<number, readonly number[]>> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x57, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
  10006: [0x98],
  10007: [0x96],
  10029: [0x97],
};

export interface Field {
  readonly rawName: Uint8Array;
  readonly type: string;
  readonly start: number;
  readonly length: number;
  /** Visual FoxPro's bits in the hidden field _NullFlags: that the value is shorter than the field, and that it is null. */
  readonly shortBit: number | undefined;
  readonly nullBit: number | undefined;
}

export interface DbfHeader {
  readonly isLevel7: boolean;
  readonly isVisualFoxPro: boolean;
  readonly modified: string | undefined;
  readonly codePage: number | undefined;
  readonly rowCount: number;
  readonly firstRow: number;
  readonly rowBytes: number;
  readonly fields: readonly Field[];
}

export function readHeader(file: RandomAccess): DbfHeader {
  const firstRow = u16At(file.read(0, 32), 8);
  const bytes = file.read(0, firstRow);
  if (bytes.length < firstRow) throw corrupt("the table's header is cut short");
  const [version = 0, year = 0, month = 0, day = 0] = bytes;
  if (bytes[IS_ENCRYPTED] === 1) {
    throw new QuernError("ENCRYPTED", "the table is encrypted by dBASE, which Quern cannot undo; save an open copy");
  }
  const isLevel7 = (version & 7) === 4;
  const isVisualFoxPro = version >= 0x30 && version <= 0x32;
  const rowBytes = u16At(bytes, 10);
  // Clipper and FoxPro keep the high byte of a long text's length where a number has its decimal places.
  const fields = [true, false]
    .map((hasLongTexts) => readFields(bytes, isLevel7, isVisualFoxPro, hasLongTexts))
    .find((list) => list.length > 0 && list.every(({ start, length }) => start + length <= rowBytes));
  if (!fields) throw corrupt("the table's fields do not fit its rows");
  const driver = bytes[LANGUAGE_DRIVER] ?? 0;
  const named = isLevel7 ? /^DB(\d{3})/.exec(String.fromCharCode(...bytes.subarray(32, 37)))?.[1] : undefined;
  const codePage = named ?? Object.entries(DRIVERS).find(([, drivers]) => drivers.includes(driver))?.[0];
  // Years count from 1900, but many programs write only the last two digits.
  const date = new Date(Date.UTC(year + (year < 80 ? 2000 : 1900), month - 1, day));
  const modified = month >= 1 && month <= 12 && day >= 1 ? date.toISOString().slice(0, 10) : undefined;
  return {
    isLevel7,
    isVisualFoxPro,
    modified,
    codePage: Number(codePage) || undefined,
    rowCount: u32At(bytes, 4),
    firstRow,
    rowBytes,
    fields,
  };
}

function readFields(header: Uint8Array, isLevel7: boolean, isVisualFoxPro: boolean, hasLongTexts: boolean): Field[] {
  const layout = LAYOUTS[isLevel7 ? "level7" : "classic"];
  const fields: Field[] = [];
  // The first byte of a row says whether it is deleted.
  let start = 1;
  let bits = 0;
  for (let at = layout.first; at + layout.size <= header.length && header[at] !== END_OF_FIELDS; at += layout.size) {
    const name = header.subarray(at, at + layout.nameBytes);
    const type = String.fromCharCode(header[at + layout.nameBytes] ?? 0);
    const length = type === "C" && hasLongTexts ? u16At(header, at + layout.length) : (header[at + layout.length] ?? 0);
    fields.push({
      rawName: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name,
      type,
      start,
      length,
      shortBit: isVisualFoxPro && (type === "V" || type === "Q") ? bits++ : undefined,
      nullBit: isVisualFoxPro && (header[at + 18] ?? 0) & IS_NULLABLE ? bits++ : undefined,
    });
    start += length;
  }
  return fields;
}

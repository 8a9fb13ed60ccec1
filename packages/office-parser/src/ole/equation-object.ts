import { accessBytes } from "@quern/core";
import type { MathNode, MathRow } from "@quern/equations/math";
import type { Inline } from "@quern/flow/blocks";
import { ifReadable } from "@quern/parts/readable";
import { u16At } from "@quern/toolkit/bytes";
import { isOle2, type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { MtefReader, type MtefRecord } from "./mtef-records.js";
import { VERSION_3_TEMPLATES, VERSION_5_TEMPLATES } from "./mtef-templates.js";

export const EQUATION_PROGRAM = /^(Equation|DSEquations)/;

const [TEXT_FACE, FUNCTION_FACE] = [1, 2];
/** Spaces and parts of large brackets. */
const PRIVATE_USE = /[\0\ue000-\uf8ff]/;
const ACCENTS = new Map(
  Object.entries({
    2: 0x307,
    3: 0x308,
    4: 0x20db,
    8: 0x303,
    9: 0x302,
    10: 0x338,
    11: 0x20d7,
    12: 0x20d6,
    13: 0x20e1,
    17: 0x305,
  }),
);
const PRIMES = new Map(Object.entries({ 5: "′", 6: "″", 18: "‴" }));

/** The equation in an object of Equation Editor or MathType. Undefined for any other, and for one that is not understood. */
export function equationOfObject(storage: Ole2Storage): Inline | undefined {
  const native = storage.stream("Equation Native")?.bytes();
  if (!native) return undefined;
  const equation = ifReadable(() => {
    const reader = new MtefReader(native.subarray(u16At(native, 0)));
    return reader.version === 3 || reader.version === 5 ? rowOf(reader.readList(), reader.version) : undefined;
  });
  return equation?.length ? { kind: "math", equation, isDisplayed: false } : undefined;
}

export function equationOfFile(bytes: Uint8Array): Inline | undefined {
  return isOle2(bytes) ? equationOfObject(openOle2(accessBytes(bytes))) : undefined;
}

function rowOf(records: readonly MtefRecord[], version: number): MathRow {
  const row: MathNode[] = [];
  const linesOf = (items: readonly MtefRecord[]): MathRow[] =>
    items.filter(({ kind }) => kind !== "character").map((item) => rowOf([item], version));
  for (const [index, record] of records.entries()) {
    if (record.kind === "character") addCharacter(row, record, records[index - 1]);
    else if (record.kind === "line") for (const node of rowOf(record.items, version)) row.push(node);
    else if (record.kind === "pile") row.push({ kind: "lines", lines: linesOf(record.items) });
    else if (record.kind === "matrix") {
      const [cells, columns] = [linesOf(record.items), record.columns || 1];
      row.push({
        kind: "matrix",
        rows: Array.from({ length: Math.ceil(cells.length / columns) }, () => cells.splice(0, columns)),
      });
    } else if (record.kind === "template") {
      const slots = linesOf(record.items);
      const drawn = record.items.flatMap((item) => (item.kind === "character" ? textOf(item.code) : []));
      const template = (version === 3 ? VERSION_3_TEMPLATES : VERSION_5_TEMPLATES)[record.selector];
      const filled = {
        variation: record.variation,
        slot: (at: number) => slots[at] ?? [],
        drawn,
        takeBase: () => takeBase(row),
      };
      for (const node of template ? [template(filled)] : slots.flat()) row.push(node);
    }
  }
  return row;
}

/** Scripts on scripts get an empty base, so that a long row of them does not nest. */
function takeBase(row: MathNode[]): MathRow {
  return row.at(-1)?.kind === "scripts" ? [] : row.splice(-1);
}

function textOf(code: number): string {
  return String.fromCharCode(code).replace(PRIVATE_USE, "");
}

/** Letters of words and of a function's name are gathered; each variable stands alone. */
function addCharacter(
  row: MathNode[],
  { typeface, code, marks }: MtefRecord & { kind: "character" },
  before?: MtefRecord,
): void {
  const text = textOf(code);
  if (!text) return;
  const last = before?.kind === "character" && before.typeface === typeface ? row.at(-1) : undefined;
  if (typeface === TEXT_FACE && (last?.kind === "words" || !/\d/.test(text))) {
    if (last?.kind === "words") row.pop();
    row.push({ kind: "words", text: (last?.kind === "words" ? last.text : "") + text });
  } else if (typeface === FUNCTION_FACE && /[a-z]/i.test(text)) {
    const [name] = last?.kind === "function" ? last.name : [];
    if (name) row.pop();
    row.push({
      kind: "function",
      name: [{ kind: "symbols", text: (name?.kind === "symbols" ? name.text : "") + text }],
      argument: [],
    });
  } else {
    const symbol: MathNode = {
      kind: "symbols",
      text: text + marks.map((mark) => PRIMES.get(String(mark)) ?? "").join(""),
    };
    const accent = marks.map((mark) => ACCENTS.get(String(mark))).find(Boolean);
    row.push(accent ? { kind: "accent", character: String.fromCharCode(accent), base: [symbol] } : symbol);
  }
}

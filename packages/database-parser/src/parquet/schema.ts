import { corrupt } from "@quern/toolkit/bytes";
import type { Struct } from "./thrift.js";

export const Physical = {
  boolean: 0,
  int32: 1,
  int64: 2,
  int96: 3,
  float: 4,
  double: 5,
  bytes: 6,
  fixedBytes: 7,
} as const;
/** The fields of a SchemaElement. */
export const Element = {
  type: 1,
  typeLength: 2,
  repetition: 3,
  name: 4,
  children: 5,
  converted: 6,
  scale: 7,
  logical: 10,
} as const;
const Repetition = { required: 0, repeated: 2 } as const;
const FIXED_BYTES: Readonly<Record<number, number>> = { 1: 4, 2: 8, 3: 12, 4: 4, 5: 8 };
/** MAP, MAP_KEY_VALUE and LIST as converted types, and MAP and LIST as logical ones. */
const Collection = { converted: [1, 2, 3], logical: [2, 3] } as const;
const MAX_DEPTH = 100;

/** A field that holds values. Each has a chunk in every row group, and becomes a column of the table. */
export interface Leaf {
  readonly name: string;
  readonly element: Struct;
  readonly type: number;
  /** The size of a value, unless that varies or is one bit. */
  readonly width: number | undefined;
  /** The definition level of a value that is not null. */
  readonly maxDefinition: number;
  /** For each list around it, from the outermost: the definition level from which the list has an item. */
  readonly lists: readonly number[];
}

/** The schema is a tree, flattened depth first. Names leave out the levels that only wrap the items of a list or a map. */
export function readLeaves(elements: readonly Struct[]): Leaf[] {
  const leaves: Leaf[] = [];
  let next = 1;
  const visit = (
    parent: Struct,
    path: readonly string[],
    level: number,
    lists: readonly number[],
    isWrapper: boolean,
    depth: number,
  ): void => {
    const count = parent.number(Element.children) ?? 0;
    for (let index = 0; index < count; index++) {
      const element = elements[next++];
      if (!element || depth > MAX_DEPTH) throw corrupt("the table's schema is damaged");
      const repetition = element.number(Element.repetition) ?? Repetition.required;
      const isRepeated = repetition === Repetition.repeated;
      const maxDefinition = level + (repetition === Repetition.required ? 0 : 1);
      const ownLists = isRepeated ? [...lists, maxDefinition] : lists;
      const name = element.text(Element.name) ?? "";
      const wraps = isRepeated && isCollection(parent);
      const isItem = isWrapper && count === 1 && /^(element|item|array(_element)?)$/.test(name);
      const ownPath = wraps || isItem ? path : [...path, name];
      const type = element.number(Element.type);
      if (type === undefined || element.number(Element.children))
        visit(element, ownPath, maxDefinition, ownLists, wraps, depth + 1);
      else
        leaves.push({
          name: ownPath.join("."),
          element,
          type,
          width: widthOf(type, element),
          maxDefinition,
          lists: ownLists,
        });
    }
  };
  if (elements[0]) visit(elements[0], [], 0, [], false, 0);
  return leaves;
}

function isCollection(element: Struct): boolean {
  return (
    Collection.converted.some((type) => element.number(Element.converted) === type) ||
    Collection.logical.some((id) => element.struct(Element.logical)?.struct(id))
  );
}

function widthOf(type: number, element: Struct): number | undefined {
  if (type < Physical.boolean || type > Physical.fixedBytes) throw corrupt(`a column has the unknown type ${type}`);
  return type === Physical.fixedBytes ? Math.max(1, element.number(Element.typeLength) ?? 0) : FIXED_BYTES[type];
}

import { attempt, type ParseContext, WorkCost } from "@quern/core";
import { Nesting } from "@quern/flow/nesting";
import { asBuffer, u16At, u32At } from "@quern/toolkit/bytes";
import type { Chunk } from "./chunks.js";
import { type Pointer, VERSION_2000, type VisioStreams } from "./streams.js";

const TYPE = {
  foreignData: 0x0c,
  text: 0x0e,
  objectData: 0x1f,
  name: 0x2d,
  characters: 0x94,
  transform: 0x9b,
  field: 0xa1,
};
const PAGE_SHEET = 0x46;
/** Groups, shapes, guides and pictures. */
const SHAPE_TYPES = new Set([0x47, 0x48, 0x4d, 0x4e]);
/** A text's chunk starts with this much else. */
const TEXT_AT = 8;

export interface Shape {
  readonly id: number;
  readonly parent: number;
  readonly master: number;
  readonly masterShape: number;
  x: number;
  y: number;
  /** Undefined if it is that of its master. */
  text?: Uint8Array;
  /** That of its first run. */
  font?: number;
  /** Each from its unit's code on. */
  readonly fields: Uint8Array[];
  readonly names: Map<number, Uint8Array>;
  picture?: Uint8Array;
  /** The pieces of an OLE object. */
  readonly object: Uint8Array[];
}

/** The shapes of a page or a master, by id. A chunk belongs to the last shape before it. */
export function readShapes(sheet: Pointer, streams: VisioStreams, context: ParseContext): Map<number, Shape> {
  const shapes = new Map<number, Shape>();
  const nesting = new Nesting();
  const seen = new Set<number>();
  const isOld = streams.version < VERSION_2000;
  let shape: Shape | undefined;
  const visit = (pointer: Pointer): void => {
    if (pointer.length === 0 || seen.has(pointer.offset)) return;
    seen.add(pointer.offset);
    const { chunks, pointers } = streams.open(pointer);
    for (const chunk of chunks) {
      if (chunk.type === PAGE_SHEET) shape = undefined;
      else if (SHAPE_TYPES.has(chunk.type)) {
        context.countWork(WorkCost.heldObject);
        shape = shapeOf(chunk.id < 0 ? pointer.index : chunk.id, chunk.data, isOld);
        // A shape whose id is taken is still read, though nothing can refer to it.
        shapes.set(shapes.has(shape.id) ? -1 - shapes.size : shape.id, shape);
      } else if (shape) addChunk(shape, chunk, isOld);
    }
    for (const each of pointers) attempt(context, "a shape", () => nesting.within(() => visit(each)));
  };
  attempt(context, "a page or a master", () => visit(sheet));
  return shapes;
}

function shapeOf(id: number, data: Uint8Array, isOld: boolean): Shape {
  const [parent = 0, master = -1, masterShape = -1] = isOld
    ? [2, 6, 8].map((at) => (u16At(data, at) << 16) >> 16)
    : [0x0a, 0x12, 0x1a].map((at) => u32At(data, at) | 0);
  return { id, parent, master, masterShape, x: 0, y: 0, fields: [], names: new Map(), object: [] };
}

function addChunk(shape: Shape, { type, id, data }: Chunk, isOld: boolean): void {
  if (type === TYPE.text) shape.text = data.subarray(TEXT_AT);
  else if (type === TYPE.field) shape.fields.push(data.subarray(isOld ? 3 : 7));
  else if (type === TYPE.name) shape.names.set(id, data);
  else if (type === TYPE.characters) shape.font ??= u16At(data, isOld ? 2 : 4);
  else if (type === TYPE.foreignData) shape.picture = data;
  else if (type === TYPE.objectData) shape.object.push(data);
  // Each cell is the code of a unit and a number.
  else if (type === TYPE.transform && data.length >= 18)
    [shape.x, shape.y] = [asBuffer(data).readDoubleLE(1), asBuffer(data).readDoubleLE(10)];
}

import { type Limits, limitError } from "@quern/core";
import { Art, recordsIn } from "@quern/office-art/records";
import { u32At } from "@quern/toolkit/bytes";
import { ShapeProperties } from "./shape-properties.js";

/** [MS-ODRAW] 2.2.14. What the three client records hold depends on the application. */
export interface Shape {
  id: number;
  /** MSOSPT. */
  type: number;
  flags: number;
  readonly properties: ShapeProperties;
  clientData?: Uint8Array;
  clientTextbox?: Uint8Array;
  clientAnchor?: Uint8Array;
  /** Left, top, right and bottom inside its group. */
  childAnchor?: Uint8Array;
  /** The members, if it is a group. */
  children: Shape[];
}

export const ShapeFlag = { deleted: 0x008, background: 0x400 } as const;

/** The shapes of an OfficeArtDgContainer's data, in drawing order. The outermost group gives way to its members. */
export function readDrawing(drawing: Uint8Array | undefined, limits: Limits): Shape[] {
  return readMembers(drawing, limits, 0).flatMap((shape) => (shape.children.length > 0 ? shape.children : [shape]));
}

/** Each shape, followed by its members. */
export function flattenShapes(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => [shape, ...flattenShapes(shape.children)]);
}

function readMembers(container: Uint8Array | undefined, limits: Limits, depth: number): Shape[] {
  if (depth > limits.elementDepth) throw limitError("elementDepth", limits);
  const shapes: Shape[] = [];
  for (const { type, data } of recordsIn(container)) {
    if (type === Art.shapeContainer) shapes.push(readShape(data));
    else if (type === Art.group) {
      // The first shape of a group stands for the group itself.
      const members = readMembers(data, limits, depth + 1);
      const [group] = members;
      if (group) shapes.push({ ...group, children: group.children.concat(members.slice(1)) });
    }
  }
  return shapes;
}

/** Reads the data of an OfficeArtSpContainer. */
export function readShape(container: Uint8Array): Shape {
  const shape: Shape = { id: 0, type: 0, flags: 0, properties: new ShapeProperties(), children: [] };
  for (const record of recordsIn(container)) {
    switch (record.type) {
      case Art.shape:
        shape.type = record.instance;
        shape.id = u32At(record.data, 0);
        shape.flags = u32At(record.data, 4);
        break;
      case Art.options:
      case Art.secondaryOptions:
      case Art.tertiaryOptions:
        shape.properties.add(record);
        break;
      case Art.clientData:
        shape.clientData = record.data;
        break;
      case Art.clientTextbox:
        shape.clientTextbox = record.data;
        break;
      case Art.clientAnchor:
        shape.clientAnchor = record.data;
        break;
      case Art.childAnchor:
        shape.childAnchor = record.data;
        break;
    }
  }
  return shape;
}

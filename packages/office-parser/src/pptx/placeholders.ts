import type { XmlElement } from "@quern/toolkit/xml";
import { identityOf } from "../drawing/shape-tree.js";

/** A shape that takes its place and style from a layout (ECMA-376 part 1, 19.3.1.36). */
export interface Placeholder {
  readonly type: string | undefined;
  readonly index: string | undefined;
}

export type Role = "title" | "body" | "hdr" | "ftr" | "dt" | "sldNum" | "sldImg";

const OWN_ROLES: readonly string[] = ["title", "hdr", "ftr", "dt", "sldNum", "sldImg"];

export function placeholderOf(shape: XmlElement): Placeholder | undefined {
  const element = identityOf(shape)?.child("p:nvPr")?.child("p:ph");
  return element && { type: element.attr("type"), index: element.attr("idx") };
}

/** The placeholder of a master that a type of placeholder goes back to. */
export function roleOf(type: string | undefined): Role {
  return type === "ctrTitle" ? "title" : OWN_ROLES.includes(type ?? "") ? (type as Role) : "body";
}

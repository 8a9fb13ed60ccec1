import type { XmlElement } from "@quern/toolkit/xml";
import type { Box } from "../slides/reading-order.js";

const POINTS_PER_UNIT = new Map(Object.entries({ cm: 72 / 2.54, mm: 72 / 25.4, in: 72, inch: 72, pc: 12, px: 0.75 }));

function points(length: string | undefined): number {
  return Number.parseFloat(length ?? "") * (POINTS_PER_UNIT.get(/[a-z]{2,4}$/.exec(length ?? "")?.[0] ?? "") ?? 1);
}

/** Where a shape lies on its page. One that is turned has its corner in its transform (ODF 1.3 part 3, 19.228). */
export function boxOf(shape: XmlElement): Box {
  const [, x, y] =
    /translate ?\( ?([^\s,)]{1,32})[\s,]{1,3}([^\s)]{1,32})/.exec(shape.attr("draw:transform") ?? "") ?? [];
  const [left, top] = [points(shape.attr("svg:x") ?? x), points(shape.attr("svg:y") ?? y)];
  return { left, top, right: left + points(shape.attr("svg:width")), bottom: top + points(shape.attr("svg:height")) };
}

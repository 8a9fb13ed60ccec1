import { WHITE } from "@quern/pages/drawing";
import type { GraphicsState } from "./graphics-state.js";
import type { Operands } from "./operands.js";
import * as op from "./operators.js";
import type { RuleCollector } from "./rule-collector.js";

/** Carries out an operator that builds, colours or paints a path (8.5.2, 8.5.3, 8.6.8). False for any other. */
export function executePath(operator: number, operands: Operands, paths: RuleCollector, state: GraphicsState): boolean {
  const { matrix } = state;
  switch (operator) {
    case op.LINE_TO:
    case op.CURVE_TO:
    case op.CURVE_FROM_CURRENT:
    case op.CURVE_TO_FINAL:
      paths.lineTo(operands.back(2), operands.back(1), matrix, operator !== op.LINE_TO);
      return true;
    case op.MOVE_TO:
      paths.moveTo(operands.back(2), operands.back(1), matrix);
      return true;
    case op.RECTANGLE:
      paths.rectangle(operands.back(4), operands.back(3), operands.back(2), operands.back(1), matrix);
      return true;
    case op.CLOSE_PATH:
      paths.close();
      return true;
    case op.CLOSE_STROKE:
    case op.CLOSE_FILL_STROKE:
    case op.CLOSE_FILL_STROKE_EVEN_ODD:
      paths.close();
      paths.stroke();
      return true;
    case op.STROKE:
    case op.FILL_STROKE:
    case op.FILL_STROKE_EVEN_ODD:
      paths.stroke();
      return true;
    case op.FILL:
    case op.FILL_OLD:
    case op.FILL_EVEN_ODD:
      paths.fill(state.fillColor);
      return true;
    case op.END_PATH:
      paths.discard();
      return true;
    case op.FILL_GRAY:
    case op.FILL_RGB:
    case op.FILL_CMYK:
    case op.FILL_COLOR:
    case op.FILL_COLOR_OR_PATTERN:
      state.fillColor = colorOf(operands, operator === op.FILL_GRAY);
      return true;
    default:
      return false;
  }
}

/** The colour space is guessed from the number of components. One alone may be a tint, of which 1 is the darkest. */
function colorOf({ numbers, count }: Operands, isGray: boolean): number {
  let color = 0;
  let isWhite = isGray || count >= 3;
  for (let at = 0; at < count; at++) {
    const component = numbers[at] as number;
    color = (color << 7) | (Math.round(component * 100) & 0x7f);
    if (component !== (count === 4 ? 0 : 1)) isWhite = false;
  }
  return isWhite ? WHITE : color & 0xfffffff;
}

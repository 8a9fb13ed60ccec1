import type { Matrix } from "@quern/pages/geometry";
import type { Operands } from "./operands.js";
import * as op from "./operators.js";
import type { RuleCollector } from "./rule-collector.js";

/** Carries out an operator that builds or paints a path (8.5.2, 8.5.3). False for any other. */
export function executePath(operator: number, operands: Operands, paths: RuleCollector, matrix: Matrix): boolean {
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
      paths.fill();
      return true;
    case op.END_PATH:
      paths.discard();
      return true;
    default:
      return false;
  }
}

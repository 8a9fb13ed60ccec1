// The grids of a page: levels and uprights that touch one another.
import { type Box, enclose } from "../../geometry.js";
import { ACROSS } from "./region.js";
import { between, coverage, type Ruling, type Rulings } from "./rulings.js";

/** In points: rulings this near to each other touch. */
export const NEAR = 2.5;
/** In points: LaTeX breaks the uprights off for this far between the lines of a double rule. */
const DOUBLE_RULE = 3.5;
/** In points: an upright this near to the side of a grid is its frame. */
const FRAME = 6;
/** A page with more pairs of levels and uprights is a drawing. */
const MAX_PAIRS = 1_000_000;
const MAX_GRIDS = 100;

export interface Grid extends Rulings {
  readonly box: Box;
}

/** The smallest first, so that a table is found before the frame around it. */
export function gridsOf({ levels, uprights }: Rulings): Grid[] {
  if (uprights.length === 0 || levels.length * uprights.length > MAX_PAIRS) return [];
  const parents = new Map<Ruling, Ruling>();
  const rootOf = (ruling: Ruling): Ruling => {
    let root = ruling;
    for (let up = parents.get(root); up; up = parents.get(root)) root = up;
    if (root !== ruling) parents.set(ruling, root);
    return root;
  };
  for (const upright of uprights) {
    for (const level of between(levels, upright.from - DOUBLE_RULE, upright.to + DOUBLE_RULE)) {
      if (level.from - NEAR > upright.at || level.to + NEAR < upright.at) continue;
      const [own, other] = [rootOf(upright), rootOf(level)];
      if (own !== other) parents.set(own, other);
    }
  }
  const groups = new Map<Ruling, { levels: Ruling[]; uprights: Ruling[] }>();
  for (const upright of uprights) {
    const root = rootOf(upright);
    if (!groups.get(root)?.uprights.push(upright)) groups.set(root, { levels: [], uprights: [upright] });
  }
  for (const level of levels) groups.get(rootOf(level))?.levels.push(level);
  const areaOf = ({ box }: Grid): number => (box.right - box.left) * (box.bottom - box.top);
  return (
    [...groups.values()]
      .map((group) => ({ ...group, box: boxAround(group) }))
      // The boxes of a diagram touch too, but none of their sides runs across them all.
      .filter((grid) => innerUprights(grid).length > 0 && coverage(grid.levels, grid.box.left, grid.box.right) > ACROSS)
      .sort((a, b) => areaOf(a) - areaOf(b))
      .slice(-MAX_GRIDS)
  );
}

function boxAround({ levels, uprights }: Rulings): Box {
  return enclose([
    ...levels.map(({ at, from, to }) => ({ left: from, top: at, right: to, bottom: at })),
    ...uprights.map(({ at, from, to }) => ({ left: at, top: from, right: at, bottom: to })),
  ]);
}

export function innerUprights({ uprights, box }: Grid): Ruling[] {
  return between(uprights, box.left + FRAME, box.right - FRAME);
}

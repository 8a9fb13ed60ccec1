// Small font programs whose glyphs are polygons. A glyph is a list of contours, each x, y, x, y... in thousandths of an em.
const words = (...numbers) => Buffer.from(numbers.flatMap((number) => [(number >> 8) & 0xff, number & 0xff]));
const pointsOf = (contour) =>
  contour.flatMap((x, at) => (at % 2 ? [] : [[Math.round(x), Math.round(contour[at + 1])]]));

export const box = (left, bottom, right, top) => [left, bottom, left, top, right, top, right, bottom];
/** The same contour the other way round, which makes it a hole. */
export const hole = (contour) => pointsOf(contour).reverse().flat();
export const disc = (x, y, radius) =>
  Array.from({ length: 24 }, (_, at) => (-at * Math.PI) / 12).flatMap((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);

/** `glyphs` start at index 1. */
export function trueType(glyphs, { macStyle = 0 } = {}) {
  const records = [[], ...glyphs].map((contours) => {
    if (contours.length === 0) return Buffer.alloc(0);
    const points = contours.flatMap(pointsOf);
    const ends = contours.map((_, at) => contours.slice(0, at + 1).flat().length / 2 - 1);
    const steps = (axis) => points.map((point, at) => point[axis] - (points[at - 1]?.[axis] ?? 0));
    const padding = Buffer.alloc(points.length % 2);
    return Buffer.concat([
      words(contours.length, 0, 0, 0, 0, ...ends, 0),
      Buffer.alloc(points.length, 1),
      words(...steps(0), ...steps(1)),
      padding,
    ]);
  });
  const head = Buffer.alloc(54);
  head.writeUint16BE(1000, 18);
  head.writeUint16BE(macStyle, 44);
  const ends = records.map((_, at) => Buffer.concat(records.slice(0, at + 1)).length / 2);
  const tables = Object.entries({
    head,
    maxp: words(0, 0, records.length),
    loca: words(0, ...ends),
    glyf: Buffer.concat(records),
  });
  let offset = 12 + 16 * tables.length;
  const directory = tables.map(([tag, { length }]) => {
    offset += length;
    return Buffer.concat([Buffer.from(tag), words(0, 0, 0, offset - length, 0, length)]);
  });
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...directory, ...tables.map(([, table]) => table)]);
}

const FIRST_OWN_STRING = 391;
const operand = (number) => [28, ...words(number)];

/** `glyphs` are called g1, g2 and so on, and may also be given as the bytes of a charstring. */
export function cff(glyphs, subroutines = []) {
  const index = (items) => {
    const ends = items.map((_, at) => 1 + items.slice(0, at + 1).reduce((sum, { length }) => sum + length, 0));
    return items.length === 0
      ? words(0)
      : Buffer.concat([words(items.length), Buffer.of(2), words(1, ...ends), ...items]);
  };
  const charstrings = [[], ...glyphs].map((contours) => {
    if (Buffer.isBuffer(contours)) return contours;
    let [x, y] = [0, 0];
    const code = contours.flatMap((contour) =>
      pointsOf(contour).flatMap((point, at) => {
        const step = [...operand(point[0] - x), ...operand(point[1] - y), at === 0 ? 21 : 5];
        [x, y] = point;
        return step;
      }),
    );
    return Buffer.from([...code, 14]);
  });
  const names = glyphs.map((_, at) => Buffer.from(`g${at + 1}`));
  const charset = Buffer.concat([Buffer.of(2), words(FIRST_OWN_STRING, glyphs.length)]);
  const start = (offset) => {
    const top = Buffer.from([...operand(offset), 15, ...operand(offset + charset.length), 17]);
    return Buffer.concat([
      Buffer.of(1, 0, 4, 2),
      index([Buffer.from("F1")]),
      index([top]),
      index(names),
      index(subroutines),
    ]);
  };
  return Buffer.concat([start(start(0).length), charset, index(charstrings)]);
}

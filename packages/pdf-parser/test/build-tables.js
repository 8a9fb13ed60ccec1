// Tables for tests, as the operators of a page, and the tables that are read back from it.
import { line, onePage } from "./build-pdf.js";
import { read } from "./reading.js";

/** Rows are 16 points apart, and the lines of a cell 12. */
export const STEP = 16;
export const LEADING = 12;
const WIDTHS = {
  278: " .,:/ftI",
  333: "()-r",
  222: "ijl",
  500: "cksvxyzJ",
  833: "mM",
  722: "wCDHNRU",
  667: "ABEKPSVXY",
  889: "%",
};

/** In Helvetica of 10 points: exact for numbers, and near enough for words. */
export function widthOf(text) {
  const unitsOf = (letter) => Number(Object.keys(WIDTHS).find((units) => WIDTHS[units].includes(letter)) ?? 556);
  return [...text].reduce((sum, letter) => sum + unitsOf(letter), 0) / 100;
}

/** `place` is the left edge, or "200>" for the right edge, or "200^" for the middle. A leading * makes text bold. */
export function put(text, place, y) {
  const [plain, font] = text.startsWith("*") ? [text.slice(1), "B"] : [text, "F"];
  const share = { ">": 1, "^": 0.5 }[String(place).at(-1)] ?? 0;
  return plain ? line(plain, Number.parseFloat(place) - share * widthOf(plain), y, font) : "";
}

/**
 * Rows as "a | b", drawn cell after cell; ~ breaks a line, and a row of "" is a blank one. `lift` is 0 for cells at the
 * top of their row, 0.5 for the middle and 1 for the foot.
 */
export function rows(texts, places, { top = 100, step = STEP, lift = 0 } = {}) {
  let y = top;
  return texts
    .map((row) => {
      const cells = row.split("|").map((cell) => cell.trim().split("~"));
      const height = Math.max(...cells.map(({ length }) => length));
      const start = y;
      y += step + LEADING * (height - 1);
      const draw = (cell, column) =>
        cell.map((text, at) => put(text, places[column], start + LEADING * (at + lift * (height - cell.length))));
      return cells.flatMap(draw).join("");
    })
    .join("");
}

/** The same text, drawn in another order: line by line across the page, or column by column. */
export function redrawn(content, way) {
  const placed = content.split(/(?<=\n)/).map((text) => {
    const [, x, y] = / (\S+) (\S+) Td/.exec(text) ?? [];
    return { text, x: Number(x ?? 0), y: -Number(y ?? 0) };
  });
  const column = ({ x }) => Math.round(x / 100);
  placed.sort(way === "across" ? (a, b) => a.y - b.y || a.x - b.x : (a, b) => column(a) - column(b) || a.y - b.y);
  return placed.map(({ text }) => text).join("");
}

export const levels = (left, right, ...ys) => ys.map((y) => `${left} ${792 - y} m ${right} ${792 - y} l S\n`).join("");
export const uprights = (top, bottom, ...xs) =>
  xs.map((x) => `${x} ${792 - top} m ${x} ${792 - bottom} l S\n`).join("");
export const grid = (xs, ys) => levels(xs[0], xs.at(-1), ...ys) + uprights(ys[0], ys.at(-1), ...xs);
export const fill = (left, top, right, bottom, color = "0.9 g") =>
  `q ${color} ${left} ${792 - bottom} ${right - left} ${bottom - top} re f Q\n`;
/** The heights of the rules around `count` rows of one line from `top`. */
export const around = (count, top = 100) => Array.from({ length: count + 1 }, (_, at) => top - 12 + STEP * at);

const withoutTags = (xhtml) =>
  xhtml
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** Each table as its rows, and the text outside them. A header cell starts with #; >2 and v2 are spans. */
export async function readTables(content, options) {
  const { content: xhtml, warnings } = await read(onePage(content, options), { format: "xhtml" });
  const cellOf = ([, name, attributes, text = ""]) =>
    (name === "th" ? "#" : "") +
    withoutTags(text) +
    attributes.replace(/ colspan="(\d+)"/, ">$1").replace(/ rowspan="(\d+)"/, " v$1");
  const rowOf = (row) =>
    Array.from(row.matchAll(/<(t[dh])([^>]*?)(?:\/>|>(.*?)<\/t[dh]>)/gs), cellOf)
      .join(" | ")
      .replace(/ +/g, " ")
      .trim();
  const tables = (xhtml.match(/<table.*?<\/table>/gs) ?? []).map((table) => table.split("<tr").slice(1).map(rowOf));
  return {
    tables,
    warnings,
    outside: withoutTags(
      xhtml
        .split("<body")[1]
        .slice(1)
        .replace(/<table.*?<\/table>/gs, "")
        .replace(/<\/\w+>/g, " "),
    ),
  };
}

export const tablesOn = async (content, options) => (await readTables(content, options)).tables;

export const PROSE = [
  "A quern is a pair of stones for grinding grain by",
  "hand. The lower stone lies still, and the upper one",
  "is turned with a wooden handle. Grain goes in at",
  "a hole in the middle and comes out as fine flour",
  "around the rim. People have used such mills for",
  "several thousand years, first rubbing one stone to",
  "and fro across another, and later turning it in a",
  "circle on a pin of wood or iron until it was worn.",
];
export const STOCK = ["*Grain | *Sacks | *Price", "Rye | 12 | 3.50", "Spelt | 9 | 14.00", "Winter wheat | 140 | 2.25"];
export const STOCK_READ = ["#Grain | #Sacks | #Price", ...STOCK.slice(1)];
export const AT = [72, 172, 272, 372, 472];

// docs/images/performance.svg: the ratios in the table of speeds in docs/performance.md, as bars.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { keepCurrent } from "./generated-file.js";
import { root } from "./workspace.js";

const WIDTH = 720;
const ROW = 44;
const TOP = 44;
/** Where a ratio of 1 lies, and how much further each doubling. */
const PARITY = 420;
const DOUBLING = 62;
const SERIES = [
  { name: "First pass", color: "#c2410c" },
  { name: "Next four", color: "#2f7d6b" },
];

const page = readFileSync(join(root, "docs/performance.md"), "utf8");
const rows = [...page.matchAll(/^\| ([^|]+) \| ([^|]+) \| ([\d.]+) \| ([\d.]+) \|$/gm)];
if (rows.length === 0) throw new Error("docs/performance.md has no table of speeds");

const bars = rows.flatMap(([, task, peer, ...ratios], row) => {
  const y = TOP + row * ROW;
  const drawn = SERIES.map(({ color }, at) => {
    const length = Math.round(Math.log2(Number(ratios[at])) * DOUBLING);
    const top = y + 16 * at;
    const bar = `<rect x="${PARITY + Math.min(0, length)}" y="${top}" width="${Math.abs(length)}" height="14" fill="${color}"/>`;
    return `${bar}<text x="${PARITY + Math.max(0, length) + 6}" y="${top + 11}">${ratios[at]}</text>`;
  });
  return [
    `<text x="10" y="${y + 11}">${task}</text><text x="10" y="${y + 27}" fill="#555">against ${peer}</text>`,
    ...drawn,
  ];
});
const legend = SERIES.map(
  ({ name, color }, at) => `<text x="${10 + 80 * at}" y="20" fill="${color}" font-weight="bold">${name}</text>`,
);
const height = TOP + rows.length * ROW;

keepCurrent(
  "docs/images/performance.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">
<title>Quern's CPU time as a multiple of each peer's, on a logarithmic scale</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
${legend.join("")}
<text x="${PARITY}" y="20" text-anchor="middle">less CPU time than the peer | more CPU time than the peer</text>
${bars.join("\n")}
<path d="M${PARITY} ${TOP - 12}V${height - 6}" stroke="#000"/>
</svg>
`,
);

// Makes the OneNote samples. Run it after a build: node test-corpus/onenote/make.js
import { writeFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import {
  BULLET,
  buildContents,
  buildSection,
  numbered,
} from "../../packages/onenote-parser/test/support/section-builder.js";
import { buildCab } from "../../packages/toolkit/test/support/build-cab.js";

function barChart(heights) {
  const [width, height] = [heights.length * 40 + 10, 80];
  const rows = Array.from({ length: height }, (_, y) => [
    0,
    ...Array.from({ length: width }, (_, x) => (x % 40 >= 10 && height - y <= heights[Math.floor(x / 40)] ? 90 : 245)),
  ]);
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 0, 0, 0, 0]);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(Buffer.from(rows.flat()))),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunks]);
}

const YIELD_PAGE = "0F0E0D0C-0B0A-4908-8706-050403020100";
const times = { author: "Author A", created: "2024-03-04T09:00:00Z", modified: "2024-03-05T16:30:00Z" };
const circle = Array.from({ length: 37 }, (_, step) =>
  [Math.cos, Math.sin].map((axis) => Math.round(1000 + 800 * axis((step * Math.PI) / 18))),
);

const milling = {
  name: "Milling",
  pages: [
    {
      ...times,
      title: "Grinding by hand",
      date: "Monday, 4 March 2024",
      earlier: { title: "Untitled", content: ["A draft that was deleted."] },
      content: [
        {
          text: [
            "A ",
            { text: "quern", bold: true },
            " is two stones, one turned on the other. See ",
            { text: "the yields", link: `onenote:#Yields&page-id={${YIELD_PAGE}}&end` },
            ".",
          ],
        },
        { text: "Steps", style: "h1" },
        { text: "Dry the grain", list: numbered() },
        {
          text: "Set the gap",
          list: numbered(),
          children: [
            { text: "wide for groats", list: BULLET },
            { text: "narrow for flour", list: BULLET },
          ],
        },
        { text: "Turn and sieve", list: numbered() },
        { text: "To do", style: "h1" },
        { text: "Dress the lower stone", list: BULLET, tags: [{ label: "To Do", checked: true }] },
        { text: "Carve a new handle", list: BULLET, tags: [{ label: "To Do" }] },
      ],
    },
    {
      ...times,
      title: "Yields",
      id: YIELD_PAGE,
      level: 2,
      items: [
        {
          y: 2,
          outline: [
            {
              table: [
                ["Grain", "Flour, g an hour"],
                ["Wheat", "700"],
                ["Rye", "550"],
                ["Épeautre", "400"],
              ],
            },
            { text: [{ math: ["𝑦=", { kind: 16, args: ["𝑚", "𝑡"] }] }] },
            { image: { name: "yields.png", bytes: barChart([70, 55, 40]), alt: "Three falling bars" } },
            { file: { name: "weighings.csv", bytes: Buffer.from("day,grams\n1,690\n2,710\n") } },
          ],
        },
        { y: 10, ink: [circle], color: 0xa05000, word: "O" },
      ],
    },
  ],
};
const baking = {
  name: "Baking",
  pages: [{ ...times, title: "Flatbread", content: ["Flour, water, salt and a hot stone."] }],
};

const save = (name, bytes) => writeFileSync(new URL(name, import.meta.url), bytes);
save("milling.one", buildSection(milling));
save("milling-packaged.one", buildSection(milling, { form: "packaged" }));
save("baking-locked.one", buildSection(baking, { password: "sesame" }));
const members = {
  "Kitchen/Baking.one": buildSection(baking),
  "Kitchen/Open Notebook.onetoc2": buildContents(["Baking.one"]),
  "Milling.one": buildSection(milling),
  "Open Notebook.onetoc2": buildContents(["Milling.one", "Kitchen"]),
};
save("grain.onepkg", buildCab(members, { method: "mszip" }));

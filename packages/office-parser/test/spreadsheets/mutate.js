import { accessBytes } from "@quern/core";
import { isOle2, openOle2 } from "@quern/toolkit/ole2";
import { ZipArchive } from "@quern/toolkit/zip";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";

const ODD_VALUES = [
  "",
  "0",
  "-1",
  "1e99",
  "999999999",
  "2147483648",
  "1.5",
  "x",
  "A0",
  "XFD1048576",
  "A1:XFD1048576",
  "__proto__",
  "rId1",
];
const ODD_BYTES = [0, 1, 0x0f, 0x7f, 0x80, 0xff];

/** Damages the inside of a file, and packs it again so that the damage reaches the format's own code. */
export function mutate(bytes, seed) {
  let state = seed * 7919 + 1;
  const random = (below) => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
  const pick = (list) => list[random(list.length)];
  const damage = (content) => {
    const copy = Buffer.from(content);
    if (copy[0] === 0x3c) {
      const odds = 5 + random(100);
      const text = copy.toString().replace(/(?<!xmlns[:\w]*)="[^"]*"|<v>[^<]*/g, (found) => {
        if (random(odds) > 0) return found;
        return found[0] === "=" ? `="${pick(ODD_VALUES)}"` : `<v>${pick(ODD_VALUES)}`;
      });
      return text.replace(/<[\w:]+[^<>]*\/>/g, (element) =>
        random(odds) > 0 ? element : pick(["", element + element]),
      );
    }
    for (let left = 1 + random(Math.min(copy.length / 100, 200)); left > 0; left--) {
      copy[random(copy.length)] = random(2) ? pick(ODD_BYTES) : random(256);
    }
    return random(8) ? copy : copy.subarray(0, random(copy.length));
  };
  const sometimes = (content) => (random(2) ? damage(content) : content);
  if (isOle2(bytes)) {
    const treeOf = ({ children }) =>
      Object.fromEntries(
        children.map((child) => [child.name, child.kind === "storage" ? treeOf(child) : sometimes(child.bytes())]),
      );
    return buildOle2(treeOf(openOle2(accessBytes(bytes))));
  }
  if (bytes[0] !== 0x50) return Buffer.from(damage(bytes));
  const zip = ZipArchive.open(accessBytes(bytes));
  const contentOf = (entry) => zip.read(entry, { countExpanded() {}, warn() {} });
  const isKept = ({ name }) => /mimetype|Content_Types/.test(name);
  return buildZip(
    zip.entries.map((entry) => ({
      name: entry.name,
      data: isKept(entry) ? contentOf(entry) : sometimes(contentOf(entry)),
    })),
  );
}

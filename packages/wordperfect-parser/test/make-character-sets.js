// Writes data/character-sets.json: what libwpd's wpd2text shows for each character of WordPerfect's sets.
// node packages/wordperfect-parser/test/make-character-sets.js
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { u8 } from "../../toolkit/test/support/little-endian.js";
import { wp5, wp6 } from "./build-wordperfect.js";

const SETS = 15;
const folder = mkdtempSync(join(tmpdir(), "character-sets-"));

/** For each set, its characters with a space after each. One that has no Unicode is left empty. */
function setsOf(build, code, hardReturn) {
  const body = Array.from({ length: SETS * 256 }, (_, at) => [
    "<",
    u8(code, at % 256, at >> 8, code),
    ">",
    u8(hardReturn),
  ]);
  writeFileSync(join(folder, "all.wpd"), build(body));
  const lines = execFileSync("wpd2text", [join(folder, "all.wpd")], { encoding: "utf8" }).split("\n");
  const characters = lines.map((line) => line.slice(1, -1).replaceAll(" ", ""));
  return Array.from({ length: SETS }, (_, set) =>
    characters
      .slice(set * 256, set * 256 + 256)
      .join(" ")
      .replace(/ +$/, ""),
  );
}

const sets = [setsOf(wp5, 0xc0, 0x0a), setsOf(wp6, 0xf0, 0xcc)];
writeFileSync(new URL("../data/character-sets.json", import.meta.url), `${JSON.stringify(sets, null, 2)}\n`);
rmSync(folder, { recursive: true });

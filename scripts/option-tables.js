// The manual's tables of options, from their declarations. A table stands between `<!-- options GROUP -->` and
// `<!-- end of options -->`; without a group it has the options that belong to none.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AutoDetectParser } from "quern";
import { keepCurrent } from "./generated-file.js";
import { root } from "./workspace.js";

const GIBI = 2 ** 30;
const TABLE = /(<!-- options ?(\w*) -->\n)[\s\S]*?(<!-- end of options -->)/g;
const { options } = new AutoDetectParser();
const undocumented = new Set(["", ...Object.keys(options).filter((name) => !isOption(options[name]))]);

/** @returns {entry is import("quern").OptionDeclaration} */
function isOption(/** @type {import("quern").OptionDeclarations[string] | undefined} */ entry) {
  return typeof entry?.description === "string";
}

/** Large round sizes are easier to read in binary units, such as 64 Gi. */
function amount(/** @type {number} */ value) {
  return value > 0 && value % GIBI === 0 ? `${value / GIBI} Gi` : value.toLocaleString("en");
}

/** @param {string} group */
function tableOf(group) {
  if (!undocumented.delete(group)) throw new Error(`the options "${group}" are not declared, or have two tables`);
  const code = (/** @type {unknown} */ value) => `\`${JSON.stringify(value)}\``;
  const rows = Object.entries((group ? options[group] : options) ?? {}).flatMap(([name, option]) => {
    if (!isOption(option)) return [];
    const types = [option.type].flat().flatMap((type) => (type === "string" && option.values?.map(code)) || type);
    const usual =
      typeof option.default === "number"
        ? amount(option.default)
        : option.default === undefined
          ? ""
          : code(option.default);
    return `| \`${group && `${group}.`}${name}\` | ${types.join(", ")} | ${usual} | ${option.description} |\n`;
  });
  return `| Option | Type | Default | Meaning |\n| --- | --- | --- | --- |\n${rows.join("")}`;
}

for (const name of readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"))) {
  const text = readFileSync(join(root, "docs", name), "utf8");
  keepCurrent(
    `docs/${name}`,
    text.replace(TABLE, (_, start, group, end) => start + tableOf(group) + end),
  );
}
for (const group of undocumented) {
  console.error(`no page has the lines <!-- options ${group} --> and <!-- end of options -->`);
  process.exitCode = 1;
}

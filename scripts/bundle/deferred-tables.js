/**
 * As it loads, numfmt parses a date pattern for each of its 77 locales, and builds tables for reading dates, which
 * Quern never asks of it. That takes longer than reading a small workbook. Each pair puts such work off until its use.
 * @type {[string, string][]}
 */
const NUMFMT_CHANGES = [
  [
    "monthFirst: data.format?.monthFirst ?? isMonthFirst(sysdate)",
    "get monthFirst() { return data.format?.monthFirst ?? isMonthFirst(sysdate); }",
  ],
  ["okDateFormats.forEach((fmt) => {", "const fillDateTries = () => okDateFormats.splice(0).forEach((fmt) => {"],
  ["const date = nextToken(normDateStr$1(value),", "fillDateTries();\nconst date = nextToken(normDateStr$1(value),"],
];

/** @returns {import("rolldown").Plugin} */
export function deferredTables() {
  return {
    name: "deferred-tables",
    transform: {
      filter: { id: /numfmt[\\/]dist[\\/]index\.js$/ },
      handler(code) {
        return NUMFMT_CHANGES.reduce((changed, [before, after]) => {
          if (changed.split(before).length !== 2) this.error(`this version of numfmt has no single \`${before}\``);
          return changed.replace(before, () => after);
        }, code);
      },
    },
  };
}

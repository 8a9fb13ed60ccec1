import { lazyParser, type Parser, type Plugin } from "@quern/core";

function parser(name: string, type: string, load: () => Promise<Parser["parse"]>): Parser {
  return lazyParser({ name, types: [type], load });
}

export const databasePlugin: Plugin = {
  options: {},
  parsers: [
    parser("sqlite", "application/x-sqlite3", async () => (await import("./sqlite/parser.js")).parseSqlite),
    parser("dbf", "application/x-dbf", async () => (await import("./dbf/parser.js")).parseDbf),
    parser("access", "application/x-msaccess", async () => (await import("./access/parser.js")).parseAccess),
    parser("parquet", "application/x-parquet", async () => (await import("./parquet/parser.js")).parseParquet),
    parser("sas", "application/x-sas-data", async () => (await import("./sas/parser.js")).parseSas),
  ],
};

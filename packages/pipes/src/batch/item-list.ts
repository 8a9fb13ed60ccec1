import { createReadStream, statSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import type { Item, ItemIterator } from "../contracts.js";
import { ioError } from "../io-error.js";
import { type Chunks, linesOf } from "./text-lines.js";

const FIELDS: Readonly<Record<string, string>> = {
  id: "string",
  name: "string",
  size: "number",
  modified: "string",
  checksum: "string",
  type: "string",
  cache: "boolean",
};

function itemOfJson(line: string): Item {
  try {
    const item = JSON.parse(line);
    // A line of --report.
    if (item.id && typeof item.id === "string" && typeof item.status === "string") return { id: item.id };
    if (item.id && Object.entries(item).every(([name, value]) => typeof value === FIELDS[name])) return item;
  } catch {
    // It is reported below, like any other wrong line.
  }
  return {
    id: line,
    problem: `a JSON line of a list needs an id, and may have ${Object.keys(FIELDS).slice(1).join(", ")}`,
  };
}

/** Each line is an id, which may be in double quotes as Windows copies paths, or an item or a result as JSON. */
export async function* itemsOfList(chunks: Chunks, idOf: (line: string) => string): AsyncGenerator<Item> {
  for await (const line of linesOf(chunks)) {
    if (line.trim() === "") continue;
    const item = /^\{\s*"/.test(line) ? itemOfJson(line) : { id: line.replace(/^"(.*)"$/, "$1") };
    yield item.problem ? item : { ...item, id: idOf(item.id) };
  }
}

/** The items in a file, or on standard input for `-`. */
export function listIn(path: string, idOf: (line: string) => string): ItemIterator {
  return {
    repeatable: path !== "-" && !path.startsWith("/dev/") && statSync(path, { throwIfNoEntry: false })?.isFile(),
    async *items(_attempt, signal) {
      try {
        yield* itemsOfList(addAbortSignal(signal, path === "-" ? process.stdin : createReadStream(path)), idOf);
      } catch (error) {
        throw ioError(`read the list ${path}`, error);
      }
    },
  };
}

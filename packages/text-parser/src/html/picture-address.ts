import type { TagAttributes } from "./tag-reader.js";

/** Where scripts that load pictures lazily keep the real address, while `src` is absent or a placeholder. */
const LAZY_ADDRESSES = ["data-src", "data-lazy-src", "data-original", "data-lazy", "data-original-src", "data-echo"];
const LAZY_SETS = ["data-srcset", "data-lazy-srcset"];
/** A `data:` address that is this short holds a blank of a few pixels. */
const MAX_PLACEHOLDER_LENGTH = 400;
/** An address, and any width or density (HTML Standard 4.8.4.3.10). */
const CANDIDATE = /([^\s,]\S*?)(?:,(?=\s|$)|\s+([\d.]+)[wx]\s*(?:,|$)|\s*$)/y;
const MAX_SET_LENGTH = 16 * 1024;

/** The address of what an `img` shows in the end. `offered` is that of a `source` in the same `picture`. */
export function pictureAddress(attributes: TagAttributes, offered?: string): string | undefined {
  for (const name of LAZY_ADDRESSES) {
    const address = attributes.get(name)?.trim();
    if (address && /[./]/.test(address) && !address.startsWith("{")) return address;
  }
  const lazySet = LAZY_SETS.map((name) => largestIn(attributes.get(name))).find(Boolean);
  if (lazySet) return lazySet;
  const source = attributes.get("src");
  const isPlaceholder = !source || (source.length < MAX_PLACEHOLDER_LENGTH && /^(data:|about:blank)/i.test(source));
  return isPlaceholder ? (largestIn(attributes.get("srcset")) ?? offered ?? source) : source;
}

function largestIn(set: string | undefined): string | undefined {
  if (!set || set.length > MAX_SET_LENGTH) return undefined;
  let largest: { address: string | undefined; size: number } = { address: undefined, size: 0 };
  for (let rest = set.trim(); rest; rest = rest.slice(CANDIDATE.lastIndex).trimStart()) {
    CANDIDATE.lastIndex = 0;
    const [, address, size = "1"] = CANDIDATE.exec(rest) ?? [];
    if (!address) break;
    if (Number(size) > largest.size) largest = { address, size: Number(size) };
  }
  return largest.address;
}

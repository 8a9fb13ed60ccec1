import { createRequire } from "node:module";

export type Version = 5 | 6;

const SPACE = 32;
const sets = new Map<string, readonly string[]>();

/** A character of one of WordPerfect's own sets, of which the first is ASCII. */
export function characterOf(version: Version, set: number, code: number): string {
  if (set === 0 && code >= SPACE && code < 0x7f) return String.fromCharCode(code);
  const key = `${version} ${set}`;
  if (!sets.has(key)) {
    const [older, newer]: string[][] = createRequire(import.meta.url)("../data/character-sets.json");
    sets.set(key, (version === 5 ? older : newer)?.[set]?.split(" ") ?? []);
  }
  return sets.get(key)?.[code] || "\ufffd";
}

import type { Warning } from "../errors.js";

const MOST_WARNINGS = 1000;

/** One document's warnings, each once. Past a thousand they are counted instead of kept. */
export class WarningList {
  readonly #kept = new Map<string, Warning>();
  #more = 0;

  add(code: string, message: string, where: string | undefined, needs?: string): void {
    const key = `${code}\n${message}\n${where}`;
    if (this.#kept.has(key)) return;
    if (this.#kept.size >= MOST_WARNINGS) this.#more++;
    else this.#kept.set(key, { code, message, ...(where && { where }), ...(needs && { needs }) });
  }

  toArray(): Warning[] {
    const warnings = [...this.#kept.values()];
    if (this.#more > 0) warnings.push({ code: "LIMIT", message: `${this.#more} more warnings are not listed` });
    return warnings;
  }
}

import type { Warning } from "@quern/core";
import type { OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { DigestTable } from "./digest-table.js";
import { StateLog } from "./state-log.js";

const WORD = 2 ** 32;

/** One without a source says that the output was removed. Of those for one output, the latest holds. */
interface Entry extends OutputLabel {
  /** Milliseconds since 1970. */
  readonly at: number;
  readonly warnings?: readonly Warning[] | undefined;
}

const keyOf = ({ id, extension }: OutputLabel): string => digestOf(id, extension);

/** Where each output of a folder came from, and its warnings. Each table is read when it is first needed. */
export class OutputLedger {
  readonly #log: StateLog;
  readonly #sources: (string | undefined)[] = [];
  /** By output: the place of its source in `#sources`, and the two halves of its time. */
  #owners: Promise<DigestTable> | undefined;
  /** By output and stamp, as JSON. */
  #warnings: Promise<Map<string, string>> | undefined;

  constructor(folder: string) {
    this.#log = new StateLog(folder, "outputs", 1);
  }

  add({ id, extension, stamp, source, warnings }: Omit<Entry, "at">): void {
    const entry: Entry = { id, extension, stamp, source, at: Date.now(), ...(warnings?.length && { warnings }) };
    this.#log.add(JSON.stringify(entry));
  }

  close(): void {
    this.#log.close();
  }

  /** As of the first call. */
  async sourceOf(label: OutputLabel): Promise<string | undefined> {
    this.#owners ??= this.#loadOwners();
    return this.#sources[(await this.#owners).get(keyOf(label))?.[0] ?? -1];
  }

  async warningsOf(label: OutputLabel): Promise<readonly Warning[]> {
    this.#warnings ??= this.#loadWarnings();
    return JSON.parse((await this.#warnings).get(digestOf(keyOf(label), label.stamp)) ?? "[]");
  }

  /** The wanted outputs that still belong to the source that they name, each once. */
  async *labels(isWanted: (label: OutputLabel) => boolean): AsyncGenerator<OutputLabel> {
    // Other processes may have written since.
    this.#owners = undefined;
    const given = new DigestTable();
    for await (const entries of this.#entries()) {
      for (const { id, extension, stamp, source } of entries.filter(isWanted)) {
        const label = { id, extension, stamp, source };
        if ((await this.sourceOf(label)) === source && given.set(keyOf(label))) yield label;
      }
    }
  }

  async #loadOwners(): Promise<DigestTable> {
    const owners = new DigestTable(3);
    for await (const entries of this.#entries()) {
      for (const entry of entries) {
        const { source, at } = entry;
        const key = keyOf(entry);
        const [, high = 0, low = 0] = owners.get(key) ?? [];
        if (!this.#sources.includes(source)) this.#sources.push(source);
        if (at >= high * WORD + low) owners.set(key, [this.#sources.indexOf(source), Math.floor(at / WORD), at % WORD]);
      }
    }
    return owners;
  }

  async #loadWarnings(): Promise<Map<string, string>> {
    const found = new Map<string, string>();
    for await (const entries of this.#entries()) {
      for (const entry of entries)
        if (entry.warnings) found.set(digestOf(keyOf(entry), entry.stamp), JSON.stringify(entry.warnings));
    }
    return found;
  }

  async *#entries(): AsyncGenerator<Entry[]> {
    for await (const lines of this.#log.read()) yield lines.flatMap(entryOf);
  }
}

/** None for the header, or for a line that a loss of power tore. */
function entryOf(line: string): Entry[] {
  try {
    return line.startsWith("{") ? [JSON.parse(line)] : [];
  } catch {
    return [];
  }
}

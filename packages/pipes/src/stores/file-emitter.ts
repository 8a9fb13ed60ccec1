import { existsSync, readdirSync, rmdirSync, rmSync, type Stats, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Warning } from "@quern/core";
import type { Emitter, Output, OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { ioError } from "../io-error.js";
import { AtomicWriter } from "./atomic-writer.js";
import { Journal } from "./journal.js";
import { OutputLedger } from "./output-ledger.js";
import { refuseIfAnothers } from "./output-owner.js";
import { outputPathsOf, STATE_FOLDER } from "./output-path.js";

/** With the file's own size and time in it, an output that was removed, cut short or replaced is not taken as done. */
const journalEntryOf = ({ id, stamp }: OutputLabel, { size, mtimeMs }: Stats): string =>
  digestOf(id, stamp, size, Math.floor(mtimeMs));

/** A file for each document, in a tree like the source's. */
export class FileEmitter implements Emitter {
  readonly #root: string;
  readonly #writer: AtomicWriter;
  readonly #journal: Journal;
  readonly #ledger: OutputLedger;
  readonly #dropsAttachments: boolean;

  /** With `dropsAttachments`, those that a document no longer has are removed when it is written. */
  constructor(folder: string, dropsAttachments = false) {
    this.#root = resolve(folder);
    this.#writer = new AtomicWriter(join(this.#root, STATE_FOLDER));
    this.#journal = new Journal(join(this.#root, STATE_FOLDER));
    this.#ledger = new OutputLedger(join(this.#root, STATE_FOLDER));
    this.#dropsAttachments = dropsAttachments;
  }

  async open(): Promise<void> {
    try {
      this.#writer.open();
    } catch (error) {
      throw ioError(`use ${this.#root} as the output folder`, error);
    }
  }

  async has(label: OutputLabel): Promise<boolean> {
    let stats: Stats | undefined;
    try {
      stats = statSync(join(this.#root, outputPathsOf(label).file), { throwIfNoEntry: false });
    } catch {
      // Writing it will say what is wrong.
    }
    if (!stats) return false;
    if (await this.#journal.has(journalEntryOf(label, stats))) return true;
    refuseIfAnothers(label, await this.#ledger.sourceOf(label));
    return false;
  }

  async warningsOf(label: OutputLabel): Promise<readonly Warning[] | undefined> {
    return (await this.has(label)) ? this.#ledger.warningsOf(label) : undefined;
  }

  async emit(output: Output): Promise<void> {
    const { file, attachments } = outputPathsOf(output);
    // Noted first, so that a kill leaves no file that pruning does not know of.
    if (output.source !== undefined) this.#ledger.add(output);
    if (this.#dropsAttachments)
      this.#removeAttachments(attachments, new Set(output.attachments.map(({ name }) => name)));
    // The main file comes last, so that where it is, its attachments are.
    for (const attachment of output.attachments)
      await this.#writer.write(join(this.#root, attachments, attachment.name), attachment);
    this.#journal.add(journalEntryOf(output, await this.#writer.write(join(this.#root, file), output)));
  }

  async *outputs(source: string, isKept: (id: string) => boolean): AsyncGenerator<OutputLabel> {
    const isThere = (label: OutputLabel): boolean =>
      Object.values(outputPathsOf(label)).some((path) => existsSync(join(this.#root, path)));
    yield* this.#ledger.labels((label) => label.source === source && !isKept(label.id) && isThere(label));
  }

  async remove(label: OutputLabel): Promise<void> {
    const { file, attachments } = outputPathsOf(label);
    try {
      rmSync(join(this.#root, file), { force: true });
      this.#removeAttachments(attachments, new Set());
    } catch (error) {
      throw ioError(`remove ${join(this.#root, file)}`, error);
    }
    this.#removeEmptyFolders(dirname(file));
    this.#ledger.add({ ...label, source: undefined });
  }

  async close(): Promise<void> {
    this.#journal.close();
    this.#ledger.close();
  }

  #removeAttachments(folder: string, kept: ReadonlySet<string>): void {
    const path = join(this.#root, folder);
    if (!existsSync(path)) return;
    for (const name of readdirSync(path)) if (!kept.has(name)) rmSync(join(path, name), { recursive: true });
    if (kept.size === 0) rmSync(path, { recursive: true });
  }

  #removeEmptyFolders(innermost: string): void {
    try {
      for (let folder = innermost; folder !== "."; folder = dirname(folder)) rmdirSync(join(this.#root, folder));
    } catch {
      // This one holds something.
    }
  }
}

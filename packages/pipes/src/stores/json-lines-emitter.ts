import {
  closeSync,
  createReadStream,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { QuernError } from "@quern/core";
import type { Emitter, Output, OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { ioError } from "../io-error.js";
import { removeQuietly } from "../scratch-folder.js";
import { DigestTable, wordsOf } from "./digest-table.js";
import { lockFile } from "./file-lock.js";
import { realPathOf } from "./file-source.js";
import { type Line, lineHeadOf, linesIn } from "./line-index.js";

const ONE_WRITE_BYTES = 2 ** 20;

/** One file, with a line for each document. Lines are appended, and those that they replace go when the run ends. */
export class JsonLinesEmitter implements Emitter {
  readonly #path: string;
  /** By id: the number of its last line, and 64 bits of that line's stamp. */
  readonly #latest = new DigestTable(3);
  #indexed: Promise<void> | undefined;
  #hasLinesToDrop = false;
  #lines = 0;
  #size = 0;
  #descriptor: number | undefined;
  #unlock: (() => void) | undefined;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(path: string) {
    // The file is replaced when lines are dropped, and a link to it must stay a link.
    this.#path = realPathOf(resolve(path));
  }

  async open(): Promise<void> {
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      this.#unlock = lockFile(this.#path);
      await this.#index();
      this.#descriptor = openSync(this.#path, "a");
      // A killed run may have left the start of a line.
      ftruncateSync(this.#descriptor, this.#size);
    } catch (error) {
      this.#unlock?.();
      throw ioError(`write ${this.#path}`, error);
    }
  }

  async has({ id, stamp }: OutputLabel): Promise<boolean> {
    await this.#index();
    const [first, second] = wordsOf(stamp);
    const latest = this.#latest.get(digestOf(id));
    return latest?.[1] === first && latest[2] === second;
  }

  async emit(output: Output): Promise<void> {
    if (output.kind === "content" || output.attachments.length > 0) {
      throw new QuernError("CONFIG", "JSON Lines takes records, chunks or blocks, without attachments");
    }
    const written = this.#writing.then(() => this.#append(output));
    this.#writing = written.catch(() => {});
    return written;
  }

  async close(): Promise<void> {
    if (this.#descriptor === undefined) return;
    await this.#writing;
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    try {
      try {
        this.#checkUntouched(descriptor);
      } finally {
        closeSync(descriptor);
      }
      if (this.#hasLinesToDrop) await this.#dropReplacedLines();
    } catch (error) {
      throw ioError(`write ${this.#path}`, error);
    } finally {
      this.#unlock?.();
    }
  }

  /** A run that was suspended for long loses its lock. It must not then write, or drop lines, by what it knew. */
  #checkUntouched(descriptor: number): void {
    const { size, ino } = fstatSync(descriptor);
    if (size === this.#size && ino === statSync(this.#path, { throwIfNoEntry: false })?.ino) return;
    throw new QuernError("IO", `something else changed ${this.#path} during the run; run the same command to go on`);
  }

  #index(): Promise<void> {
    this.#indexed ??= (async () => {
      for await (const { label, end } of linesIn(this.#path)) {
        this.#noteLine(label);
        this.#size = end;
      }
    })();
    return this.#indexed;
  }

  #noteLine(label: Line["label"]): void {
    const number = ++this.#lines;
    const isNew = label && this.#latest.set(digestOf(label.id), [number, ...wordsOf(label.stamp).slice(0, 2)]);
    this.#hasLinesToDrop ||= !isNew;
  }

  async #append(output: Output): Promise<void> {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) throw new QuernError("CONFIG", "the emitter is not open");
    this.#checkUntouched(descriptor);
    const [head, tail] = [Buffer.from(`${lineHeadOf(output)}"${output.kind}":`), Buffer.from("}\n")];
    const pieces: Uint8Array[] = [head];
    try {
      for await (const chunk of output.chunks()) {
        pieces.push(chunk);
        if (output.size > ONE_WRITE_BYTES) writeFileSync(descriptor, Buffer.concat(pieces.splice(0)));
      }
      writeFileSync(descriptor, Buffer.concat([...pieces, tail]));
    } catch (error) {
      ftruncateSync(descriptor, this.#size);
      throw ioError(`write ${this.#path}`, error);
    }
    this.#noteLine(output);
    this.#size += head.length + output.size + tail.length;
  }

  async #dropReplacedLines(): Promise<void> {
    const unfinished = `${this.#path}.unfinished`;
    try {
      await this.#copyLatestLines(unfinished);
      renameSync(unfinished, this.#path);
    } finally {
      removeQuietly(unfinished);
    }
  }

  async #copyLatestLines(target: string): Promise<void> {
    const { mode } = statSync(this.#path);
    const copy = openSync(target, "w", mode);
    let keptFrom = 0;
    let number = 0;
    const keepUntil = async (end: number): Promise<void> => {
      if (end <= keptFrom) return;
      for await (const chunk of createReadStream(this.#path, { start: keptFrom, end: end - 1 }))
        writeFileSync(copy, chunk);
    };
    try {
      if (fstatSync(copy).mode !== mode) fchmodSync(copy, mode);
      for await (const { label, start, end } of linesIn(this.#path)) {
        number++;
        if (label && this.#latest.get(digestOf(label.id))?.[0] === number) continue;
        await keepUntil(start);
        keptFrom = end;
      }
      await keepUntil(this.#size);
      fsyncSync(copy);
    } finally {
      closeSync(copy);
    }
  }
}

import {
  closeSync,
  createReadStream,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { QuernError, type Warning } from "@quern/core";
import { replaceKeepingRights } from "@quern/core/files";
import type { Emitter, Output, OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { ioError } from "../io-error.js";
import { removeQuietly } from "../scratch-folder.js";
import { DigestTable, wordsOf } from "./digest-table.js";
import { lockFile } from "./file-lock.js";
import { realPathOf } from "./file-source.js";
import { type Line, lineHeadOf, linesIn, warningsAt } from "./line-index.js";

const ONE_WRITE_BYTES = 2 ** 20;
const WORD = 2 ** 32;
/** In place of a line's number, for a document that is to have none. */
const NO_LINE = 0;

const keyOf = ({ id, source }: Pick<OutputLabel, "id" | "source">): string => digestOf(id, source);

/** One file, with a line for each document. Lines are appended, and those that they replace go when the run ends. */
export class JsonLinesEmitter implements Emitter {
  readonly #path: string;
  /** By id and source: the number of its last line, and 64 bits of that line's stamp. */
  readonly #latest = new DigestTable(3);
  /** Likewise, where that line begins, if it has warnings. */
  readonly #warned = new DigestTable(2);
  readonly #sources = new Set<string | undefined>();
  readonly #warn: ((message: string) => void) | undefined;
  #indexed: Promise<void> | undefined;
  #hasLinesToDrop = false;
  #lines = 0;
  #size = 0;
  #descriptor: number | undefined;
  #unlock: (() => void) | undefined;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(path: string, warn?: (message: string) => void) {
    this.#warn = warn;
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

  async has(label: OutputLabel): Promise<boolean> {
    await this.#index();
    const [first, second] = wordsOf(label.stamp);
    const latest = this.#latest.get(keyOf(label));
    return latest?.[1] === first && latest[2] === second;
  }

  async warningsOf(label: OutputLabel): Promise<readonly Warning[] | undefined> {
    if (!(await this.has(label))) return undefined;
    const [high, low] = this.#warned.get(digestOf(keyOf(label), label.stamp)) ?? [];
    return high === undefined ? [] : warningsAt(this.#path, high * WORD + (low as number));
  }

  async *outputs(source: string, isKept: (id: string) => boolean): AsyncGenerator<OutputLabel> {
    await this.#index();
    let number = 0;
    for await (const { label } of linesIn(this.#path)) {
      if (this.#isLatest(label, ++number) && label?.source === source && !isKept(label.id))
        yield { id: label.id, stamp: label.stamp, source, extension: "" };
    }
  }

  /** The line goes when the file is closed. */
  async remove(label: OutputLabel): Promise<void> {
    this.#dropLineOf(label);
  }

  async emit(output: Output): Promise<void> {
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
      for await (const { label, start, end } of linesIn(this.#path)) {
        this.#noteLine(label, start);
        this.#size = end;
      }
    })();
    return this.#indexed;
  }

  #noteLine(label: Line["label"], start: number): void {
    const number = ++this.#lines;
    const isNew = label && this.#latest.set(keyOf(label), [number, ...wordsOf(label.stamp).slice(0, 2)]);
    this.#hasLinesToDrop ||= !isNew;
    if (!label) return;
    this.#sources.add(label.source);
    if (label.hasWarnings)
      this.#warned.set(digestOf(keyOf(label), label.stamp), [Math.floor(start / WORD), start % WORD]);
    // Release 0.1.0 named no source, so its line gives way to the first with its id.
    if (label.source !== undefined && this.#sources.has(undefined)) this.#dropLineOf({ id: label.id });
  }

  #dropLineOf(label: Pick<OutputLabel, "id" | "source">): void {
    if (!this.#latest.get(keyOf(label))) return;
    this.#latest.set(keyOf(label), [NO_LINE, 0, 0]);
    this.#hasLinesToDrop = true;
  }

  #isLatest(label: Line["label"], number: number): boolean {
    return label !== undefined && this.#latest.get(keyOf(label))?.[0] === number;
  }

  /** It is as likely that the input has moved as that there are two. */
  #tellOfTwins({ id, source }: OutputLabel): void {
    for (const other of this.#sources) {
      if (other === undefined || other === source || !this.#latest.get(keyOf({ id, source: other }))?.[0]) continue;
      this.#warn?.(
        `the output has some of these ids from ${other} too, and keeps both; if that input has only moved, give --source-name ${other}`,
      );
    }
  }

  async #append(output: Output): Promise<void> {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) throw new QuernError("CONFIG", "the emitter is not open");
    this.#checkUntouched(descriptor);
    const [head, tail] = [Buffer.from(lineHeadOf(output)), Buffer.from("}\n")];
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
    this.#tellOfTwins(output);
    this.#noteLine({ ...output, hasWarnings: Boolean(output.warnings?.length) }, this.#size);
    this.#size += head.length + output.size + tail.length;
  }

  async #dropReplacedLines(): Promise<void> {
    const unfinished = `${this.#path}.unfinished`;
    try {
      removeQuietly(unfinished);
      await this.#copyLatestLines(unfinished);
      await replaceKeepingRights(unfinished, this.#path);
    } finally {
      removeQuietly(unfinished);
    }
  }

  async #copyLatestLines(target: string): Promise<void> {
    const copy = openSync(target, "wx", 0o600);
    let keptFrom = 0;
    let number = 0;
    const keepUntil = async (end: number): Promise<void> => {
      if (end <= keptFrom) return;
      for await (const chunk of createReadStream(this.#path, { start: keptFrom, end: end - 1 }))
        writeFileSync(copy, chunk);
    };
    try {
      for await (const { label, start, end } of linesIn(this.#path)) {
        if (this.#isLatest(label, ++number)) continue;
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

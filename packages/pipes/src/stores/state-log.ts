import { randomBytes } from "node:crypto";
import { closeSync, createReadStream, existsSync, mkdirSync, openSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QuernError } from "@quern/core";
import { ioError } from "../io-error.js";

/** Lines in the files `*.NAME` of a folder. Each process appends to a file of its own, so machines can share it. */
export class StateLog {
  #file: { readonly path: string; readonly descriptor: number } | undefined;

  constructor(
    private readonly folder: string,
    private readonly name: string,
    private readonly version: number,
  ) {}

  add(line: string): void {
    try {
      // A server or a queue's worker may outlive the folder that it began with.
      if (!this.#file || !existsSync(this.#file.path)) {
        this.close();
        mkdirSync(this.folder, { recursive: true });
        const path = join(this.folder, `${randomBytes(8).toString("hex")}.${this.name}`);
        this.#file = { path, descriptor: openSync(path, "ax") };
        writeFileSync(this.#file.descriptor, `quern-${this.name} ${this.version}\n`);
      }
      writeFileSync(this.#file.descriptor, `${line}\n`);
    } catch (error) {
      throw ioError(`write to ${this.folder}`, error);
    }
  }

  close(): void {
    if (this.#file) closeSync(this.#file.descriptor);
    this.#file = undefined;
  }

  /** The whole lines of every file, its header too, many at a time. */
  async *read(): AsyncGenerator<string[]> {
    try {
      const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
      for (const name of names.filter((each) => each.endsWith(`.${this.name}`)).sort()) yield* this.#linesOf(name);
    } catch (error) {
      throw ioError(`read ${this.folder}`, error);
    }
  }

  async *#linesOf(name: string): AsyncGenerator<string[]> {
    let rest = "";
    for await (const text of createReadStream(join(this.folder, name), "utf8")) {
      const lines = (rest + text).split(/\r?\n/);
      rest = lines.pop() ?? "";
      if (Number(/^quern-\w+ (\d+)$/.exec(lines[0] ?? "")?.[1]) > this.version)
        throw new QuernError("CONFIG", `a later Quern wrote ${this.folder}; upgrade, or remove it to start over`);
      yield lines;
    }
  }
}

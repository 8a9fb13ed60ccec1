import * as fs from "node:fs";
import { fileURLToPath } from "node:url";
import { QuernError, StagedFile } from "@quern/core";
import { ioError } from "@quern/core/errors";

/** A file that is written under a hidden name beside its place, and takes that place only when it is whole. */
export class NewFile {
  readonly #path: string;
  readonly #staged: StagedFile;
  readonly #replaced: fs.Stats | undefined;

  constructor(target: string | URL, overwrite: boolean | undefined) {
    try {
      const path = typeof target === "string" ? target : fileURLToPath(target);
      this.#replaced = fs.statSync(path, { throwIfNoEntry: false });
      if (this.#replaced && !this.#replaced.isFile()) throw new Error("it is not an ordinary file");
      if (this.#replaced && !overwrite) throw existsError(path);
      // Through a link, it is the file that changes, and the link stays.
      this.#path = this.#replaced ? fs.realpathSync(path) : path;
      if (this.#replaced) fs.accessSync(this.#path, fs.constants.W_OK);
      this.#staged = new StagedFile(this.#path);
    } catch (error) {
      throw ioError(`write ${target}`, error);
    }
  }

  write(bytes: Uint8Array): void {
    this.#attempt(() => this.#staged.write(bytes));
  }

  close(): void {
    this.#attempt(() => this.#staged.close());
  }

  async publish(): Promise<void> {
    try {
      if (this.#replaced) await this.#staged.replace(this.#path);
      else if (fs.existsSync(this.#path)) throw existsError(this.#path);
      else this.#staged.create(this.#path);
    } catch (error) {
      throw ioError(`write ${this.#path}`, error);
    }
  }

  discard(): void {
    this.#staged.discard();
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw ioError(`write ${this.#path}`, error);
    }
  }
}

function existsError(path: string): QuernError {
  return new QuernError("IO", `cannot write ${path}: it exists; name a new file, or set overwrite (--overwrite)`);
}

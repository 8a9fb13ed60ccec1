import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { QuernError } from "@quern/core";
import { ioError } from "@quern/core/errors";

/** A file that is written under a hidden name beside its place, and takes that place only when it is whole. */
export class NewFile {
  readonly #path: string;
  readonly #hidden: string;
  readonly #replaced: fs.Stats | undefined;
  #descriptor: number | undefined;

  constructor(target: string | URL, overwrite: boolean | undefined) {
    try {
      const path = typeof target === "string" ? target : fileURLToPath(target);
      this.#replaced = fs.statSync(path, { throwIfNoEntry: false });
      if (this.#replaced && !this.#replaced.isFile()) throw new Error("it is not an ordinary file");
      if (this.#replaced && !overwrite) throw existsError(path);
      // Through a link, it is the file that changes, and the link stays.
      this.#path = this.#replaced ? fs.realpathSync(path) : path;
      if (this.#replaced) fs.accessSync(this.#path, fs.constants.W_OK);
      this.#hidden = join(dirname(this.#path), `.quern-${randomUUID()}.tmp`);
      this.#descriptor = fs.openSync(this.#hidden, "wx", this.#replaced ? 0o600 : 0o666);
    } catch (error) {
      throw ioError(`write ${target}`, error);
    }
  }

  write(bytes: Uint8Array): void {
    this.#attempt(() => {
      for (let done = 0; done < bytes.length; ) done += fs.writeSync(this.#descriptor as number, bytes, done);
    });
  }

  close(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    this.#attempt(() => {
      if (this.#replaced) takeOver(descriptor, this.#replaced);
      this.#descriptor = undefined;
      fs.closeSync(descriptor);
    });
  }

  publish(): void {
    this.close();
    this.#attempt(() => {
      if (!this.#replaced && fs.existsSync(this.#path)) throw existsError(this.#path);
      fs.renameSync(this.#hidden, this.#path);
    });
  }

  discard(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
    fs.rmSync(this.#hidden, { force: true });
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

/** The new file is open to no more people than the one that it replaces, and is on the disk before that one goes. */
function takeOver(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const GROUP_RIGHTS = 0o070;
  // Only root may give a file away, but a member may keep its group.
  const keepsGroup = [uid, -1].some((owner) => {
    try {
      fs.fchownSync(descriptor, owner, gid);
      return true;
    } catch {
      return false;
    }
  });
  fs.fchmodSync(descriptor, mode & 0o777 & ~(keepsGroup ? 0 : GROUP_RIGHTS));
  fs.fsyncSync(descriptor);
}

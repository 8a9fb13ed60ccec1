import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { replaceKeepingRights, tryLink } from "./file-rights.js";

const unfinished = new Set<StagedFile>();

function discardAll(): void {
  for (const file of unfinished) file.discard();
}

/**
 * A file that appears whole or not at all. It is written under a hidden name, which goes when the process exits; only
 * a kill leaves it behind. Its methods throw the errors of `node:fs`.
 */
export class StagedFile {
  /** Where it is until it has its name. */
  readonly path: string;
  #descriptor: number | undefined;

  /** It is made beside `target`. While a file is there, the new one is open to its owner alone. */
  constructor(target: string) {
    this.path = join(dirname(target), `.quern-${crypto.randomUUID()}.tmp`);
    const isTaken = fs.lstatSync(target, { throwIfNoEntry: false })?.isFile();
    this.#descriptor = fs.openSync(this.path, "wx", isTaken ? 0o600 : 0o666);
    if (unfinished.add(this).size === 1) process.on("exit", discardAll);
  }

  write(bytes: Uint8Array | string): void {
    fs.writeFileSync(this.#descriptor as number, bytes);
  }

  /** Ends the writing, for a caller that holds many. `create` and `replace` do it too. */
  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  /** Gives it a name that nothing has. If that fails with EEXIST, another name may be tried. */
  create(path: string): void {
    this.close();
    if (!tryLink(this.path, path)) {
      fs.closeSync(fs.openSync(path, "wx"));
      fs.renameSync(this.path, path);
    }
    this.discard();
  }

  /**
   * Gives it a name, in place of any file that has it, whose owner, mode, access list and extended attributes it keeps.
   * A symbolic link is replaced, not followed.
   */
  async replace(path: string): Promise<void> {
    this.close();
    if (fs.lstatSync(path, { throwIfNoEntry: false })?.isFile()) {
      // A power cut must not cost both the old bytes and the new.
      const descriptor = fs.openSync(this.path, "r+");
      try {
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      await replaceKeepingRights(this.path, path);
    } else fs.renameSync(this.path, path);
    this.discard();
  }

  /** Removes what is under the hidden name. It may be called at any time, and again. */
  discard(): void {
    this.close();
    fs.rmSync(this.path, { force: true });
    if (unfinished.delete(this) && unfinished.size === 0) process.off("exit", discardAll);
  }
}

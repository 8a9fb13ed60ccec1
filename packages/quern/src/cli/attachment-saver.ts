import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type EmbeddedFile, FileNamer, QuernError, StagedFile } from "@quern/core";
import { oneLine } from "./report.js";
import { exitOnSignal } from "./stop-signal.js";

/** Saves embedded documents in one folder. It never leaves the folder, and never replaces a file. */
export class AttachmentSaver {
  readonly #folder: string;
  readonly #namer = new FileNamer();

  constructor(folder: string) {
    this.#folder = folder;
    exitOnSignal();
  }

  async save(file: EmbeddedFile): Promise<void> {
    try {
      await mkdir(this.#folder, { recursive: true });
      const path = await this.#write(file);
      process.stdout.write(`Extracting '${oneLine(file.name)}' (${file.type.essence}) to ${oneLine(path)}\n`);
    } catch (cause) {
      if (cause instanceof QuernError) throw cause;
      throw new QuernError("IO", `cannot save ${file.name}: ${(cause as Error).message}`, { cause });
    }
  }

  async #write(file: EmbeddedFile): Promise<string> {
    // Its name is not yet known, and will be one that nothing has.
    const staged = new StagedFile(join(this.#folder, ".quern"));
    try {
      for await (const chunk of file.chunks()) {
        staged.write(chunk);
        await nextTurn();
      }
      return this.#name(staged, file.name);
    } finally {
      staged.discard();
    }
  }

  #name(staged: StagedFile, name: string): string {
    for (;;) {
      const path = join(this.#folder, this.#namer.claim(name));
      try {
        // It also refuses to follow a link that is already there.
        staged.create(path);
        return path;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
    }
  }
}

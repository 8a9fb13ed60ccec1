import { DIGEST_LENGTH, DigestTable } from "./digest-table.js";
import { StateLog } from "./state-log.js";

const LINE = new RegExp(`^[\\da-f]{${DIGEST_LENGTH}}$`);

/** The digests of finished outputs. */
export class Journal {
  readonly #log: StateLog;
  #loaded: Promise<DigestTable> | undefined;

  constructor(folder: string) {
    this.#log = new StateLog(folder, "journal", 1);
  }

  /** As of the first call. */
  async has(digest: string): Promise<boolean> {
    this.#loaded ??= this.#load();
    return (await this.#loaded).get(digest) !== undefined;
  }

  add(digest: string): void {
    this.#log.add(digest.slice(0, DIGEST_LENGTH));
  }

  close(): void {
    this.#log.close();
  }

  async #load(): Promise<DigestTable> {
    const digests = new DigestTable();
    // A torn line is passed over: its document is only done again.
    for await (const lines of this.#log.read()) for (const line of lines) if (LINE.test(line)) digests.set(line);
    return digests;
  }
}

import { randomBytes } from "node:crypto";
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { StagedFile } from "@quern/core";
import { replaceKeepingRights } from "@quern/core/files";
import type { Bytes } from "../contracts.js";
import { ioError, systemCodeOf } from "../io-error.js";
import { removeQuietly } from "../scratch-folder.js";
import { isOfEndedProcess, PROCESS_TAG } from "./process-tag.js";

const ABANDONED_AFTER_MS = 24 * 3_600_000;
const ENDING = ".unfinished";
/** Between the last write to a file and its renaming, which sets its ctime. */
const RENAMED_WITHIN_MS = 20;

/** Writes each file in a staging folder and renames it into place, so that nobody ever sees half of one. */
export class AtomicWriter {
  readonly #staging: string;
  readonly #prefix = `${PROCESS_TAG}-${randomBytes(4).toString("hex")}`;
  #count = 0;
  #isOpen = false;

  constructor(staging: string) {
    this.#staging = staging;
  }

  /** Makes the staging folder, and clears it of what killed runs left. */
  open(): void {
    mkdirSync(this.#staging, { recursive: true });
    for (const name of readdirSync(this.#staging).filter((each) => each.endsWith(ENDING))) {
      const path = join(this.#staging, name);
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (isOfEndedProcess(name) || age > ABANDONED_AFTER_MS) removeQuietly(path);
    }
    this.#isOpen = true;
  }

  /** `label` stands for the file in an error. */
  async write(path: string, content: Bytes, label = path): Promise<Stats> {
    const staged = join(this.#staging, `${this.#prefix}-${this.#count++}${ENDING}`);
    try {
      if (!this.#isOpen) this.open();
      const old = lstatSync(path, { throwIfNoEntry: false });
      const keepsRights = old !== undefined && mayHaveOwnRights(old);
      const descriptor = inFolder(staged, () => openSync(staged, "wx", keepsRights ? 0o600 : 0o666));
      try {
        for await (const chunk of content.chunks()) writeFileSync(descriptor, chunk);
      } finally {
        closeSync(descriptor);
      }
      // Windows and network file systems may set the time only when the file is closed.
      const stats = statSync(staged);
      // The run that wrote the old one may also have had a stricter umask.
      if (keepsRights || (old?.isFile() && old.mode !== stats.mode)) {
        markOwnRights(staged);
        await replaceKeepingRights(staged, path);
        return statSync(path);
      }
      inFolder(path, () => renameSync(staged, path));
      return stats;
    } catch (error) {
      removeQuietly(staged);
      const writing = systemCodeOf(error) === "EXDEV" ? writeBeside(path, content) : Promise.reject(error);
      return writing.catch((cause: unknown) => {
        throw ioError(`write ${label}`, cause);
      });
    }
  }
}

/**
 * Copying a file's rights takes a process, so it is left out for a file of ours that nobody has touched since it was
 * written. Setting a mode, an owner, an access list or an attribute moves the ctime.
 */
function mayHaveOwnRights(stats: Stats): boolean {
  const { ctimeMs, mtimeMs, birthtimeMs, uid } = stats;
  const isUntouched = ctimeMs - Math.min(mtimeMs, birthtimeMs) <= RENAMED_WITHIN_MS;
  return stats.isFile() && !(isUntouched && uid === (process.geteuid?.() ?? uid));
}

/** Dates a file a moment back, so that `mayHaveOwnRights` holds for it the next time too. */
function markOwnRights(path: string): void {
  const before = new Date(Date.now() - 3 * RENAMED_WITHIN_MS);
  utimesSync(path, before, before);
}

/** For a folder on another file system than the staging folder. */
async function writeBeside(path: string, content: Bytes): Promise<Stats> {
  const file = inFolder(path, () => new StagedFile(path));
  try {
    for await (const chunk of content.chunks()) file.write(chunk);
    file.close();
    markOwnRights(file.path);
    await file.replace(path);
    return statSync(path);
  } finally {
    file.discard();
  }
}

/** Makes the folder of `path` only if `create` turns out to need it. */
function inFolder<T>(path: string, create: () => T): T {
  try {
    return create();
  } catch (error) {
    if (systemCodeOf(error) !== "ENOENT") throw error;
    mkdirSync(dirname(path), { recursive: true });
    return create();
  }
}

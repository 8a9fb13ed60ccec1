import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, sep } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

const CHECKSUM_BYTES = 4;
const WRITABLE_BY_OTHERS = 0o022;

interface Compiled {
  readonly script: Script;
  readonly entry: string;
  readonly sourceChecksum: number;
}

/**
 * Keeps V8's compiled code between runs, in one file for each script. V8 checks only its own version and the length of
 * the source, and runs whatever it is given. So an entry ends with a checksum of the source and the code together,
 * and counts only if nobody but this user can have written it. Any other entry is compiled afresh.
 */
export class CodeCache {
  readonly #folder: string | undefined;
  readonly #compiled: Compiled[] = [];
  #hasMissed = false;

  /** Without a folder, nothing is kept. */
  constructor(folder: string | undefined) {
    this.#folder = folder;
  }

  compile(filename: string, source: string): Script {
    if (this.#folder === undefined) return new Script(source, { filename });
    const entry = `${this.#folder}${sep}${basename(filename)}.v8`;
    const sourceChecksum = crc32(source);
    const cachedData = readEntry(entry, sourceChecksum);
    const script = new Script(source, { filename, cachedData });
    this.#hasMissed ||= !cachedData || script.cachedDataRejected === true;
    this.#compiled.push({ script, entry, sourceChecksum });
    return script;
  }

  /**
   * Call it late, since V8 compiles a function only when it is first called. A script that was missing means a new kind
   * of run, which has also called new functions of the other scripts, so all are written.
   */
  save(): void {
    if (this.#folder === undefined || !this.#hasMissed) return;
    this.#hasMissed = false;
    try {
      if (!makeOwnFolder(this.#folder)) return;
      for (const compiled of this.#compiled) writeEntry(compiled);
    } catch {
      // A disk that is full or read-only costs the next run some time, and nothing else.
    }
  }
}

/** Windows has no such owners. There the folder is inside the user's profile, which others cannot write to. */
function isOwn({ uid }: Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

function readEntry(path: string, sourceChecksum: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!isOwn(stats) || (process.geteuid && stats.mode & WRITABLE_BY_OTHERS)) return undefined;
    const bytes = Buffer.allocUnsafeSlow(stats.size);
    const code = bytes.subarray(0, readSync(descriptor, bytes)).subarray(0, -CHECKSUM_BYTES);
    return bytes.readUInt32LE(code.length) === crc32(code, sourceChecksum) ? code : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Under sudo, the home folder may be somebody else's. Nothing is made there. */
function makeOwnFolder(folder: string): boolean {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats) return isOwn(stats);
  if (dirname(folder) === folder || !makeOwnFolder(dirname(folder))) return false;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return true;
}

/** By a rename, so that another run never reads half an entry. */
function writeEntry({ script, entry, sourceChecksum }: Compiled): void {
  const code = script.createCachedData();
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(code, sourceChecksum));
  const temporary = `${entry}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([code, checksum]), { flag: "wx", mode: 0o600 });
    renameSync(temporary, entry);
  } finally {
    rmSync(temporary, { force: true });
  }
}

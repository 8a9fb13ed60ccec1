// Who may open a file: its owner, group, mode, access list and extended attributes. Node can read neither of the last
// two, and where there is an access list the mode's group bits are the list's mask, so copying the mode alone would give
// the group what only a named user had.
import * as fs from "node:fs";
import { chown } from "node:fs/promises";
import { QuernError } from "../errors.js";

const GROUP_RIGHTS = 0o070;
const COPY_BYTES = 2 ** 20;

/** Renames `staged` over `path`, which then has all the rights and attributes that it had before. */
export async function replaceKeepingRights(staged: string, path: string): Promise<void> {
  const original = fs.statSync(path);
  // Only root may give a file away, and only a member may give it to a group.
  await chown(staged, original.uid, original.gid).catch(() => chown(staged, -1, original.gid).catch(() => {}));
  const copied = await copyRights(path, staged);
  const { uid, gid } = fs.statSync(staged);
  if (copied && uid === original.uid && gid === original.gid) fs.renameSync(staged, path);
  else if (copied && (original.nlink > 1 || !isWritable(path))) replaceKeepingMode(staged, path, original);
  else reuseOriginal(staged, path, original);
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** By GNU cp. False where there is none, or it fails. */
async function copyRights(from: string, to: string): Promise<boolean> {
  if (process.platform !== "linux") return false;
  const { execFile } = await import("node:child_process");
  const { size } = fs.statSync(to);
  const args = ["--attributes-only", "--preserve=mode,xattr", "--", from, to];
  const failure = await new Promise((resolve) => execFile("cp", args, resolve));
  // Before version 8.17 it empties the target.
  if (fs.statSync(to).size !== size) throw new QuernError("IO", "this system's cp damaged the new file");
  return !failure;
}

/**
 * Keeps the original file, with all that the system knows of it, and changes its bytes. The staged file stands in for
 * it meanwhile, so that the name always leads to a whole file.
 */
function reuseOriginal(staged: string, path: string, original: fs.Stats): void {
  if (original.nlink > 1) throw refusal(path, "it has other hard links");
  const aside = `${staged}.old`;
  fs.chmodSync(staged, 0o600);
  const descriptor = fs.openSync(path, "r+");
  try {
    if (!tryLink(path, aside)) {
      // Such a file system, as FAT, has no access lists either.
      replaceKeepingMode(staged, path, original);
      return;
    }
    fs.renameSync(staged, path);
    overwrite(descriptor, path);
    fs.renameSync(aside, path);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(aside, { force: true });
  }
}

/** False if the file system has no hard links. Throws if `link` exists. */
export function tryLink(path: string, link: string): boolean {
  try {
    fs.linkSync(path, link);
    return true;
  } catch (error) {
    if (["EPERM", "ENOTSUP", "ENOSYS", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return false;
    throw error;
  }
}

/** If the file has to change its group, the new one gets no more than everyone had. */
function replaceKeepingMode(staged: string, path: string, { gid, mode }: fs.Stats): void {
  const withheld = fs.statSync(staged).gid === gid ? 0 : GROUP_RIGHTS & ~(mode << 3);
  fs.chmodSync(staged, mode & 0o7777 & ~withheld);
  fs.renameSync(staged, path);
}

function overwrite(target: number, sourcePath: string): void {
  const source = fs.openSync(sourcePath, "r");
  try {
    const { size, atime, mtime } = fs.fstatSync(source);
    const buffer = Buffer.allocUnsafe(Math.min(size, COPY_BYTES));
    for (let count = fs.readSync(source, buffer); count > 0; count = fs.readSync(source, buffer))
      fs.writeFileSync(target, buffer.subarray(0, count));
    fs.ftruncateSync(target, size);
    // Only its owner may set a file's times.
    if (fs.fstatSync(target).uid === fs.fstatSync(source).uid) fs.futimesSync(target, atime, mtime);
    fs.fsyncSync(target);
  } finally {
    fs.closeSync(source);
  }
}

function refusal(path: string, why: string): QuernError {
  const reason = `cannot replace ${path} and keep who may open it, since ${why}; write a new file`;
  return new QuernError("IO", reason, { cause: Object.assign(new Error(reason), { code: "EINVAL" }) });
}

import { constants } from "node:fs";
import { access, open, realpath, stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { ioError, messageOf, QuernError } from "../errors.js";
import { Keys } from "../metadata/keys.js";
import type { AutoDetectParser } from "../parse/auto-detect-parser.js";
import { StagedFile } from "./staged-file.js";
import type { MetadataChanges, WriteOptions, WriteResult } from "./write-metadata.js";

/**
 * Writes the new file beside the old one, reads it back, flushes it, and only then renames it over the old one. So the
 * original is whole after any failure; only a kill can leave the hidden new file behind.
 */
export async function writeInPlace(
  parser: AutoDetectParser,
  given: string | URL,
  changes: MetadataChanges,
  options: WriteOptions,
): Promise<WriteResult> {
  let beside: StagedFile | undefined;
  try {
    // Through a link, it is the file that changes, and the link stays.
    const path = await realpath(given);
    const before = await stat(path);
    if (!before.isFile()) throw new QuernError("IO", "only an ordinary file can be changed in place");
    await access(path, constants.W_OK);

    beside = new StagedFile(path);
    const named = { name: basename(path), ...options };
    const result = await parser.writeMetadata(path, changes, streamInto(beside), named);
    await readBack(parser, beside.path, result, named);

    const now = await stat(path);
    if (now.mtimeMs !== before.mtimeMs || now.size !== before.size || now.ino !== before.ino) {
      throw new QuernError("IO", "something else changed it meanwhile, so it was left as it is; try again");
    }
    if (options.signal?.aborted)
      throw new QuernError("ABORTED", "the change was aborted", { cause: options.signal.reason });
    await beside.replace(path);
    await flushFolder(dirname(path));
    return result;
  } catch (error) {
    beside?.discard();
    const { code, reason, cause } = ioError("change it", error);
    throw new QuernError(code, reason, { cause, file: String(given) });
  }
}

function streamInto(file: StagedFile): WritableStream<Uint8Array> {
  return new WritableStream({
    write(chunk): void {
      try {
        file.write(chunk);
      } catch (error) {
        throw ioError("write the new file", error);
      }
    },
  });
}

async function readBack(
  parser: AutoDetectParser,
  path: string,
  { type, keys }: WriteResult,
  options: WriteOptions,
): Promise<void> {
  const refuse = (fault: string, cause?: unknown): QuernError =>
    new QuernError("CORRUPT", `the new file ${fault}, so the original was left as it is`, { cause });
  const metadata = await parser.readMetadata(path, options).catch((error: unknown) => {
    throw error instanceof QuernError && error.code === "ABORTED"
      ? error
      : refuse(`cannot be read (${messageOf(error)})`, error);
  });
  if (
    !type.is(metadata.get(Keys.contentType) ?? "") &&
    !parser.mediaTypes.resolve(metadata.get(Keys.contentType) ?? type).is(type)
  ) {
    throw refuse("has another type");
  }
  // Parsers need not report an empty value.
  const text = (values: readonly string[]): string => JSON.stringify(values.filter(Boolean));
  for (const [key, { stored }] of Object.entries(keys)) {
    if (stored && text(metadata.getAll(key)) !== text(stored))
      throw refuse(`does not give back ${key} as it was written`);
  }
}

/** Makes the rename last through a power cut, where the system allows a folder to be flushed. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, "r").catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

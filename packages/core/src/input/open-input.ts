import { createReadStream, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isAnyArrayBuffer } from "node:util/types";
import type { Budget } from "../budget.js";
import { ioError, QuernError } from "../errors.js";
import { borrowStream, ownStream } from "./chunk-reader.js";
import type { OpenInput, Source } from "./document-input.js";
import { accessFile } from "./file-access.js";
import { accessBytes, type RandomAccess } from "./random-access.js";
import { SeekableInput } from "./seekable-input.js";
import { StreamInput } from "./stream-input.js";
import { undecodablePathOf } from "./undecodable-path.js";

/** The path or file name that a source brings with it. */
export function labelOf(source: Source): string | undefined {
  if (typeof source === "string") return source;
  if (source instanceof URL) return source.protocol === "file:" && !source.host ? pathOf(source) : undefined;
  if (typeof source !== "object" || source === null) return undefined;
  // A file's stream has its `path`. So has an HTTP request, in Express or from `http.request`, but that is its route.
  if ("method" in source && typeof source.method === "string") return undefined;
  const label = "name" in source ? source.name : "path" in source ? source.path : undefined;
  return typeof label === "string" ? label : undefined;
}

/** The outermost source is the caller's, and stays open; an embedded one was opened for us, and is closed. */
export function openInput(source: Source | RandomAccess, budget: Budget, outermost: boolean): OpenInput {
  if (typeof source === "string" || source instanceof URL) return openPath(pathOf(source), budget, outermost);
  if (isAnyArrayBuffer(source)) return openInput(new Uint8Array(source), budget, outermost);
  if (source instanceof Uint8Array) return new SeekableInput(accessBytes(source), budget, { isEmbedded: !outermost });
  if (typeof source === "object" && source !== null) {
    try {
      if ("getReader" in source || Symbol.asyncIterator in source) {
        return new StreamInput((outermost ? borrowStream : ownStream)(source), budget, outermost);
      }
      if ("stream" in source) return new StreamInput(ownStream(source.stream()), budget, outermost);
    } catch (error) {
      throw ioError("read the stream", error);
    }
    if (typeof source.read === "function") return new SeekableInput(source, budget, { isEmbedded: !outermost });
  }
  throw new QuernError(
    "CONFIG",
    "the source must be a path, a file: URL, a Uint8Array, an ArrayBuffer, a Blob or a stream of bytes",
  );
}

function pathOf(source: string | URL): string {
  if (typeof source === "string" ? /^(https?|ftp|s3):\/\//i.test(source) : source.protocol !== "file:") {
    throw new QuernError("CONFIG", "Quern does not read from the network; download the file, or pass its stream");
  }
  try {
    return typeof source === "string" && !source.startsWith("file://") ? source : fileURLToPath(source);
  } catch (error) {
    throw ioError("use the URL", error);
  }
}

function openPath(path: string, budget: Budget, outermost: boolean): OpenInput {
  try {
    const undecodable = undecodablePathOf(path);
    const stats = statSync(undecodable ?? path);
    if (stats.isDirectory()) throw new Error("it is a folder; name a file, or use quern batch or quern --notebook");
    // Pipes and devices have no size, and the files of /proc claim to be empty. Other programs cannot be given a path
    // that is not UTF-8, so that too is read as a stream.
    if (undecodable || !stats.isFile() || stats.size === 0) {
      const lazily = (async function* (): AsyncGenerator<Uint8Array> {
        yield* createReadStream(undecodable ?? path);
      })();
      return new StreamInput(ownStream(lazily), budget, outermost);
    }
    const access = accessFile(path);
    return new SeekableInput(access, budget, { file: { path: resolve(path), close: access.close } });
  } catch (error) {
    throw ioError("open it", error);
  }
}

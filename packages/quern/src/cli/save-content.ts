import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname, extname, join, parse } from "node:path";
import { type EmbeddedFile, type Format, handlerFor, QuernError, StagedFile } from "@quern/core";
import { PictureFiles } from "@quern/core/picture-files";
import { type Output, warningsOf } from "./outputs.js";
import { exitOnSignal } from "./stop-signal.js";

const FORMATS: ReadonlyMap<string, Format> = new Map([
  [".txt", "text"],
  [".html", "html"],
  [".htm", "html"],
  [".xml", "xhtml"],
  [".xhtml", "xhtml"],
]);

export function formatOfName(path: string): Format | undefined {
  return FORMATS.get(extname(path).toLowerCase());
}

/** `quern FILE -o OUT.md`: writes the content to `path`, and its pictures to the folder `OUT_files`. */
export function savingTo(path: string, overwrite: boolean): Output {
  return async (source, options, { engine, format }) => {
    if (!overwrite && existsSync(path)) throw existsError(path);
    const folder = `${parse(path).name}_files`;
    const staged = new StagedFiles(dirname(path));
    exitOnSignal();
    try {
      let warnings: Awaited<ReturnType<Output>> = [];
      await staged.write(path, async (output) => {
        const handler = handlerFor(format, { ...options, output });
        const pictures = format === "text" ? undefined : new PictureFiles(handler, folder);
        const onEmbedded = async (file: EmbeddedFile): Promise<void> => {
          const name = pictures?.nameOf(file);
          if (name === undefined) return;
          await staged.write(join(dirname(path), folder, name), async (stream) => {
            const writer = stream.getWriter();
            for await (const chunk of file.chunks()) await writer.write(chunk);
          });
        };
        const saving = pictures && { ...options, pdf: { images: true, ...options.pdf }, onEmbedded };
        warnings = await warningsOf(engine.parse(source, pictures ?? handler, undefined, saving ?? options));
      });
      await staged.commit(overwrite);
      return warnings;
    } catch (cause) {
      if (cause instanceof QuernError) throw cause;
      throw writeError(path, cause);
    } finally {
      staged.discard();
    }
  };
}

/** Files that are written under hidden names, and get their own only when all are whole. */
class StagedFiles {
  readonly #folder: string;
  /** The hidden file for each path, in the order in which they were finished. */
  readonly #finished = new Map<string, StagedFile>();
  readonly #hidden: StagedFile[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  async write(path: string, fill: (stream: WritableStream<Uint8Array>) => Promise<void>): Promise<void> {
    const fail = (cause: unknown): never => {
      throw writeError(path, cause);
    };
    await mkdir(this.#folder, { recursive: true }).catch(fail);
    const hidden = new StagedFile(existsSync(dirname(path)) ? path : join(this.#folder, ".quern"));
    this.#hidden.push(hidden);
    const write = async (chunk: Uint8Array): Promise<void> => hidden.write(chunk);
    await fill(new WritableStream({ write: (chunk) => write(chunk).catch(fail) }));
    hidden.close();
    this.#finished.set(path, hidden);
  }

  async commit(overwrite: boolean): Promise<void> {
    const taken = overwrite ? undefined : [...this.#finished.keys()].find((path) => existsSync(path));
    if (taken) throw existsError(taken);
    for (const [path, hidden] of this.#finished) {
      await mkdir(dirname(path), { recursive: true });
      await hidden.replace(path);
    }
  }

  discard(): void {
    for (const hidden of this.#hidden) hidden.discard();
  }
}

function existsError(path: string): QuernError {
  return new QuernError("IO", `cannot write ${path}: it exists; give --overwrite to replace it`);
}

function writeError(path: string, cause: unknown): QuernError {
  return new QuernError("IO", `cannot write ${path}: ${(cause as Error).message}`, { cause });
}

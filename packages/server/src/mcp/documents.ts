import type { ParseOptions } from "@quern/core";
import type { WorkerPool } from "@quern/pipes/pool";
import { type Tasks, taskNamed } from "../service.js";
import type { Choice } from "../tasks/chosen-document.js";
import type { Reading } from "../tasks/reading.js";
import type { Folders, OpenFile } from "./folders.js";
import { MarkedText } from "./marked-text.js";
import { ToolError } from "./tool-error.js";

const LARGEST_FILE = 2 ** 31;
/** Of the readings that are kept, so that the next piece or search needs no parse. The latest is kept however long. */
const MOST_KEPT = 16;
const MOST_KEPT_CHARACTERS = 50_000_000;

/** How a tool's call names a document. */
export interface DocumentAddress {
  readonly path: string;
  readonly attachment?: string;
  readonly passwords?: readonly string[];
}

export interface ReadDocument extends Reading {
  readonly text: MarkedText;
}

type McpTask = "reading" | "attachmentBytes" | "pageBytes";
type SettingsOf<Name extends McpTask> = Omit<Parameters<Tasks[Name]>[1], keyof Choice>;
type ResultOf<Name extends McpTask> = Awaited<ReturnType<Tasks[Name]>>;

/** The documents in the folders, as the pool's workers read them. */
export class Documents {
  /** From the least recently used. */
  readonly #kept = new Map<string, ReadDocument>();

  constructor(
    readonly folders: Folders,
    private readonly pool: WorkerPool,
    private readonly options: ParseOptions,
  ) {}

  read(address: DocumentAddress, signal: AbortSignal): Promise<ReadDocument> {
    return this.#withFile(address, async (file) => {
      const { dev, ino, size, mtimeMs, ctimeMs } = file.stats;
      const key = JSON.stringify([dev, ino, size, mtimeMs, ctimeMs, file.name, address.attachment, address.passwords]);
      let document = this.#kept.get(key);
      if (!document) {
        const reading = await this.#inWorker(file, address, "reading", {}, signal);
        document = { ...reading, text: new MarkedText(reading.markdown) };
      }
      this.#keep(key, document);
      return document;
    });
  }

  run<Name extends McpTask>(
    address: DocumentAddress,
    name: Name,
    settings: SettingsOf<Name>,
    signal: AbortSignal,
  ): Promise<ResultOf<Name>> {
    return this.#withFile(address, (file) => this.#inWorker(file, address, name, settings, signal));
  }

  async #withFile<T>({ path }: DocumentAddress, use: (file: OpenFile) => Promise<T>): Promise<T> {
    const file = await this.folders.open(path);
    return use(file).finally(() => file.handle.close());
  }

  /** The worker gets a copy of the file that was checked, never a path that could lead elsewhere by then. */
  async #inWorker<Name extends McpTask>(
    { name: fileName, handle, stats }: OpenFile,
    { attachment = "", passwords = [] }: DocumentAddress,
    name: Name,
    settings: SettingsOf<Name>,
    signal: AbortSignal,
  ): Promise<ResultOf<Name>> {
    if (stats.size > LARGEST_FILE) throw new ToolError("The file is larger than 2 GiB. Ask the user to split it.");
    const copy = this.pool.spool();
    try {
      for await (const chunk of handle.createReadStream({ end: stats.size, autoClose: false, signal }))
        copy.write(chunk);
      const document = attachment.replace(/^(?:embedded:|(?=[^/]))/, "/");
      return await this.pool.run<ResultOf<Name>>({
        task: taskNamed(name),
        settings: { ...settings, document, passwords },
        input: copy.asInput(),
        options: { ...this.options, name: fileName },
        signal,
      });
    } finally {
      copy.remove();
    }
  }

  #keep(key: string, document: ReadDocument): void {
    this.#kept.delete(key);
    let characters = [...this.#kept.values(), document].reduce((sum, { markdown }) => sum + markdown.length, 0);
    for (const [oldKey, { markdown }] of this.#kept) {
      if (characters <= MOST_KEPT_CHARACTERS && this.#kept.size < MOST_KEPT) break;
      characters -= markdown.length;
      this.#kept.delete(oldKey);
    }
    this.#kept.set(key, document);
  }
}

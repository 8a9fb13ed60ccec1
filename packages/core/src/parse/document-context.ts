import type { Budget } from "../budget.js";
import { QuernError, type Warning } from "../errors.js";
import { type ContentHandler, IGNORING_HANDLER } from "../events/content-handler.js";
import { callerError, DocumentFrame } from "../events/document-frame.js";
import { EntryFrame } from "../events/entry-frame.js";
import type { OpenInput } from "../input/document-input.js";
import { openInput } from "../input/open-input.js";
import { type Limits, limitError } from "../limits.js";
import { MediaType } from "../media-type/media-type.js";
import { Keys } from "../metadata/keys.js";
import { Metadata } from "../metadata/metadata.js";
import type { DocumentOcr } from "../ocr/document-ocr.js";
import type { EmbeddedDocument, EmbeddedSource, IncludedContent, ParseContext } from "./contracts.js";
import { DocumentParse } from "./document-parse.js";
import { lastSegment } from "./embedded-addresses.js";
import type { ParseOptions } from "./options.js";

/** A parser's view of its document, and the one way in for the documents inside it. */
export class DocumentContext implements ParseContext {
  readonly options: ParseOptions;
  readonly limits: Limits;
  readonly metadataOnly: boolean;
  readonly wantsEmbedded: boolean;
  /** Set while a parser runs with OCR. */
  ocr?: DocumentOcr;
  readonly #document: DocumentParse;

  constructor(
    document: DocumentParse,
    readonly type: MediaType,
    readonly depth: number = document.depth,
  ) {
    const { options, budget, metadataOnly } = document.job;
    this.#document = document;
    this.options = options;
    this.limits = budget.limits;
    this.metadataOnly = metadataOnly;
    this.wantsEmbedded = !metadataOnly && (options.embedded !== "skip" || options.onEmbedded !== undefined);
  }

  get signal(): AbortSignal {
    return this.#document.job.budget.signal;
  }

  async password(metadata = this.#document.metadata): Promise<string | undefined> {
    const { password } = this.options;
    if (typeof password !== "function") return password;
    return this.#document.callBack("the password function", () => password(metadata));
  }

  warn(code: string, message: string, where?: string, more?: Pick<Warning, "needs">): void {
    this.#document.warnings.add(code, message, where, more?.needs);
  }

  recover(error: unknown, where?: string): void {
    this.#document.recover(error, where);
  }

  check(): void {
    this.#document.job.budget.check();
  }

  countExpanded(bytes: number, content?: Uint8Array): void {
    this.#document.job.budget.countExpanded(bytes, content);
  }

  countWork(steps: number): void {
    this.#document.job.budget.countWork(steps);
  }

  countInput(bytes: number): void {
    this.#document.job.budget.countInput(bytes);
  }

  progress(unit: string, done: number, total?: number): void {
    try {
      this.options.onProgress?.({ unit, done, total, path: this.#document.path });
    } catch (error) {
      throw this.#document.job.budget.fail(callerError("onProgress", error));
    }
  }

  async recognizePage(page: number, handler: ContentHandler): Promise<void> {
    await this.ocr?.readPage(page, handler);
  }

  async include({ source, type, metadata = new Metadata() }: IncludedContent, handler: ContentHandler): Promise<void> {
    const { job } = this.#document;
    const part = new DocumentParse(job, metadata.set(Keys.contentType, type), this.depth + 1);
    const context = new DocumentContext(this.#document, job.registry.types.resolve(type), part.depth);
    const input = await this.#open(source);
    try {
      await part.runParser(input, handler, context);
    } finally {
      await this.#close(input);
    }
  }

  addressOf(name: string, key: string | object = name): string {
    return `embedded:${this.#document.addresses.claim(name, key)}`;
  }

  async embed(embedded: EmbeddedDocument, handler: ContentHandler): Promise<void> {
    if (!this.wantsEmbedded) return;
    const parent = this.#document;
    const { budget } = parent.job;
    await budget.giveWay();
    if (budget.exhaustion) {
      await discard(embedded.source, budget);
      return this.recover(budget.exhaustion);
    }

    // What a document says of itself, such as its date, replaces what its container says of it.
    const child = new DocumentParse(parent.job, embedded.metadata?.makeProvisional() ?? new Metadata(), this.depth + 1);
    const given = lastSegment(embedded.name);
    const numbered = `embedded-${++parent.embeddedCount}`;
    const setName = (name: string): void => {
      child.path = `${parent.path}/${parent.addresses.of(name, embedded.key ?? embedded.name ?? name)}`;
      child.metadata.set(Keys.resourceName, name).set(Keys.embeddedPath, child.path);
    };
    setName(given ?? numbered);
    child.metadata
      .set(Keys.contentType, embedded.type && MediaType.parse(embedded.type)?.toString())
      .set(Keys.internalPath, embedded.name === given ? undefined : embedded.name)
      .set(Keys.embeddedResourceType, embedded.role ?? "ATTACHMENT")
      .set(Keys.embeddedDepth, child.depth)
      .set(Keys.embeddedId, budget.countEmbedded());

    let input: OpenInput | undefined;
    const read = async (): Promise<void> => {
      input = await this.#open(embedded.source);
      const type = await child.detect(input);
      if (!given) setName(`${numbered}.${(await parent.job.registry.types.extensionOf(type)) ?? "bin"}`);
      await offerBytes(child, input);
      // A picture is not announced by its name, and leaves no trace unless it has text.
      const heading = (embedded.role ?? "ATTACHMENT") === "ATTACHMENT" ? embedded.name : undefined;
      await parseChild(child, input, handler, heading).catch((error: unknown) => child.recover(error));
      await child.measure(input);
    };
    try {
      await (embedded.isWholeContent ? read() : budget.runEmbedded(read));
    } catch (error) {
      child.recover(error);
    } finally {
      if (input) await this.#close(input);
    }

    const result = child.result();
    if (this.options.embedded === "separate") parent.embedded.push(result);
    else {
      for (const { code, message, where = "", needs } of result.warnings) {
        const isOfDescendant = where.startsWith(`${child.path}/`);
        parent.warnings.add(
          code,
          message,
          isOfDescendant ? where : where ? `${child.path}: ${where}` : child.path,
          needs,
        );
      }
    }
    await handler.drain?.();
  }

  async #open(source: EmbeddedSource): Promise<OpenInput> {
    const bytes = typeof source === "function" ? await source() : source;
    // A document must never be able to name a file on this machine.
    if (typeof bytes === "string" || bytes instanceof URL) {
      throw new QuernError("CONFIG", "an embedded document must be given as bytes or a stream, not as a path");
    }
    const { budget, embeddedInputs } = this.#document.job;
    const input = openInput(bytes, budget, false);
    embeddedInputs.add(input);
    if (this.depth < this.limits.embeddedDepth) return input;
    await this.#close(input);
    throw limitError("embeddedDepth", this.limits);
  }

  async #close(input: OpenInput): Promise<void> {
    const { budget, embeddedInputs } = this.#document.job;
    if (!embeddedInputs.delete(input)) return;
    await input.close();
    budget.countEmbeddedBytes(input.bytesRead, this.depth);
  }
}

/** Closes a stream that will not be read. */
async function discard(source: EmbeddedSource, budget: Budget): Promise<void> {
  if (typeof source === "object" && !(source instanceof URL)) await openInput(source, budget, false).close();
}

async function offerBytes(child: DocumentParse, input: OpenInput): Promise<void> {
  const { onEmbedded } = child.job.options;
  if (!onEmbedded) return;
  const { size } = await input.randomAccess();
  const { path, depth, type, metadata } = child;
  const name = metadata.set(Keys.contentLength, size).get(Keys.resourceName) ?? "";
  const file = { name, path, depth, type, size, metadata, bytes: () => input.bytes(), chunks: () => input.chunks() };
  await child.callBack("onEmbedded", () => onEmbedded(file));
}

async function parseChild(
  child: DocumentParse,
  input: OpenInput,
  parentHandler: ContentHandler,
  heading: string | undefined,
): Promise<void> {
  const { options, budget } = child.job;
  if (options.embedded === "skip") return;
  if (options.embedded === "separate") {
    const handler = await child.callBack("embeddedHandler", () => options.embeddedHandler?.(child.metadata));
    return parseInFrame(child, input, handler ?? IGNORING_HANDLER);
  }
  const entry = new EntryFrame(parentHandler, child.path, child.metadata.get(Keys.embeddedResourceType) ?? "", heading);
  try {
    if (heading) entry.open();
    await child.runParser(input, entry, new DocumentContext(child, child.type));
  } finally {
    if (!budget.failure) entry.close();
  }
}

/** Parses a detected document into a handler of its own, as a whole XHTML document. */
export async function parseInFrame(document: DocumentParse, input: OpenInput, handler: ContentHandler): Promise<void> {
  const frame = new DocumentFrame(handler, document.metadata, document.job.budget);
  const { options, registry } = document.job;
  const sampler =
    options.detectLanguage && new (await import("../language/language-sampler.js")).LanguageSampler(frame);
  try {
    await document.runParser(input, sampler || frame, new DocumentContext(document, document.type));
    if (sampler) {
      const found = await document.callBack("the language detector", () =>
        registry.languageDetector.detectLanguage(sampler.text),
      );
      document.metadata.set(Keys.detectedLanguage, found?.language);
    }
  } catch (error) {
    // The first failure is the one to report.
    await frame.end(false).catch(() => {});
    throw error;
  }
  await frame.end(true);
}

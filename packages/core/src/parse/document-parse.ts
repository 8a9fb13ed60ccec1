import { channel } from "node:diagnostics_channel";
import type { Budget } from "../budget.js";
import { detectType } from "../detect/detect-type.js";
import { messageOf, QuernError } from "../errors.js";
import type { ContentHandler } from "../events/content-handler.js";
import { callerError } from "../events/document-frame.js";
import { XhtmlWriter } from "../events/xhtml-writer.js";
import type { DocumentInput, OpenInput } from "../input/document-input.js";
import { MediaType } from "../media-type/media-type.js";
import { OCTET_STREAM } from "../media-type/registry.js";
import { Keys } from "../metadata/keys.js";
import type { Metadata } from "../metadata/metadata.js";
import { DocumentOcr } from "../ocr/document-ocr.js";
import type { ParseContext } from "./contracts.js";
import { EmbeddedAddresses } from "./embedded-addresses.js";
import { errorFrom, isProgramFault, loadFailureIn } from "./faults.js";
import type { ParseOptions, ParseResult } from "./options.js";
import type { PluginRegistry } from "./plugin-registry.js";
import { WarningList } from "./warning-list.js";

/** What all the documents of one call share. */
export interface Job {
  readonly registry: PluginRegistry;
  readonly options: ParseOptions;
  readonly budget: Budget;
  readonly metadataOnly: boolean;
  /** Kept here so that they are released even when an abort abandons the parser that opened them. */
  readonly embeddedInputs: Set<OpenInput>;
}

/** One document on its way through the boundary: detected, parsed, and summed up in a result. */
export class DocumentParse {
  readonly warnings = new WarningList();
  readonly embedded: ParseResult[] = [];
  readonly addresses = new EmbeddedAddresses();
  /** How many documents it has embedded, also where their results are not kept. */
  embeddedCount = 0;
  /** The names from the outermost document down; empty for the outermost. */
  path = "";

  constructor(
    readonly job: Job,
    readonly metadata: Metadata,
    readonly depth: number,
  ) {}

  get type(): MediaType {
    return this.job.registry.types.resolve(MediaType.parse(this.metadata.get(Keys.contentType) ?? "") ?? OCTET_STREAM);
  }

  async detect(input: OpenInput): Promise<MediaType> {
    const { registry, budget, options } = this.job;
    if (options.digest) await input.keepDigest();
    const type = await budget
      .race(detectType(input, this.metadata, registry.detectors, registry.types))
      .catch((cause) => {
        if (cause instanceof QuernError) throw cause;
        throw new QuernError("CONFIG", `a detector failed: ${messageOf(cause)}`, { cause });
      });
    this.metadata.set(Keys.contentType, String(type)).set(Keys.contentLength, input.size);
    return type;
  }

  /** Runs the parser for `context.type`, and OCR on an image. Whatever happens, `target` gets balanced events. */
  async runParser(
    input: DocumentInput,
    target: ContentHandler,
    context: ParseContext & { ocr?: DocumentOcr },
  ): Promise<void> {
    const { registry, budget, options, metadataOnly } = this.job;
    const parser = await registry.choose(context.type, input);
    if (options.ocr && registry.recognizer && !metadataOnly) {
      context.ocr = new DocumentOcr(registry.recognizer, input, this.metadata, context, budget);
    }
    const { ocr } = context;
    if (!parser && !ocr?.isImage) {
      const reason = input.size === 0 ? "it is empty" : await this.#whyUnread(context.type);
      context.warn("NO_PARSER", `${reason}, so only its type and size are known`);
      return;
    }
    if (parser && !this.metadata.getAll(Keys.parsedBy).includes(parser.name))
      this.metadata.add(Keys.parsedBy, parser.name);
    const writer = new XhtmlWriter(target, budget.limits);
    try {
      budget.check();
      // An image is read twice, so a stream must be kept.
      if (ocr?.isImage) await input.randomAccess();
      await budget.race(Promise.resolve(parser?.parse(input, writer, this.metadata, context)));
      // A container marks a picture that it has already read as a part of its page.
      if (ocr?.isImage && !this.metadata.has(Keys.ocr))
        await ocr.readImage(writer).catch((error: unknown) => context.recover(error, "OCR"));
      budget.check();
    } catch (cause) {
      budget.throwIfEnded();
      const error = errorFrom(`the ${parser?.name} parser`, cause);
      throw this.#limitBehind(error) ?? error;
    } finally {
      ocr?.close();
      if (!budget.failure) writer.closeTo(0);
    }
  }

  /** A document can look damaged because a limit has cost it a part, and an error loses the warning that says so. */
  #limitBehind(cause: QuernError): QuernError | undefined {
    if (cause.code !== "CORRUPT") return undefined;
    const limit = this.warnings.toArray().find(({ code, where }) => code === "LIMIT" && !where);
    return limit && new QuernError("LIMIT", limit.message, { cause });
  }

  async #whyUnread({ essence }: MediaType): Promise<string> {
    const named =
      essence === OCTET_STREAM &&
      (await this.job.registry.types.typeOfName(this.metadata.get(Keys.resourceName) ?? ""));
    return named && named.essence !== essence
      ? `its name says ${named.essence}, but its bytes are damaged or of an unknown type`
      : `no parser reads ${essence}`;
  }

  /** Records the size and the digest, for which a stream must be read to its end. */
  async measure(input: OpenInput): Promise<void> {
    if (!this.job.metadataOnly || this.job.options.digest)
      this.metadata.set(Keys.sha256, (await input.finish()).sha256);
    this.metadata.set(Keys.contentLength, input.size);
  }

  /** Makes the failure of a part a warning, unless the whole document has failed. */
  recover(error: unknown, where?: string): void {
    this.job.budget.throwIfEnded();
    // Without its code no part of that kind can be read, and a warning beside empty content would hide that.
    const notLoaded = loadFailureIn(error);
    if (notLoaded) throw this.job.budget.fail(notLoaded);
    const expected = error instanceof QuernError && !isProgramFault(error.cause);
    const code = expected
      ? error.code
      : isProgramFault(error) || error instanceof QuernError
        ? "PARSER_FAULT"
        : "CORRUPT";
    // A warning has no stack, so whoever hunts for such faults gets the error itself.
    if (code === "PARSER_FAULT") channel("quern:parser-fault").publish(error);
    this.warnings.add(code, messageOf(error), where);
  }

  /** Runs one of the caller's callbacks, whose failure ends the whole parse. */
  async callBack<T>(name: string, callback: () => T | Promise<T>): Promise<T> {
    try {
      return await this.job.budget.race(Promise.resolve(callback()));
    } catch (error) {
      throw this.job.budget.fail(callerError(name, error));
    }
  }

  result(): ParseResult {
    const { metadata, embedded } = this;
    const warnings = this.warnings.toArray();
    for (const { code, message, where } of warnings) {
      metadata.add(Keys.warning, `${code}: ${where ? `${where}: ` : ""}${message}`);
    }
    const name = metadata.get(Keys.resourceName);
    const sha256 = metadata.get(Keys.sha256);
    return { type: this.type, ...(name && { name }), metadata, warnings, embedded, ...(sha256 && { sha256 }) };
  }
}

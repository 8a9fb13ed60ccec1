import { isAscii } from "node:buffer";
import { type DocumentInput, Keys, type Metadata, type ParseContext, QuernError } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { byteOrderMark, charsetName, createDecoder, type Decoder, judgeCharset } from "@quern/toolkit/charset";
import { MixedUtf8Decoder } from "./mixed-utf8.js";
import { Tidier, tidy } from "./tidier.js";

/** How much is looked at to judge a charset, a separator or a declaration. */
const SAMPLE_BYTES = 256 * 1024;

type Bytes = Pick<DocumentInput, "peek" | "chunks">;
/** Finds the charset that a document names for itself, in its first bytes read as Latin-1. */
type DeclarationFinder = (head: string) => string | undefined;

/** A document's bytes as text, without a byte-order mark and with "\n" for every line end. */
export class TextSource {
  /** The start of the text. */
  sample = "";
  /** Whether the sample is all of it. */
  isWhole = false;
  readonly #input: Bytes;
  readonly #metadata: Metadata;
  readonly #context: ParseContext;
  #declared: string | undefined;
  /** Unknown while there has only been ASCII. */
  #charset: string | undefined;
  #hasWarned = false;

  /** Judges the charset and reports it in `metadata`. */
  static async open(
    input: Bytes,
    metadata: Metadata,
    context: ParseContext,
    find?: DeclarationFinder,
  ): Promise<TextSource> {
    const source = new TextSource(input, metadata, context);
    source.#readSample(await input.peek(SAMPLE_BYTES), find);
    return source;
  }

  private constructor(input: Bytes, metadata: Metadata, context: ParseContext) {
    this.#input = input;
    this.#metadata = metadata;
    this.#context = context;
  }

  /** The whole text, sample included. */
  async *pieces(): AsyncGenerator<string> {
    const tidier = new Tidier();
    for await (const piece of this.isWhole ? [this.sample] : this.#decoded()) {
      if (!this.#charset?.startsWith("UTF") && piece.includes("\ufffd")) {
        this.#warn(`some bytes are no characters in ${this.#charset}, and became U+FFFD`);
      }
      yield this.isWhole ? piece : tidier.write(piece);
    }
    if (!this.isWhole) yield tidier.end();
  }

  #readSample(head: Uint8Array, find: DeclarationFinder | undefined): void {
    const context = this.#context;
    this.isWhole = head.length < SAMPLE_BYTES;
    this.#declared = context.type.parameters.charset ?? find?.(asBuffer(head).toString("latin1"));
    const declared = this.#declared === undefined ? undefined : charsetName(this.#declared);
    const given = givenCharset(context);
    this.#charset = byteOrderMark(head)?.charset ?? given;
    if (this.isWhole || !isPlainAscii(head, declared)) this.#charset ??= this.#judge(head);
    this.#report(this.#charset ?? judgeCharset(head, declared).charset);
    const decoder = this.#createDecoder();
    this.sample = tidy(decoder.write(head) + (this.isWhole ? decoder.end() : ""));
  }

  /** Leading ASCII is the same in every charset, so the verdict waits for the first other bytes, however late. */
  async *#decoded(): AsyncGenerator<string> {
    let decoder = this.#charset ? this.#createDecoder() : undefined;
    const held: Uint8Array[] = [];
    let heldBytes = 0;
    const startDecoding = (): string => {
      const evidence = Buffer.concat(held.splice(0));
      this.#charset = this.#judge(evidence);
      this.#report(this.#charset);
      decoder = this.#createDecoder();
      return decoder.write(evidence);
    };
    for await (const chunk of this.#input.chunks()) {
      if (decoder) yield decoder.write(chunk);
      else if (heldBytes === 0 && isAscii(chunk)) yield asBuffer(chunk).toString("latin1");
      else {
        held.push(Buffer.from(chunk));
        heldBytes += chunk.length;
        if (heldBytes >= SAMPLE_BYTES) yield startDecoding();
      }
    }
    if (held.length > 0) yield startDecoding();
    if (decoder) yield decoder.end();
  }

  #createDecoder(): Decoder {
    if (this.#charset && this.#charset !== "UTF-8") return createDecoder(this.#charset);
    return new MixedUtf8Decoder(() =>
      this.#warn("some bytes of the UTF-8 text are not UTF-8, and were read as windows-1252"),
    );
  }

  #judge(bytes: Uint8Array): string {
    const { charset, rival } = judgeCharset(bytes, this.#declared);
    if (rival) this.#warn(`the charset is not stated, and the text was read as ${charset} although ${rival} fits too`);
    return charset;
  }

  #report(charset: string): void {
    const { type } = this.#context;
    const metadata = this.#metadata.set(Keys.contentEncoding, charset).set(Keys.detectedEncoding, charset);
    // The CSV parser may have made the type more exact.
    if (metadata.get(Keys.contentType)?.startsWith(type.essence))
      metadata.set(Keys.contentType, String(type.with({ charset })));
  }

  #warn(doubt: string): void {
    if (!this.#hasWarned) this.#context.warn("CHARSET", `${doubt}; if letters look wrong, set text.charset`);
    this.#hasWarned = true;
  }
}

/** What the caller insists on. A type's charset is only a label, which is often passed on from a mail or a web server. */
function givenCharset({ options, type, depth }: ParseContext): string | undefined {
  const { charset } = type.parameters;
  const label = options.text?.charset;
  if (label === undefined) return undefined;
  const name = charsetName(String(label));
  if (!name)
    throw new QuernError("CONFIG", `text.charset cannot be ${JSON.stringify(label)}; use a name like windows-1252`);
  // A container that states the charset of a part knows better than an option meant for files that do not.
  return depth > 0 && charset ? undefined : name;
}

/** UTF-16, UTF-7, HZ and ISO-2022 text also stays below 0x80. */
function isPlainAscii(bytes: Uint8Array, declared: string | undefined): boolean {
  return isAscii(bytes) && !bytes.includes(0) && !bytes.includes(0x1b) && !/^(UTF-7|HZ)/.test(declared ?? "");
}

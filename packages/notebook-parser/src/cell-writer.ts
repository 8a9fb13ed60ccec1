import { unescape as percentDecode } from "node:querystring";
import {
  type Attributes,
  type ContentHandler,
  ContentHandlerDecorator,
  type EmbeddedDocument,
  type ParseContext,
  WorkCost,
  type XhtmlWriter,
} from "@quern/core";
import { type JsonObject, listOf, objectOf, textOf } from "./json.js";
import { terminalText } from "./terminal-text.js";

/** The best first. Formats 2 and 3 name a representation by what is its extension here. */
const PICTURES = [
  ["image/png", "png"],
  ["image/jpeg", "jpeg"],
  ["image/gif", "gif"],
  ["image/webp", "webp"],
  ["image/svg+xml", "svg"],
  ["application/pdf", "pdf"],
] as const;
/** Such as `<Figure size 640x480 with 1 Axes>`: it stands in for an object that has no text. */
const PLACEHOLDER = /^<[^\n]*>$/;
/** IPython's cell magics that put a cell in another language. */
const LANGUAGE_MAGIC = /^%%(bash|sh|sql|html|javascript|js|perl|ruby|latex|R)\b/;

export class CellWriter {
  #pictureCount = 0;

  constructor(
    private readonly out: XhtmlWriter,
    private readonly language: string,
    private readonly context: ParseContext,
  ) {}

  async write(cell: JsonObject): Promise<void> {
    const source = textOf(cell.source ?? cell.input);
    if (cell.cell_type === "markdown") await this.#markdown(source, objectOf(cell.attachments));
    else if (cell.cell_type === "heading") await this.#markdown(`${headingMark(cell)} ${source.replaceAll("\n", " ")}`);
    else if (cell.cell_type === "html") await this.#include(source, "text/html");
    else if (cell.cell_type === "code") await this.#code(source, cell);
    else this.#preformatted(source);
  }

  async #code(source: string, cell: JsonObject): Promise<void> {
    const language = LANGUAGE_MAGIC.exec(source)?.[1] ?? (textOf(cell.language) || this.language);
    this.#preformatted(source, language ? { class: `language-${language.toLowerCase().replace(/\s+/g, "-")}` } : {});
    // A kernel sends what is printed in pieces, which may end in the middle of a line.
    let printed = "";
    for (const output of listOf(cell.outputs).map(objectOf)) {
      this.context.countWork(WorkCost.object);
      if (output.output_type === "stream") {
        printed += textOf(output.text);
        continue;
      }
      this.#output(printed);
      printed = "";
      if (output.output_type === "error" || output.output_type === "pyerr") this.#error(output);
      else await this.#display(output.data ? objectOf(output.data) : output);
    }
    this.#output(printed);
  }

  #error({ ename, evalue, traceback }: JsonObject): void {
    const trace = terminalText(listOf(traceback).map(textOf).join("\n"));
    const message = terminalText(textOf(evalue));
    const summary = [textOf(ename), message].filter(Boolean).join(": ");
    this.#preformatted(trace !== "" && trace.includes(message) ? trace : `${summary}\n${trace}`, { class: "error" });
  }

  /** A result comes in several representations of one thing. Its best picture and its best text are written. */
  async #display(bundle: JsonObject): Promise<void> {
    const plain = textOf(bundle["text/plain"] ?? bundle.text);
    const isPlaceholder = PLACEHOLDER.test(plain.trim());
    const picture = this.#picture(bundle);
    if (picture) {
      const src = this.context.addressOf(picture.name, picture.key);
      this.out.startElement("p");
      this.out.element("img", "", { src, alt: "" });
      this.out.endElement("p");
      await this.context.embed(picture, this.out);
    }
    if (await this.#include(textOf(bundle["text/html"] ?? bundle.html), "text/html")) return;
    if (await this.#include(textOf(bundle["text/markdown"] ?? bundle.markdown), "text/markdown")) return;
    const latex = textOf(bundle["text/latex"] ?? bundle.latex);
    const json = bundle["application/json"];
    if (latex) this.#preformatted(latex, { class: "language-latex" });
    else if (json !== undefined && (isPlaceholder || !plain)) this.#output(JSON.stringify(json));
    else if (!(picture && isPlaceholder)) this.#output(plain);
  }

  #picture(bundle: JsonObject, name?: string): (EmbeddedDocument & { name: string }) | undefined {
    for (const [type, extension] of PICTURES) {
      const data = textOf(bundle[type] ?? bundle[extension]);
      if (!data) continue;
      // SVG is stored as text in an output, and in base64 in an attachment.
      const source = () => Buffer.from(data, data.includes("<") ? "utf8" : "base64");
      return { name: name ?? `output-${++this.#pictureCount}.${extension}`, key: {}, type, role: "INLINE", source };
    }
    return undefined;
  }

  async #markdown(source: string, attachments: JsonObject = {}): Promise<void> {
    const pictures = Object.entries(attachments).flatMap(
      ([name, bundle]) => this.#picture(objectOf(bundle), name) ?? [],
    );
    const addresses = new Map(
      pictures.map(({ name, key }) => [`attachment:${name}`, this.context.addressOf(name, key)]),
    );
    await this.#include(source, "text/markdown", addresses);
    for (const picture of pictures) await this.context.embed(picture, this.out);
  }

  /** False if it shows nothing, as HTML that is only a script does. */
  async #include(text: string, type: string, addresses?: ReadonlyMap<string, string>): Promise<boolean> {
    if (!text.trim()) return false;
    this.context.countWork(WorkCost.part);
    const part = new IncludedPart(this.out, addresses);
    await this.context.include({ source: Buffer.from(text), type: `${type}; charset=UTF-8` }, part);
    return part.hasContent;
  }

  #output(text: string): void {
    this.#preformatted(terminalText(text), { class: "output" });
  }

  #preformatted(text: string, attributes?: Attributes): void {
    if (text.trim()) this.out.element("pre", text.trimEnd(), attributes);
  }
}

function headingMark({ level }: JsonObject): string {
  return "#".repeat(typeof level === "number" && level >= 1 ? Math.min(level, 6) : 1);
}

/** Points pictures at the embedded documents that a cell's attachments become, and notes whether anything shows. */
class IncludedPart extends ContentHandlerDecorator {
  hasContent = false;

  constructor(
    handler: ContentHandler,
    private readonly addresses?: ReadonlyMap<string, string>,
  ) {
    super(handler);
  }

  override startElement(name: string, attributes: Attributes): void {
    this.hasContent ||= name === "img";
    const src = name === "img" && this.addresses?.get(percentDecode(attributes.src ?? ""));
    super.startElement(name, src ? { ...attributes, src } : attributes);
  }

  override characters(text: string): void {
    this.hasContent ||= text.trim() !== "";
    super.characters(text);
  }
}

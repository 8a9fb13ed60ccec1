import type { Attributes, ContentHandler } from "../events/content-handler.js";
import { FileNamer } from "../file-namer.js";
import { Keys } from "../metadata/keys.js";
import type { EmbeddedFile } from "../parse/options.js";
import { ContentHandlerDecorator } from "./content-handler-decorator.js";

const EMBEDDED = "embedded:";

/** Points each `embedded:` picture at a file in one folder. Its bytes may come before or after it is shown. */
export class PictureFiles extends ContentHandlerDecorator {
  readonly #folder: string;
  readonly #namer = new FileNamer();
  /** The file's name for each embedded path. */
  readonly #names = new Map<string, string>();
  /** For each open element, the embedded path of its document. */
  readonly #paths: string[] = [];

  constructor(handler: ContentHandler, folder: string) {
    super(handler);
    this.#folder = folder;
  }

  /** The name to save an embedded document under; undefined if it is no picture of the text. */
  nameOf({ path, type, metadata }: EmbeddedFile): string | undefined {
    const mayBeShownLater = type.type === "image" && metadata.get(Keys.embeddedResourceType) !== "THUMBNAIL";
    return mayBeShownLater || this.#names.has(path) ? this.#nameAt(path) : undefined;
  }

  override startElement(name: string, attributes: Attributes): void {
    const path =
      (attributes.class === "package-entry" ? attributes["data-path"] : undefined) ?? this.#paths.at(-1) ?? "";
    this.#paths.push(path);
    const { src } = attributes;
    if (name !== "img" || !src?.startsWith(EMBEDDED)) {
      super.startElement(name, attributes);
      return;
    }
    const file = this.#nameAt(`${path}/${src.slice(EMBEDDED.length)}`);
    super.startElement(name, { ...attributes, src: `${encodeURIComponent(this.#folder)}/${encodeURIComponent(file)}` });
  }

  override endElement(name: string): void {
    this.#paths.pop();
    super.endElement(name);
  }

  #nameAt(path: string): string {
    const name = this.#names.get(path) ?? this.#namer.claim(path.slice(path.lastIndexOf("/") + 1));
    this.#names.set(path, name);
    return name;
  }
}

import { type ContentHandler, type DocumentInput, Keys, Metadata, type ParseContext, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { parseXml, type XmlElement, type XmlHandler } from "@quern/toolkit/xml";
import { ifReadable } from "../detect/readable.js";
import { labelOfIcon, namedByLabel } from "../ole/icon-label.js";
import { unwrapOleFile } from "../ole/ole-object.js";
import { EmbedQueue } from "../package/embed-queue.js";
import { isFlatXml, openZip } from "../package/open-zip.js";
import { baseName, resolvePart } from "../package/part-names.js";
import { type Part, type Parts, xmlOptions, zipParts } from "../package/parts.js";
import type { Pause } from "../package/stream-xml.js";
import { flatParts } from "./flat-parts.js";
import { OOXML_PREFIXES } from "./namespaces.js";

export interface Relationship {
  readonly id: string;
  /** The last segment of its type, such as `image` or `worksheet`, which is the same in strict files. */
  readonly kind: string;
  /** A part's name, or an address that is never followed. */
  readonly target: string;
  readonly isExternal: boolean;
}

const PICTURE_KINDS = new Set(["image", "hdphoto"]);
const FILE_KINDS = new Set(["oleObject", "package", "media", "audio", "video", "model3d"]);
/** Where Office keeps pictures and embedded files. */
const EMBEDDED_PART = /(?:^|\/)(media|embeddings)\/[^/]+$/i;

/** An Open Packaging Conventions package (ECMA-376 part 2), zipped or flat. Part names have no leading slash. */
export class OpcPackage {
  readonly embeds: EmbedQueue;
  readonly #parts: Parts;
  readonly #labels = new Map<string, string | undefined>();
  readonly #relationships = new Map<string, ReadonlyMap<string, Relationship>>();

  static async open(input: DocumentInput, context: ParseContext): Promise<OpcPackage> {
    const options = xmlOptions(OOXML_PREFIXES, context);
    const parts = (await isFlatXml(input))
      ? await flatParts(input.chunks(), context, options)
      : zipParts(await openZip(input, context), context, options);
    return new OpcPackage(parts, context);
  }

  private constructor(
    parts: Parts,
    readonly context: ParseContext,
  ) {
    this.#parts = parts;
    this.embeds = new EmbedQueue(context);
  }

  get names(): readonly string[] {
    return this.#parts.names;
  }

  has(name: string): boolean {
    return this.#parts.find(name) !== undefined;
  }

  /** The name of the main part. `usual` are the names to try if the package does not say. */
  mainPart(...usual: string[]): string {
    const stated = this.related("", "officeDocument").map(({ target }) => target);
    const main = [...stated, ...usual].find((name) => this.has(name));
    if (main === undefined) throw corrupt(`its main part (${stated[0] ?? usual[0]}) is missing`);
    return main;
  }

  /** Like `xml` and `stream`, it throws if the part is missing or cannot be read at all. */
  bytes(name: string): Uint8Array {
    return this.#part(name).bytes();
  }

  /** XML that is not well-formed is only a warning, if some of its text can be kept. */
  xml(name: string): XmlElement {
    const part = this.#part(name);
    try {
      return part.xml();
    } catch (error) {
      const isDamage = error instanceof QuernError && error.code === "CORRUPT";
      const options = { ...xmlOptions(OOXML_PREFIXES, this.context), onError(): void {} };
      const rest = isDamage ? ifReadable(() => parseXml(part.bytes(), options)) : undefined;
      if (!rest?.text.trim()) throw error;
      this.context.recover(error, name);
      return rest;
    }
  }

  /** For a list of sheets or slides, of which a part is worse than none: the names of the parts then serve. */
  wholeXml(name: string): XmlElement {
    return this.#part(name).xml();
  }

  async stream(name: string, handler: XmlHandler, pause?: Pause): Promise<void> {
    await this.#part(name).stream(handler, pause);
  }

  countReading(name: string): void {
    this.#part(name).countReading();
  }

  /** A part that the document can do without: if it is missing or damaged, that is a warning. */
  optionalXml(name: string | undefined): XmlElement | undefined {
    try {
      return name === undefined ? undefined : this.xml(name);
    } catch (error) {
      this.context.recover(error, name);
      return undefined;
    }
  }

  /** By id. Those of the package itself belong to the part "". */
  relationships(part: string): ReadonlyMap<string, Relationship> {
    const known = this.#relationships.get(part);
    if (known) return known;
    const found = new Map<string, Relationship>();
    const name = resolvePart(part, `_rels/${baseName(part)}.rels`);
    for (const element of (this.has(name) ? this.optionalXml(name)?.elements() : undefined) ?? []) {
      const id = element.attr("Id") ?? "";
      const written = element.attr("Target") ?? "";
      const isExternal = element.attr("TargetMode") === "External" || written.startsWith("#");
      const target = isExternal ? written : resolvePart(part, written);
      found.set(id, { id, kind: baseName(element.attr("Type") ?? ""), target, isExternal });
    }
    this.#relationships.set(part, found);
    return found;
  }

  /** The relationships of one kind from `part` to other parts. */
  related(part: string, kind: string): Relationship[] {
    return [...this.relationships(part).values()].filter((each) => each.kind === kind && !each.isExternal);
  }

  /** The part that `part` refers to by `id`, unless it lies outside the package. */
  target(part: string, id: string | undefined): string | undefined {
    const relationship = id === undefined ? undefined : this.relationships(part).get(id);
    return relationship?.isExternal ? undefined : relationship?.target;
  }

  /** Queues the picture, object or film that `part` refers to by `id`. Gives what an `img` should have as `src`. */
  embed(part: string, id: string | undefined): string | undefined {
    const relationship = id === undefined ? undefined : this.relationships(part).get(id);
    if (!relationship || relationship.isExternal) return relationship?.target;
    this.#queue(relationship.target, PICTURE_KINDS.has(relationship.kind), id);
    return `embedded:${baseName(relationship.target)}`;
  }

  /** Queues an OLE object. `iconId` is the picture that stands for it, which may tell its name. */
  embedObject(part: string, id: string | undefined, iconId: string | undefined): void {
    const object = this.target(part, id);
    if (object !== undefined) this.#queue(object, false, id, this.target(part, iconId));
  }

  /** Queues all the pictures, objects and films that `part` refers to. */
  embedRelated(part: string): void {
    if (!this.context.wantsEmbedded) return;
    for (const { id, kind } of this.relationships(part).values()) {
      if (PICTURE_KINDS.has(kind) || FILE_KINDS.has(kind)) this.embed(part, id);
    }
  }

  /** The last step of a parse: embeds what waits, what nothing referred to, and the thumbnail. */
  async embedRest(handler: ContentHandler): Promise<void> {
    if (!this.context.wantsEmbedded) return;
    for (const name of this.names) {
      const folder = EMBEDDED_PART.exec(name)?.[1];
      if (folder) this.#queue(name, folder.toLowerCase() === "media");
    }
    for (const { target } of this.related("", "thumbnail")) {
      const part = this.#parts.find(target);
      this.embeds.add(target, () => part && { name: target, role: "THUMBNAIL", source: part.source });
    }
    await this.embeds.flush(handler);
  }

  #queue(part: string, isPicture: boolean, id?: string, icon?: string): void {
    this.embeds.add(part, () => {
      const metadata = new Metadata().set(Keys.embeddedRelationshipId, id).set(Keys.internalPath, part);
      const name = baseName(part);
      if (!isPicture && /\.bin$/i.test(name)) {
        const object = namedByLabel(unwrapOleFile(this.bytes(part)), this.#labelOf(icon));
        return object && { ...object, metadata };
      }
      return { name, role: isPicture ? "INLINE" : "ATTACHMENT", source: this.#part(part).source, metadata };
    });
  }

  /** Hundreds of objects may share one icon. */
  #labelOf(icon: string | undefined): string | undefined {
    if (!icon?.endsWith(".emf")) return undefined;
    if (!this.#labels.has(icon)) this.#labels.set(icon, labelOfIcon(this.#parts.find(icon)?.bytes()));
    return this.#labels.get(icon);
  }

  #part(name: string): Part {
    const part = this.#parts.find(name);
    if (!part) throw corrupt(`the part ${name} is missing`);
    return part;
  }
}

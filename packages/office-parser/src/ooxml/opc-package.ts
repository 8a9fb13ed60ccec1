import { type ContentHandler, type DocumentInput, Keys, Metadata, type ParseContext } from "@quern/core";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { isFlatXml, openZip } from "@quern/parts/open-zip";
import { baseName } from "@quern/parts/part-names";
import { PartPackage } from "@quern/parts/part-package";
import { type Parts, xmlOptions, zipParts } from "@quern/parts/parts";
import { labelOfIcon, namedByLabel } from "../ole/icon-label.js";
import { unwrapOleFile } from "../ole/ole-object.js";
import { warnOfUnreadText } from "../package/unread-text.js";
import { flatParts } from "./flat-parts.js";
import { OOXML_PREFIXES } from "./namespaces.js";

const PICTURE_KINDS = new Set(["image", "hdphoto"]);
const FILE_KINDS = new Set(["oleObject", "package", "media", "audio", "video", "model3d"]);
/** Where Office keeps pictures and embedded files. */
const EMBEDDED_PART = /(?:^|\/)(media|embeddings)\/[^/]+$/i;

/** An Open Packaging Conventions package (ECMA-376 part 2), zipped or flat. Part names have no leading slash. */
export class OpcPackage extends PartPackage {
  readonly embeds: EmbedQueue;
  readonly #labels = new Map<string, string | undefined>();

  static async open(input: DocumentInput, context: ParseContext): Promise<OpcPackage> {
    const options = xmlOptions(OOXML_PREFIXES, context);
    const parts = (await isFlatXml(input))
      ? await flatParts(input.chunks(), context, options)
      : zipParts(await openZip(input, context), context, options);
    return new OpcPackage(parts, context);
  }

  private constructor(parts: Parts, context: ParseContext) {
    super(parts, context, OOXML_PREFIXES);
    this.embeds = new EmbedQueue(context);
  }

  /** Queues the picture, object or film that `part` refers to by `id`. Gives what an `img` should have as `src`. */
  embed(part: string, id: string | undefined): string | undefined {
    const relationship = id === undefined ? undefined : this.relationships(part).get(id);
    if (!relationship || relationship.isExternal) return relationship?.target;
    this.#queue(relationship.target, PICTURE_KINDS.has(relationship.kind), id);
    return this.context.addressOf(relationship.target);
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

  /** For a reader that has found nothing in these parts. */
  warnOfUnreadText(names: readonly string[]): void {
    warnOfUnreadText(this.parts, names, this.context);
  }

  /** The last step of a parse: embeds what waits, what nothing referred to, and the thumbnail. */
  async embedRest(handler: ContentHandler): Promise<void> {
    if (!this.context.wantsEmbedded) return;
    for (const name of this.names) {
      const folder = EMBEDDED_PART.exec(name)?.[1];
      if (folder) this.#queue(name, folder.toLowerCase() === "media");
    }
    for (const { target } of this.related("", "thumbnail")) {
      const part = this.parts.find(target);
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
      return { name, key: part, role: isPicture ? "INLINE" : "ATTACHMENT", source: this.part(part).source, metadata };
    });
  }

  /** Hundreds of objects may share one icon. */
  #labelOf(icon: string | undefined): string | undefined {
    if (!icon?.endsWith(".emf")) return undefined;
    if (!this.#labels.has(icon)) this.#labels.set(icon, labelOfIcon(this.parts.find(icon)?.bytes()));
    return this.#labels.get(icon);
  }
}

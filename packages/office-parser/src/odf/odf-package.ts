import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  type Metadata,
  type ParseContext,
  type RandomAccess,
} from "@quern/core";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { isFlatXml, openZip } from "@quern/parts/open-zip";
import { baseName } from "@quern/parts/part-names";
import { type Parts, tolerant, xmlOptions, zipParts } from "@quern/parts/parts";
import { type Pause, streamXml } from "@quern/parts/stream-xml";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { chunksOf } from "@quern/toolkit/expansion";
import { parseXml, type XmlElement, type XmlHandler } from "@quern/toolkit/xml";
import { warnOfUnreadBody, warnOfUnreadText } from "../package/unread-text.js";
import { ODF_PREFIXES } from "./namespaces.js";
import { readOdfProperties } from "./odf-properties.js";
import { OdfStyles } from "./odf-styles.js";

type Stream = (handler: XmlHandler, pause?: Pause) => Promise<void>;

const NO_PARTS: Parts = { names: [], find: () => undefined };
const THUMBNAIL = "Thumbnails/thumbnail.png";
const SIGNATURES = "META-INF/documentsignatures.xml";
const BODY_DEPTH = 2;

/** An OpenDocument file, zipped or flat. */
export class OdfPackage {
  readonly embeds: EmbedQueue;
  readonly #common = new OdfStyles();
  /** The styles that the body sees. They and the master pages are complete when the body starts. */
  readonly styles = new OdfStyles(this.#common);
  /** The styles that master pages see. */
  readonly masterStyles = new OdfStyles(this.#common);
  /** The `style:master-page` elements, by name. */
  readonly masterPages = new Map<string | undefined, XmlElement>();
  readonly #content: Stream | undefined;
  #unnamed = 0;

  /** Asks for the password if there is one, and sets the document's properties. */
  static async open(input: DocumentInput, metadata: Metadata, context: ParseContext): Promise<OdfPackage> {
    const options = xmlOptions(ODF_PREFIXES, context);
    if (await isFlatXml(input)) {
      const access = await input.randomAccess();
      const whole: Stream = (handler, pause) => streamXml(chunksOf(access), handler, tolerant(options, context), pause);
      await readMeta(whole, metadata, context);
      return new OdfPackage(NO_PARTS, whole, context, access);
    }
    let parts = zipParts(await openZip(input, context), context, options);
    const manifest = parts.find("META-INF/manifest.xml")?.bytes();
    if (manifest && asBuffer(manifest).includes("encryption-data")) {
      metadata.set(Keys.encrypted, true);
      const { unlockOdf } = await import("../encryption/odf-encryption.js");
      parts = await unlockOdf(parts, parseXml(manifest, options), context, options);
    }
    const [meta, content] = [parts.find("meta.xml"), parts.find("content.xml")];
    const hasOnlyStyles = manifest && !asBuffer(manifest).includes("content.xml") && parts.find("styles.xml");
    if (!content && !hasOnlyStyles) throw corrupt("its main part (content.xml) is missing");
    if (meta) await readMeta(meta.stream, metadata, context);
    if (parts.find(SIGNATURES)) metadata.set("hasSignature", true);
    return new OdfPackage(parts, content?.stream, context);
  }

  private constructor(
    readonly parts: Parts,
    content: Stream | undefined,
    readonly context: ParseContext,
    private readonly flatFile?: RandomAccess,
  ) {
    this.#content = content;
    this.embeds = new EmbedQueue(context);
  }

  /** False for a template that is only a set of styles. */
  get hasBody(): boolean {
    return this.#content !== undefined;
  }

  /** Reads the styles, then gives `handler` the events inside `office:body`, whose child has depth 3. */
  async streamBody(handler: XmlHandler, pause?: Pause): Promise<void> {
    const { context } = this;
    const styles = this.parts.find("styles.xml")?.stream(this.#sections([this.masterStyles]));
    await styles?.catch((error) => context.recover(error, "styles.xml"));
    const scopes = styles ? [this.styles] : [this.styles, this.masterStyles];
    await this.#content?.(this.#sections(scopes, handler), pause);
  }

  /** For a reader that has found nothing in the body. */
  warnOfUnreadText(): void {
    if (this.flatFile) warnOfUnreadBody(this.flatFile, this.context);
    else warnOfUnreadText(this.parts, ["content.xml"], this.context);
  }

  /** A stem for something embedded that has no name, such as `image3`. */
  nextName(stem: string): string {
    return `${stem}${++this.#unnamed}`;
  }

  /** Queues a part that is a picture, a sound or a film. Gives what an `img` should have as `src`. */
  embed(name: string, role: "INLINE" | "ATTACHMENT" = "INLINE"): string {
    this.embeds.add(name, () => {
      const part = this.parts.find(name);
      if (!part) throw corrupt(`the part ${name} is missing`);
      return { name: role === "INLINE" ? name : baseName(name), key: name, role, source: part.source };
    });
    return this.context.addressOf(name);
  }

  /** The last step of a parse: embeds what waits, what nothing referred to, and the thumbnail. */
  async embedRest(handler: ContentHandler): Promise<void> {
    for (const name of this.context.wantsEmbedded ? this.parts.names : []) {
      // LibreOffice keeps a picture of each table on a slide, for older versions of itself.
      if (/^Pictures\/(?!TablePreview)/.test(name)) this.embed(name);
      if (name.startsWith("Media/")) this.embed(name, "ATTACHMENT");
    }
    const thumbnail = this.parts.find(THUMBNAIL);
    this.embeds.add(THUMBNAIL, () => thumbnail && { name: THUMBNAIL, role: "THUMBNAIL", source: thumbnail.source });
    await this.embeds.flush(handler);
  }

  /** Sorts the children of a part's root: styles are kept, and the body goes to `body`. */
  #sections(scopes: readonly OdfStyles[], body: XmlHandler = {}): XmlHandler {
    let inBody = false;
    return {
      open(name, tag) {
        // A formula's content is MathML, with no body around it.
        if (tag.depth === 1 && tag.local === "math") inBody = true;
        if (inBody) body.open?.(name, tag);
        else if (name === "office:body") inBody = true;
        else if (tag.depth === BODY_DEPTH && /(styles|font(-face)?-decls)$/.test(name)) tag.collect();
        else if (tag.depth === BODY_DEPTH) tag.skip();
      },
      text: (text) => (inBody ? body.text?.(text) : undefined),
      close(name) {
        if (name === "office:body") inBody = false;
        else if (inBody) body.close?.(name);
      },
      element: (element) => {
        if (inBody) body.element?.(element);
        else if (element.name === "office:styles") this.#common.add(element);
        else if (element.name === "office:automatic-styles") for (const scope of scopes) scope.add(element);
        else if (element.name.endsWith("-decls")) for (const scope of scopes) scope.addFonts(element);
        else
          for (const page of element.elements("style:master-page")) this.masterPages.set(page.attr("style:name"), page);
      },
    };
  }
}

/** Reads only as far as `office:meta`, which comes first in a flat file. */
async function readMeta(stream: Stream, metadata: Metadata, context: ParseContext): Promise<void> {
  let isPast = false;
  const handler: XmlHandler = {
    open(name, tag) {
      if (tag.depth === 1) metadata.set("odf:version", tag.attr("office:version"));
      else if (name === "office:meta") tag.collect();
      else tag.skip();
      isPast ||= tag.depth > 1 && name !== "office:meta";
    },
    element: (meta) => readOdfProperties(meta, metadata),
  };
  await stream(handler, () => (isPast ? "stop" : undefined)).catch((error) => context.recover(error, "meta.xml"));
}

import {
  type Attributes,
  attempt,
  type ContentHandler,
  ContentHandlerDecorator,
  Keys,
  Metadata,
  type ParseContext,
} from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type BinaryPlist, isMembers } from "./binary-plist.js";

/** These are the page's appearance and behaviour, as they are when they stand inside its HTML. */
const STYLE_OR_SCRIPT = /^text\/css|(java|ecma)script/i;

interface Resource {
  readonly address: string;
  readonly type: string;
  readonly source: Uint8Array;
}

/** Safari's web archive. The page is the document's own content, and its pictures and frames are embedded. */
export async function writeWebArchive(
  plist: BinaryPlist,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const main = resourceAt(plist, plist.dictionary(plist.root).get("WebMainResource"));
  if (!main) throw corrupt("the web archive's page has no content");
  metadata.set("Content-Location", main.address || undefined);
  const others = otherResources(plist, context);
  if (/html|^text\//.test(main.type)) {
    const own = new Metadata().set("Content-Location", main.address || undefined);
    const page = new PageHandler(handler, new Set(others.map(({ address }) => address)), context, () =>
      adopt(own, metadata),
    );
    await context.include({ source: main.source, type: main.type, metadata: own }, page);
    adopt(own, metadata);
  } else others.unshift(main);

  for (const { address, type, source } of others) {
    const role = type.startsWith("image/") ? "INLINE" : /font/.test(type) ? "FONT" : "ATTACHMENT";
    const known = new Metadata().set("Content-Location", address || undefined);
    await context.embed({ name: address || undefined, type, source, role, metadata: known }, handler);
  }
}

/** The resources of the page and of its frames, each once. */
function otherResources(plist: BinaryPlist, context: ParseContext): Resource[] {
  const archives = new Set([plist.root]);
  const numbers = new Set<number | undefined>();
  const membersOf = (number: number | undefined): readonly number[] => {
    const list = number === undefined ? undefined : plist.get(number);
    return isMembers(list) ? list.values : [];
  };
  // A set also visits what is added while it is gone through.
  for (const number of archives) {
    attempt(context, "a frame", () => {
      const archive = plist.dictionary(number);
      if (number !== plist.root) numbers.add(archive.get("WebMainResource"));
      for (const resource of membersOf(archive.get("WebSubresources"))) numbers.add(resource);
      for (const frame of membersOf(archive.get("WebSubframeArchives"))) archives.add(frame);
    });
  }
  const resources = [...numbers].flatMap(
    (number) => attempt(context, "a resource", () => resourceAt(plist, number)) ?? [],
  );
  return resources.filter(({ type, source }) => source.length > 0 && !STYLE_OR_SCRIPT.test(type));
}

function resourceAt(plist: BinaryPlist, number: number | undefined): Resource | undefined {
  const fields = plist.dictionary(number);
  const [source, ...texts] = ["Data", "URL", "MIMEType", "TextEncodingName"].map((name) => {
    const field = fields.get(`WebResource${name}`);
    return field === undefined ? undefined : plist.get(field);
  });
  const [address = "", type, charset] = texts.map((text) => (typeof text === "string" ? text : ""));
  if (!(source instanceof Uint8Array)) return undefined;
  return { source, address, type: (type || "text/html") + (charset ? `; charset=${charset}` : "") };
}

/** The page's title, authors and so on are the archive's. */
function adopt(page: Metadata, archive: Metadata): void {
  for (const [name, values] of page) {
    if (!archive.has(name) && !name.startsWith("quern:") && name !== Keys.contentLength.name) archive.set(name, values);
  }
}

/** Points pictures at the embedded documents that they become. `onStart` is called before the first element. */
class PageHandler extends ContentHandlerDecorator {
  constructor(
    handler: ContentHandler,
    private readonly saved: ReadonlySet<string>,
    private readonly context: ParseContext,
    private onStart: (() => void) | undefined,
  ) {
    super(handler);
  }

  override startElement(name: string, attributes: Attributes): void {
    this.onStart?.();
    this.onStart = undefined;
    const src = name === "img" ? attributes.src : undefined;
    super.startElement(
      name,
      src && this.saved.has(src) ? { ...attributes, src: this.context.addressOf(src) } : attributes,
    );
  }
}

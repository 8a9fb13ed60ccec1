import { type Attributes, type ContentHandler, ContentHandlerDecorator, type ParseContext } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { charsetName } from "@quern/toolkit/charset";
import type { ChmFile } from "./chm-file.js";
import type { ChmEntry, Directory } from "./directory.js";
import { resolveLink } from "./links.js";
import type { Project } from "./project.js";

const HEAD_BYTES = 4096;
const STATES_CHARSET = /<meta[^<>]+charset\s*=\s*["']?\w|<\?xml[^<>]+encoding/i;

/** Writes a topic as the help file's own text. One that states no charset is in the code page of the project. */
export async function writeTopic(
  topic: ChmEntry,
  chm: ChmFile,
  project: Project,
  handler: ContentHandler,
  context: ParseContext,
): Promise<void> {
  const source = chm.source(topic);
  const isStated =
    source instanceof Uint8Array && STATES_CHARSET.test(asBuffer(source).toString("latin1", 0, HEAD_BYTES));
  const charset = isStated || project.codePage === undefined ? undefined : charsetName(project.codePage);
  const type = (/\.txt$/i.test(topic.name) ? "text/plain" : "text/html") + (charset ? `; charset=${charset}` : "");
  await context.include({ source, type }, new PictureLinker(handler, topic.name, chm.directory, context));
}

/** Points pictures at the embedded documents that they become. */
class PictureLinker extends ContentHandlerDecorator {
  constructor(
    handler: ContentHandler,
    private readonly base: string,
    private readonly directory: Directory,
    private readonly context: ParseContext,
  ) {
    super(handler);
  }

  override startElement(name: string, attributes: Attributes): void {
    const picture = name === "img" && attributes.src && resolveLink(attributes.src, this.base, this.directory);
    super.startElement(
      name,
      picture ? { ...attributes, src: this.context.addressOf(picture.name.slice(1)) } : attributes,
    );
  }
}

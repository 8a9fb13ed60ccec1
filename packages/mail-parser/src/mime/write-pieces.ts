import { type EmbeddedDocument, Keys, Metadata, type ParseContext, type XhtmlWriter } from "@quern/core";
import { PictureLinks } from "../picture-links.js";
import { parseDate } from "./dates.js";
import { decodeWords } from "./encoded-words.js";
import type { Piece } from "./layout.js";
import type { Part } from "./part.js";
import { readPlainBody } from "./plain-body.js";

/** Writes the bodies as the message's own content, and embeds the rest. `page` receives an HTML body's metadata. */
export async function writePieces(
  pieces: readonly Piece[],
  out: XhtmlWriter,
  context: ParseContext,
  page?: Metadata,
): Promise<void> {
  const names = pieces.map(nameOf);
  const linked = new PictureLinks(out, addressesOf(pieces, names, context));
  for (const [index, { part, role }] of pieces.entries()) {
    const depth = out.depth;
    try {
      if (role !== "body") await context.embed(documentOf(part, names[index], role), out);
      else if (part.type === "text/html") {
        const metadata = (page ?? new Metadata()).set("Content-Location", locationOf(part));
        await context.include({ source: part.content(), type: part.typeAndCharset, metadata }, linked);
      } else {
        const { source, type, files } = readPlainBody(part);
        if (source.length > 0) await context.include({ source, type }, out);
        for (const file of files) await context.embed(file, out);
      }
    } catch (error) {
      context.recover(error, `part ${index + 1}`);
      out.closeTo(depth);
    }
  }
}

export function locationOf(part: Part): string | undefined {
  const location = part.headers.get("content-location");
  return location && decodeWords(location).replace(/\s+/g, "");
}

/** A resource needs a name for the body to refer to it by. */
function nameOf({ part, role }: Piece, index: number): string | undefined {
  if (part.fileName || role !== "resource") return part.fileName;
  const path =
    locationOf(part)
      ?.replace(/^\w+:\/\/[^/]*/, "")
      .split(/[?#]/, 1)[0] ?? "";
  const last = path.split(/[/\\:]/).at(-1) ?? "";
  const subtype = /\/(?:x-)?(\w+)/.exec(part.type)?.[1]?.replace("jpeg", "jpg").replace("plain", "txt");
  return /.\.\w{1,5}$/.test(last) ? last : `part-${index + 1}.${subtype}`;
}

/** For each address that a body may use for a part, that of the embedded document. */
function addressesOf(
  pieces: readonly Piece[],
  names: readonly (string | undefined)[],
  context: ParseContext,
): Map<string, string> {
  const byAddress = new Map<string, string>();
  for (const [index, { part }] of pieces.entries()) {
    const name = names[index];
    const location = locationOf(part);
    if (!name || !(part.contentId || location)) continue;
    const address = context.addressOf(name, part);
    if (part.contentId) byAddress.set(`cid:${part.contentId}`, address);
    if (location)
      byAddress.set(location, address).set(URL.canParse(location) ? new URL(location).href : location, address);
  }
  return byAddress;
}

function documentOf(part: Part, name: string | undefined, role: Piece["role"]): EmbeddedDocument {
  const description = part.headers.get("content-description");
  const metadata = new Metadata()
    .set("Content-ID", part.contentId)
    .set("Content-Location", locationOf(part))
    .set("Content-Description", description && decodeWords(description))
    .set(Keys.created, parseDate(part.dispositionParameter("creation-date")))
    .set(Keys.modified, parseDate(part.dispositionParameter("modification-date")));
  const type = part.type === "message/global" ? "message/rfc822" : part.typeAndCharset;
  return {
    source: () => part.content(),
    name,
    key: part,
    type,
    metadata,
    role: role === "resource" ? "INLINE" : "ATTACHMENT",
  };
}

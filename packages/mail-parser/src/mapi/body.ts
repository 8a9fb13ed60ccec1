import type { IncludedContent, ParseContext } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { charsetName } from "@quern/toolkit/charset";
import { isPictureOfPlainBody } from "../picture-body.js";
import { decompressRtf } from "./compressed-rtf.js";
import { extractHtml, originOfRtf } from "./encapsulated-html.js";
import type { Properties } from "./properties.js";
import { Id, Type } from "./property-ids.js";

export interface Body extends IncludedContent {
  readonly source: Uint8Array;
}

/** The forms of a message's body, richest first. Each is worked out only if those before it are absent or fail. */
export function bodiesOf(message: Properties, context: ParseContext): (() => Body | undefined)[] {
  const plain = (): Body | undefined => unicodeBody(message.string(Id.body), "text/plain");
  return [() => htmlBody(message), () => rtfBody(message, plain, context), plain];
}

/** The plain body, if `body` is HTML with only a picture. */
export function wordsBeside(body: Body, message: Properties): Body | undefined {
  const plain = (): string => message.string(Id.body) ?? "";
  const isPicture = body.type.startsWith("text/html") && isPictureOfPlainBody(asBuffer(body.source).toString(), plain);
  return isPicture ? unicodeBody(plain(), "text/plain") : undefined;
}

function htmlBody(message: Properties): Body | undefined {
  if (message.typeOf(Id.html) !== Type.binary) return unicodeBody(message.string(Id.html), "text/html");
  const source = message.bytes(Id.html);
  const charset = charsetName(message.number(Id.internetCodepage) ?? 0);
  return source?.length ? { source, type: charset ? `text/html; charset=${charset}` : "text/html" } : undefined;
}

function rtfBody(message: Properties, plain: () => Body | undefined, context: ParseContext): Body | undefined {
  const compressed = message.bytes(Id.rtfCompressed);
  if (!compressed?.length) return undefined;
  const source = decompressRtf(compressed);
  context.countExpanded(source.length);
  const rtf = asBuffer(source).toString("latin1");
  const origin = originOfRtf(rtf);
  if (origin === "html") return unicodeBody(extractHtml(rtf), "text/html");
  return (origin === "text" && plain()) || (rtf.startsWith("{\\rtf") ? { source, type: "application/rtf" } : undefined);
}

function unicodeBody(text: string | undefined, type: string): Body | undefined {
  return text ? { source: Buffer.from(text), type: `${type}; charset=UTF-8` } : undefined;
}

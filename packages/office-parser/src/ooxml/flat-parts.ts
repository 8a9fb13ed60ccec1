import type { ParseContext } from "@quern/core";
import { resolvePart } from "@quern/parts/part-names";
import type { Part, Parts } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import { Rereading } from "@quern/toolkit/rereading";
import { parseXml, type XmlElement, type XmlHandler, type XmlOptions } from "@quern/toolkit/xml";
import { replayXml } from "../package/replay-xml.js";
import { sizeOf } from "../package/tree-size.js";

/** The parts of a flat package: `pkg:part` elements that hold XML as it is, and anything else in base64. */
export async function flatParts(
  chunks: AsyncIterable<Uint8Array>,
  context: ParseContext,
  options: XmlOptions,
): Promise<Parts> {
  const parts = new Map<string, Part>();
  const names: string[] = [];
  const rereading = new Rereading(context);
  const handler: XmlHandler = {
    open: (name, tag) => (name === "pkg:part" ? tag.collect() : undefined),
    element(part) {
      const name = resolvePart("", part.attr("pkg:name") ?? "");
      names.push(name);
      parts.set(name.toLowerCase(), flatPart(part, rereading, options));
    },
  };
  await streamXml(chunks, handler, options, () => context.check()).catch((error) => context.recover(error));
  return { names, find: (name) => parts.get(name.toLowerCase()) };
}

function flatPart(part: XmlElement, rereading: Rereading, options: XmlOptions): Part {
  const root = part.child("pkg:xmlData")?.elements()[0];
  const countReading = rereading.counterFor(sizeOf(part));
  const bytes = (): Uint8Array => {
    countReading();
    return Buffer.from(part.child("pkg:binaryData")?.text ?? "", "base64");
  };
  const xml = (): XmlElement => {
    countReading();
    return root ?? parseXml(bytes(), options);
  };
  return {
    countReading,
    bytes,
    source: bytes,
    xml,
    async stream(handler, pause) {
      replayXml(xml(), handler);
      await pause?.();
    },
  };
}

import type { Part, Parts } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import { parseXml, type XmlOptions } from "@quern/toolkit/xml";

const PIECE = /^(.+)\/\[(\d+)\](?:\.last)?\.piece$/i;

/** A package in which a part may be stored in pieces, between those of others (ECMA-376 part 2, "Interleaving"). */
export function joiningPieces(stored: Parts, options: XmlOptions): Parts {
  const pieces = new Map<string, { readonly number: number; readonly name: string }[]>();
  const names = new Set<string>();
  for (const name of stored.names) {
    const [, whole, number] = PIECE.exec(name) ?? [];
    names.add(whole ?? name);
    const key = whole?.toLowerCase();
    if (key)
      pieces
        .set(key, pieces.get(key) ?? [])
        .get(key)
        ?.push({ number: Number(number), name });
  }
  for (const list of pieces.values()) list.sort((a, b) => a.number - b.number);
  const joined = (name: string): Part | undefined => {
    const list = pieces.get(name.toLowerCase());
    if (!list) return undefined;
    const bytes = (): Uint8Array => Buffer.concat(list.flatMap((piece) => stored.find(piece.name)?.bytes() ?? []));
    return {
      bytes,
      source: bytes,
      xml: () => parseXml(bytes(), options),
      stream: (handler, pause) => streamXml([bytes()], handler, options, pause),
      countReading: () => void bytes(),
    };
  };
  return { names: [...names], find: (name) => stored.find(name) ?? joined(name) };
}

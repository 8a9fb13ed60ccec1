import type { EmbeddedDocument, ParseContext } from "@quern/core";
import { altText, type Inline } from "@quern/flow/blocks";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { bitmapFileHeader } from "@quern/office-art/blip";
import { ByteReader } from "@quern/toolkit/bytes";
import { isOle2 } from "@quern/toolkit/ole2";
import { EQUATION_PROGRAM, equationOfFile } from "../ole/equation-object.js";
import { namedByIcon } from "../ole/icon-label.js";
import { unwrapOleFile } from "../ole/ole-object.js";
import { readNativeData } from "../ole/packager.js";
import type { RtfGroup } from "./rtf-group.js";

const PICTURES = [
  ["pngblip", "image/png", "png"],
  ["jpegblip", "image/jpeg", "jpg"],
  ["emfblip", "image/emf", "emf"],
  ["wmetafile", "image/wmf", "wmf"],
  ["macpict", "image/x-pict", "pict"],
  ["dibitmap", "image/bmp", "bmp"],
] as const;
const EMBEDDED_OBJECT = 2;

/** What is known of an `\object` so far. */
export interface RtfObject {
  className: string;
  isEquation?: boolean;
  /** The picture that stands for it. */
  icon?: RtfGroup;
}

/** Pictures and OLE objects. Their digits are decoded only when they are embedded. */
export class RtfObjects {
  readonly #context: ParseContext;
  readonly embeds: EmbedQueue;
  #pictures = 0;
  #objects = 0;

  constructor(context: ParseContext) {
    this.#context = context;
    this.embeds = new EmbedQueue(context);
  }

  /** Queues a `\pict`, and gives what an `img` should have as `src`. */
  picture(group: RtfGroup): string {
    const [word, type, extension = "bin"] = PICTURES.find(([kind]) => group.number(kind) !== undefined) ?? [];
    const name = `image${++this.#pictures}.${extension}`;
    this.embeds.add(name, () => {
      const data = group.data();
      return {
        name,
        key: group,
        type,
        role: "INLINE",
        source: word === "dibitmap" ? Buffer.concat([bitmapFileHeader(data), data]) : data,
      };
    });
    return this.#context.addressOf(name, group);
  }

  /** Gives the equation in an `\objdata`, or else queues its object. */
  object(group: RtfGroup, object: RtfObject): Inline | undefined {
    const native = EQUATION_PROGRAM.test(object.className) ? nativeData(group) : undefined;
    const equation = native && equationOfFile(native);
    if (!equation)
      this.embeds.add(`object ${++this.#objects}`, () =>
        namedByIcon(documentOf(nativeData(group)), object.icon?.data()),
      );
    return equation;
  }
}

/** [MS-OLEDS] 2.2.5: a version, a kind, three names, then the object's own data. Undefined for a link. */
function nativeData(group: RtfGroup): Uint8Array | undefined {
  const reader = new ByteReader(group.data(), "an embedded object", 4);
  if (reader.u32() !== EMBEDDED_OBJECT) return undefined;
  for (let names = 3; names > 0; names--) reader.skip(reader.u32());
  return reader.take(Math.min(reader.u32(), reader.remaining));
}

function documentOf(native: Uint8Array | undefined): EmbeddedDocument | undefined {
  if (!native?.length) return undefined;
  if (isOle2(native)) return unwrapOleFile(native);
  const file = readNativeData(native);
  return file && { name: file.name, source: file.bytes };
}

/** The `\sp` groups of a shape or a picture, each a name and a value. */
export class RtfShape {
  readonly #values = new Map<string, RtfGroup>();

  constructor(readonly codePage: number) {}

  add(property: RtfGroup): void {
    const [name, value] = [property.groups("sn")[0], property.groups("sv")[0]];
    if (name && value) this.#values.set(name.text(this.codePage).trim(), value);
  }

  text(name: string): string {
    return this.#values.get(name)?.text(this.codePage) ?? "";
  }

  get alt(): string {
    return altText("", this.text("wzDescription"));
  }

  get link(): string | undefined {
    return this.#values.get("pihlShape")?.find("hlfr")?.text(this.codePage) || undefined;
  }

  get picture(): RtfGroup | undefined {
    return (this.#values.get("pib") ?? this.#values.get("fillBlip"))?.find("pict");
  }
}

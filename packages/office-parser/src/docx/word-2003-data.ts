import { accessBytes, type ParseContext } from "@quern/core";
import type { Block, Inline } from "@quern/flow/blocks";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { inflateStated } from "@quern/office-art/blip";
import { baseName } from "@quern/parts/part-names";
import { u32At } from "@quern/toolkit/bytes";
import { openOle2 } from "@quern/toolkit/ole2";
import type { XmlElement } from "@quern/toolkit/xml";
import { equationOfFile } from "../ole/equation-object.js";
import { unwrapOleFile } from "../ole/ole-object.js";
import type { References } from "./docx-document.js";

/** The pictures and objects of a Word 2003 XML file, which it holds in base64. */
export class Word2003Data implements References {
  readonly embeds: EmbedQueue;
  readonly #context: ParseContext;
  readonly #pictures = new Set<string>();
  #objects: (() => ReturnType<typeof openOle2>) | undefined;

  constructor(context: ParseContext) {
    this.#context = context;
    this.embeds = new EmbedQueue(context);
  }

  define(binData: XmlElement): void {
    const id = binData.attr("w:name") ?? "";
    this.#pictures.add(id);
    this.embeds.add(id, () => ({
      name: baseName(id),
      key: id,
      role: "INLINE",
      source: Buffer.from(binData.text, "base64"),
    }));
  }

  /** `w:docOleData` is a compound file, with a stream for each object: its size, then the object deflated. */
  defineObjects(oleData: XmlElement): void {
    let root: ReturnType<typeof openOle2> | undefined;
    this.#objects = () => {
      root ??= openOle2(accessBytes(Buffer.from(oleData.text, "base64")));
      return root;
    };
  }

  embed(id: string | undefined): string | undefined {
    return id !== undefined && this.#pictures.has(id) ? this.#context.addressOf(id) : id;
  }

  embedObject(id = ""): void {
    this.embeds.add(id, () => {
      const object = this.#object(id);
      return object && unwrapOleFile(object);
    });
  }

  equation(id: string | undefined): Inline | undefined {
    try {
      const object = this.#object(id ?? "");
      return object && equationOfFile(object);
    } catch (error) {
      this.#context.recover(error, id);
      return undefined;
    }
  }

  address(): undefined {
    return undefined;
  }

  graphic(): Block[] {
    return [];
  }

  note(): Block[] {
    return [];
  }

  #object(id: string): Uint8Array | undefined {
    const stored = this.#objects?.().stream(id)?.bytes();
    return stored && inflateStated(stored.subarray(4), u32At(stored, 0), this.#context, "an embedded object");
  }
}

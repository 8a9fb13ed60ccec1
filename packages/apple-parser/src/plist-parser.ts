import { Keys, type ParseContext, type Parser, XhtmlWriter } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { BinaryPlist, isMembers } from "./binary-plist.js";

/** Data up to this size, such as a digest or an identifier, is shown in hexadecimal. */
const MAX_SHOWN_BYTES = 32;

export const parsePlist: Parser["parse"] = async (input, handler, metadata, context) => {
  const plist = new BinaryPlist(await input.bytes(), context);
  const out = XhtmlWriter.on(handler);
  if (plist.dictionary(plist.root).has("WebMainResource")) {
    metadata.set(Keys.contentType, "application/x-bplist-webarchive");
    return (await import("./web-archive.js")).writeWebArchive(plist, out, metadata, context);
  }
  if (context.metadataOnly) return;
  const writer = new OutlineWriter(plist, out, context);
  const depth = out.depth;
  if (!isMembers(plist.get(plist.root))) out.startElement("p");
  await writer.write(plist.root);
  out.closeTo(depth);
  for (const { name, source } of writer.data.values()) await context.embed({ name, source }, out);
};

/** Writes collections as nested lists, whose items read "key: value". */
class OutlineWriter {
  /** The longer data objects, each once, to be embedded after the list. */
  readonly data = new Map<number, { name: string; source: Uint8Array }>();
  readonly #ancestors = new Set<number>();

  constructor(
    private readonly plist: BinaryPlist,
    private readonly out: XhtmlWriter,
    private readonly context: ParseContext,
  ) {}

  async write(number: number): Promise<void> {
    const { plist, out } = this;
    const value = plist.get(number);
    if (!isMembers(value)) return out.characters(typeof value === "string" ? value : this.#label(number, value));
    if (this.#ancestors.has(number)) throw corrupt("a collection of the property list holds itself");
    if (value.values.length === 0) return;
    out.startElement("ul");
    this.#ancestors.add(number);
    const depth = out.depth;
    for (const [index, member] of value.values.entries()) {
      try {
        out.startElement("li");
        const key = value.keys[index];
        const name = key === undefined ? undefined : plist.get(key);
        if (typeof name === "string") out.characters(`${name}: `);
        await this.write(member);
      } catch (error) {
        this.context.recover(error);
      }
      out.closeTo(depth);
      await out.drain();
    }
    this.#ancestors.delete(number);
    out.endElement("ul");
  }

  #label(number: number, source: Uint8Array): string {
    if (source.length <= MAX_SHOWN_BYTES) return asBuffer(source).toString("hex");
    const entry = this.data.get(number) ?? { name: `data-${this.data.size + 1}`, source };
    this.data.set(number, entry);
    return entry.name;
  }
}

import type { Embedder } from "@quern/core";
import { pngChunk } from "@quern/file-writers/png-writer";
import { corrupt } from "@quern/toolkit/bytes";
import { updateXmp } from "@quern/xmp/xmp-writer";
import {
  KEYWORD_KEYS,
  type PngChunk,
  type PngTag,
  pngChunks,
  tagOf,
  XMP_KEYWORD,
} from "../../containers/png-chunks.js";
import { DELETED, outcomeOf } from "../../outcome.js";
import { metered } from "../../tag-work.js";
import { replacing, type Splice, spliced } from "./splice.js";
import { TagEdit } from "./tag-edit.js";

/** `png:` and a keyword: printable Latin-1, with single spaces inside it only. */
const FREE_KEY = /^png:(?=.{1,79}$)([!-~\xa1-\xff]+(?: [!-~\xa1-\xff]+)*)$/;

export const preparePng: Embedder["prepare"] = async (input, changes, context) => {
  const access = metered(await input.randomAccess(), context);
  const tags: (PngTag & PngChunk)[] = [];
  let afterHeader = 0;
  for (const chunk of pngChunks(access)) {
    context.check();
    // Apple puts a chunk of its own before the header.
    if (chunk.type === "IHDR") afterHeader ||= chunk.end;
    const tag = tagOf(chunk, context);
    if (tag) tags.push({ ...chunk, ...tag });
  }
  if (afterHeader === 0) throw corrupt("the image has no header");
  const all = (wanted: PngTag["kind"]): (PngTag & PngChunk)[] => tags.filter(({ kind }) => kind === wanted);
  const [iptc] = all("iptc");
  const edit = new TagEdit(
    { exif: all("exif")[0]?.bytes, xmp: all("xmp").map(({ bytes }) => bytes), iptc: iptc?.bytes },
    changes,
  );

  const splices: Splice[] = [];
  const replace = (old: readonly PngChunk[], chunks: readonly Uint8Array[]): void => {
    splices.push(...replacing(old, Buffer.concat(chunks), afterHeader));
  };
  const [tiff, datasets] = [edit.exif.finish(), edit.iptc?.finish()];
  if (tiff) replace(all("exif"), [pngChunk("eXIf", tiff)]);
  if (iptc && datasets) replace([iptc], [textChunk(iptc.keyword, rawProfile(iptc.keyword, datasets))]);
  if (edit.xmp.size > 0) {
    if (all("xmp").some(({ isLost }) => isLost))
      throw corrupt("its XMP cannot be unpacked, so it cannot be changed safely");
    const packets = all("xmp").length > 0 ? all("xmp").map(({ bytes }) => bytes) : [undefined];
    replace(
      all("xmp"),
      packets.map((packet) => textChunk(XMP_KEYWORD, Buffer.from(updateXmp(packet, edit.xmp)).toString())),
    );
  }
  for (const [key, values] of edit.values) {
    const old = all("text").filter(({ keyword }) => KEYWORD_KEYS.get(keyword.toLowerCase()) === key);
    const keyword = old[0]?.keyword ?? (key === "w:Comments" ? "Comment" : undefined);
    if (keyword) replace(old, values ? [textChunk(keyword, values.join("; "))] : []);
  }
  for (const [key, given] of changes) {
    const keyword = FREE_KEY.exec(key)?.[1];
    if (!keyword || KEYWORD_KEYS.has(keyword.toLowerCase()) || /^(XML:|Raw profile)/.test(keyword)) continue;
    const values = [...new Set(given?.map((value) => Buffer.from(value.replaceAll("\0", " ")).toString()))];
    replace(
      all("text").filter((tag) => tag.keyword === keyword),
      values.map((value) => textChunk(keyword, value)),
    );
    edit.keys.set(key, given ? outcomeOf(given, values, "cannot hold a NUL or a repeat in PNG") : DELETED);
  }
  return { keys: edit.keys, parts: () => spliced(access, splices) };
};

/** tEXt where ASCII is enough, since more programs read it. XMP is always iTXt. */
function textChunk(keyword: string, text: string): Uint8Array {
  const isPlain = keyword !== XMP_KEYWORD && /^[\n -~]*$/.test(text);
  return pngChunk(
    isPlain ? "tEXt" : "iTXt",
    Buffer.from(keyword, "latin1"),
    Buffer.alloc(isPlain ? 1 : 5),
    Buffer.from(text),
  );
}

function rawProfile(keyword: string, block: Uint8Array): string {
  const lines = Buffer.from(block)
    .toString("hex")
    .replace(/.{1,72}/g, "$&\n");
  return `\n${keyword.split(" ").at(-1)}\n${String(block.length).padStart(8)}\n${lines}`;
}

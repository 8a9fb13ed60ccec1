import { be16, be32, laidOut } from "../../toolkit/test/support/big-endian.js";
import { join, u8 } from "../../toolkit/test/support/little-endian.js";

const NOT_SET = 0xffffffff;
/** The count of repeated bytes, and an entry of three bytes. */
const TRAILERS = u8(0, 9, 9, 0x83);

export function palmDatabase(records, type = "BOOKMOBI") {
  let offset = 78 + 8 * records.length;
  const entries = records.map(({ length }) => {
    offset += length;
    return be32(offset - length, 0);
  });
  return join(laidOut(78, { 0: "Mill", 60: type, 76: be16(records.length) }), entries, records);
}

/** Uses each of PalmDOC's codes where it can. */
function packPalmDoc(text) {
  const packed = [];
  for (let at = 0; at < text.length; ) {
    const earlier = at >= 4 && at + 4 <= text.length ? text.lastIndexOf(text.subarray(at, at + 4), at - 4) : -1;
    if (earlier >= 0 && at - earlier < 2048) {
      packed.push(...be16(0x8000 | ((at - earlier) << 3) | 1));
      at += 4;
    } else if (text[at] === 32 && text[at + 1] >= 64 && text[at + 1] < 128) {
      packed.push(text[at + 1] | 128);
      at += 2;
    } else packed.push(...(text[at] >= 128 ? [1] : []), text[at++]);
  }
  return Buffer.from(packed);
}

/** Every code has eight bits, and code 255 - N stands for byte N. Phrase 0 is instead "rye", itself in codes. */
const packHuffman = (text) => text.map((byte) => 255 - byte);
function huffmanRecords() {
  const codes = join(
    "HUFF",
    be32(24, 24, 24 + 1024, 0, 0),
    Array(256).fill(be32((255 << 8) | 0x88)),
    Buffer.alloc(256),
  );
  const literals = Array.from({ length: 255 }, (_, index) => [be16(0x8001), u8(index + 1)]);
  const offsets = [be16(512), literals.map((_, index) => be16(517 + 3 * index))];
  return [codes, join("CDIC", be32(16, 256, 8), offsets, be16(3), packHuffman(Buffer.from("rye")), literals)];
}

const PACKERS = {
  none: [1, (text) => text],
  palmDoc: [2, packPalmDoc],
  huffman: [17480, (text) => packHuffman(Buffer.from(text.toString("latin1").replaceAll("rye", "\0"), "latin1"))],
};

/** The records of one book. `indexes` and `pictures` follow its text. */
export function bookRecords(
  html,
  { compression = "palmDoc", version = 6, drm = 0, exth = [], indexes = [], pictures = [] } = {},
) {
  const text = Buffer.from(html);
  const [method, pack] = PACKERS[compression];
  const texts = Array.from({ length: Math.ceil(text.length / 4096) }, (_, at) =>
    join(pack(text.subarray(4096 * at, 4096 * (at + 1))), TRAILERS),
  );
  const tables = compression === "huffman" ? huffmanRecords() : indexes;
  const next = 1 + texts.length;
  const entries = exth.map(([type, value]) => [be32(type, 8 + join(value).length), value]);
  const list = join("EXTH", be32(12 + join(entries).length, exth.length), entries);
  const header = laidOut(280, {
    0: [be16(method, 0), be32(text.length), be16(texts.length, 4096, drm)],
    16: ["MOBI", be32(264, 2, 65001, 1, version), Buffer.alloc(40, 255)],
    84: be32(280 + list.length, 8),
    108: be32(next + tables.length, next, compression === "huffman" ? 2 : 0),
    128: be32(0x40),
    164: Buffer.alloc(76, 255),
    242: [be16(3), be32(NOT_SET), indexes.length > 0 ? be32(next, next + 2) : be32(NOT_SET, NOT_SET)],
  });
  return [join(header, list, "The mill"), ...texts, ...tables, ...pictures];
}

export const buildMobi = (html, options) => palmDatabase(bookRecords(html, options));

const number = (value) => u8((value >> 21) & 127, (value >> 14) & 127, (value >> 7) & 127, (value & 127) | 128);

/** Each entry is a label, a count under tag 1, and a range under tag 6. */
function indexRecords(entries) {
  const bodies = entries.map(([label, ...values]) => join(u8(label.length), label, u8(5), values.map(number)));
  let offset = 28;
  const offsets = bodies.map(({ length }) => {
    offset += length;
    return be16(offset - length);
  });
  return [
    join("INDX", be32(28, 0, 0, 0, 0, 1), "TAGX", be32(24, 1), u8(1, 1, 3, 0, 6, 2, 12, 0, 0, 0, 0, 1)),
    join("INDX", be32(28, 0, 0, 0, offset, entries.length), bodies, "IDXT", offsets),
  ];
}

/** Each file is its start, its fragments and its end. */
export function kf8Records(files, options) {
  const [skeletons, fragments] = [[], []];
  let text = "";
  for (const [head, ...parts] of files) {
    const skeleton = head + parts.pop();
    skeletons.push(["SKEL", parts.length, text.length, skeleton.length]);
    let position = text.length + head.length;
    for (const { length } of parts) {
      fragments.push([String(position), 0, 0, length]);
      position += length;
    }
    text += skeleton + parts.join("");
  }
  const indexes = [...indexRecords(fragments), ...indexRecords(skeletons)];
  return bookRecords(`${text}p { color: tan }`, { ...options, version: 8, indexes });
}

export const buildKf8 = (files, options) => palmDatabase(kf8Records(files, options));

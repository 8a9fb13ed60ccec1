import { createCipheriv } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { join, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const wide = (text) => Buffer.from(text, "utf16le");
const string = (text) => [u16(text.length), wide(text)];
const record = (tag, data, ...children) => ({ tag, data: join(data), children: children.flat() });

export function records(all, level = 0) {
  return join(
    all.map(({ tag, data, children }) => {
      const size = Math.min(data.length, 0xfff);
      return [
        u32(tag + level * 2 ** 10 + size * 2 ** 20),
        size === 0xfff ? u32(data.length) : [],
        data,
        records(children, level + 1),
      ];
    }),
  );
}

/** The eight units that a control takes in a text. */
const mark = (code) => `${String.fromCharCode(code)}xxxxxx${String.fromCharCode(code)}`;
const control = (id, data, ...children) => record(71, [[...id].reverse().join(""), data], ...children);
export const paragraph = (text, { shape = 0, runs = [0, 0], controls = [] } = {}) =>
  record(66, [u32(0, 0), u16(shape)], record(67, wide(`${text}\r`)), record(68, u32(...runs)), controls);
const cell = (row, column, columns, text) => [record(72, [u32(1, 0), u16(column, row, columns, 1)]), paragraph(text)];
const paragraphShape = (kind, level) => record(25, [u32((kind << 23) | (level << 25)), Buffer.alloc(26), u16(1)]);

export const DOC_INFO = records([
  record(
    17,
    [],
    record(18, [u16(1, 1), string("gif")]),
    record(21, Buffer.alloc(50)),
    record(21, [Buffer.alloc(46), u32(2)]),
    record(
      23,
      Array.from({ length: 7 }, () => [u32(8 << 5, 0, 0), string("^1)")]),
    ),
    paragraphShape(0, 0),
    paragraphShape(1, 1),
    paragraphShape(2, 0),
  ),
]);

export const SECTION = records([
  paragraph(`${mark(16)}제분`, { shape: 1, controls: [control("head", [], record(72, []), paragraph("머리말"))] }),
  paragraph(`호밀${mark(9)}가루${mark(17)} ${mark(3)}방앗간${mark(4)}`, {
    runs: [0, 0, 10, 1, 12, 0],
    controls: [
      control(
        "fn  ",
        [],
        record(72, []),
        paragraph(`${mark(18)} 각주`, { controls: [control("atno", [u32(1), u16(1)])] }),
      ),
      control("%hlk", [Buffer.alloc(5), string("https\\://example.org/;1;0;0;")]),
    ],
  }),
  paragraph("하나", { shape: 2 }),
  paragraph("둘", { shape: 2 }),
  paragraph(mark(11) + mark(11), {
    controls: [
      control("tbl ", [], record(72, []), paragraph("표"), record(77, []), cell(0, 0, 2, "재고"), cell(1, 1, 1, "7")),
      control("gso ", [], record(76, [], record(72, []), paragraph("글상자"), record(85, [Buffer.alloc(71), u16(1)]))),
    ],
  }),
]);

/** The record of the key is all zeros, its seed too, so the key is the mask itself. */
function distributed(bytes) {
  let state = 0n;
  const random = () => {
    state = (state * 214_013n + 2_531_011n) % 2n ** 32n;
    return Number(state >> 16n);
  };
  const mask = join(
    Array.from({ length: 20 }, () => [random() & 255, random() & 15]).map(([value, count]) =>
      Buffer.alloc(count + 1, value),
    ),
  );
  const cipher = createCipheriv("aes-128-ecb", mask.subarray(4, 20), null);
  return join(records([record(28, Buffer.alloc(256))]), cipher.update(bytes), cipher.final());
}

/** `flags`: 1 for compressed, 2 for a password, 4 for distribution. */
export function packHwp({ info, section }, flags = 1) {
  const pack = (bytes) => (flags & 1 ? deflateRawSync(bytes) : bytes);
  return buildOle2({
    FileHeader: join("HWP Document File".padEnd(32, "\0"), u32(0x05000000, flags)),
    DocInfo: pack(info),
    BodyText: { Section0: pack(flags & 4 ? records([paragraph("Not for this viewer")]) : section) },
    ...(flags & 4 && { ViewText: { Section0: distributed(pack(section)) } }),
    BinData: { "BIN0001.gif": pack(Buffer.from("GIF89a")) },
  });
}

export const p = (content, shape = 0) => `<p paraPrIDRef="${shape}"><run>${content}</run></p>`;
const inner = (text) => `<subList>${p(`<t>${text}</t>`)}</subList>`;
const tc = (row, column, columns, text) =>
  `<tc>${inner(text)}<cellAddr colAddr="${column}" rowAddr="${row}"/><cellSpan colSpan="${columns}" rowSpan="1"/></tc>`;

export const hwpxParts = (paragraphs) => ({
  mimetype: "application/hwp+zip",
  "Contents/content.hpf":
    '<package><metadata><title>방앗간</title><meta name="creator">Author A</meta></metadata><manifest><item id="image1" href="BinData/BIN0001.gif"/></manifest></package>',
  "Contents/header.xml": `<head><refList><charProperties><charPr id="0"><strikeout shape="3D"/></charPr><charPr id="1"><bold/></charPr></charProperties>
    <numberings><numbering id="1"><paraHead start="1" numFormat="HANGUL_SYLLABLE">^1)</paraHead></numbering></numberings>
    <paraProperties><paraPr id="1"><heading type="OUTLINE" level="1"/></paraPr><paraPr id="2"><heading type="NUMBER" idRef="1" level="0"/></paraPr></paraProperties></refList></head>`,
  "Contents/section0.xml": `<sec>${paragraphs}</sec>`,
  "BinData/BIN0001.gif": "GIF89a",
});

/** The same document as `SECTION`. */
export const HWPX = hwpxParts(
  p(`<ctrl><header>${inner("머리말")}</header></ctrl><t>제분</t>`, 1) +
    p(`<t>호밀<tab/><deleteBegin/>옛<deleteEnd/></t></run><run charPrIDRef="1"><t>가루</t></run><run><ctrl><footNote>${inner("각주")}</footNote></ctrl><t> </t>
      <ctrl><fieldBegin type="HYPERLINK"><parameters><stringParam name="Command">https\\://example.org/;1;0;0;</stringParam></parameters></fieldBegin></ctrl><t>방앗간</t><ctrl><fieldEnd/></ctrl>`) +
    p("<t>하나</t>", 2) +
    p("<t>둘</t>", 2) +
    p(
      `<tbl><caption>${inner("표")}</caption><tr>${tc(0, 0, 2, "재고")}</tr><tr>${tc(1, 1, 1, "7")}</tr></tbl><rect><drawText>${inner("글상자")}</drawText></rect><pic><img binaryItemIDRef="image1"/></pic>`,
    ),
);

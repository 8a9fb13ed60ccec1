// What Quern makes of pst-extractor's objects, which are stood in for here.
import { deflateSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@quern/core";
import { OffsetIndexItem } from "pst-extractor/dist/OffsetIndexItem.class.js";
import { expect, test } from "vitest";
import { join, u8, u16, u32, u64 } from "../../toolkit/test/support/little-endian.js";
import { Id, Type } from "../src/mapi/property-ids.js";
import { writeMsg } from "../src/msg/write-msg.js";
import { attachmentData } from "../src/pst/attachment-data.js";
import { convertItem } from "../src/pst/convert-item.js";
import { read } from "./reading.js";

function convert(item) {
  const warnings = [];
  const context = { depth: 0, limits: DEFAULT_LIMITS, recover: ({ message }) => warnings.push(message) };
  return { message: convertItem({ numberOfRecipients: 0, numberOfAttachments: 0, ...item }, context), warnings };
}

/** An attachment in a file of that version, whose data is a tree of these blocks. */
function attachmentOf(pstFileType, size, blocks) {
  const tree = join(u8(1, 1), u16(blocks.length), u32(size), u64(...blocks.map((_, at) => 4 * (at + 1))));
  const bytes = join(tree, blocks);
  const number = (value) => ({ toNumber: () => value, add: (more) => number(value + more) });
  const node = (at) =>
    Object.create(OffsetIndexItem.prototype, {
      indexIdentifier: { value: number(at === 0 ? 2 : 4 * at) },
      fileOffset: { value: number(join([tree, ...blocks].slice(0, at)).length) },
      size: { value: [tree, ...blocks][at].length },
    });
  let position = 0;
  const pstFile = {
    pstFileType,
    getOffsetIndexNode: (id) => node(id.toNumber() / 4),
    seek(to) {
      position = to.toNumber();
    },
    readCompletely: (target) => bytes.copy(target, 0, position),
  };
  const pstTableItems = new Map([[Id.attachData, { isExternalValueReference: true, entryValueReference: 1 }]]);
  return { pstFile, pstTableItems, localDescriptorItems: new Map([[1, node(0)]]) };
}

const dataOf = (...args) => attachmentData(attachmentOf(...args), { countExpanded() {} });
const TEXT = Buffer.from("Rye and spelt. ".repeat(20));
const PACKED = deflateSync(TEXT);

test("each block of an OST is inflated or not by itself", () => {
  expect(dataOf(36, 3 * TEXT.length, [PACKED, TEXT, PACKED])).toEqual(join(TEXT, TEXT, TEXT));
  expect(dataOf(36, 2 * TEXT.length, [TEXT, PACKED])).toEqual(join(TEXT, TEXT));
  expect(() => dataOf(36, 9999, [TEXT, PACKED])).toThrow(/do not add up/);
});

test("an attached zlib file in a PST stays as it is", () => {
  expect(dataOf(23, PACKED.length, [PACKED])).toEqual(PACKED);
});

test("a damaged attachment costs only itself, and its table is read once", () => {
  let reads = 0;
  const attachmentTable = { getItems: () => Array(2).fill(++reads) };
  const getAttachment = (row) => attachmentTable.getItems() && (row === 0 ? null.data : {});
  const { message, warnings } = convert({ numberOfAttachments: 2, attachmentTable, getAttachment });
  expect([message.attachments.length, warnings, reads]).toEqual([1, ["attachment 1 cannot be read"], 1]);
});

test("a table that the library cannot read is a warning", () => {
  expect(convert({ localDescriptorItems: new Map([[0x671, {}]]) }).warnings).toEqual([
    "the attachments cannot be read",
  ]);
});

test("eight-bit text that names no code page keeps its letters", async () => {
  const pstTableItems = new Map([[Id.subject, { entryValueType: Type.string8 }]]);
  const stored = Buffer.from("\x01\x01Grüße aus der Mühle", "latin1");
  const { message } = convert({ pstTableItems, getStringItem: (_id, _type, charset) => stored.toString(charset) });
  expect((await read(writeMsg(message))).metadata.get("dc:title")).toBe("Grüße aus der Mühle");
});

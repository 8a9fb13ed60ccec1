import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";

export const atom = (type, data = [], instance = 0) => join(u16(instance << 4, type), u32(join(data).length), data);
export const container = (type, children, instance = 0) =>
  join(u16((instance << 4) | 0xf, type), u32(join(children).length), children);
export const text = (type, words) => [atom(0xf9f, u32(type)), atom(0xfa0, Buffer.from(words, "utf16le"))];
export const shape = (...parts) => container(0xf004, [atom(0xf00a, u32(1, 0), 1), parts]);
export const textShape = (...records) => shape(container(0xf00d, records));
export const slideEntry = (persistId, ...texts) => [atom(0x3f3, u32(persistId, 0, 0, 255 + persistId, 0)), texts];

export function slide(shapes, { type = 0x3ee, master = 0, more = [] } = {}) {
  const drawing = container(0x40c, container(0xf002, container(0xf003, [shape(), shapes])));
  return container(type, [atom(0x3ef, [u32(0, 0, 0, master, 0), u8(1, 0, 0, 0)]), drawing, more]);
}

export const documentOf = (slides, ...more) => container(0x3e8, [container(0xff0, slides), more]);

/** Each of `saves` is `{ persistId: record }`, appended as one save. The document is object 1. */
export function ppt(saves, { streams = {}, sessionId } = {}) {
  let [stream, lastEdit] = [Buffer.alloc(0), 0];
  for (const objects of saves) {
    const directory = Object.entries(objects).map(([id, record]) => {
      const entry = u32(2 ** 20 + Number(id), stream.length);
      stream = join(stream, record);
      return entry;
    });
    const edit = atom(0xff5, u32(0, 0, lastEdit, stream.length, 1, 9, 0, ...(sessionId ? [sessionId] : [])));
    stream = join(stream, atom(0x1772, directory));
    lastEdit = stream.length;
    stream = join(stream, edit);
  }
  return buildOle2({ "PowerPoint Document": stream, "Current User": atom(0xff6, u32(20, 0, lastEdit)), ...streams });
}

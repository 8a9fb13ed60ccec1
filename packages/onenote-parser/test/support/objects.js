// Objects and their property blocks, as both storage forms share them.
import { createHash } from "node:crypto";
import { join } from "../../../toolkit/test/support/little-endian.js";

export { join };

const sized = (width) => (value) => {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes.subarray(0, width);
};
export const [u8, u16, u32, u64] = [1, 2, 4, 8].map(sized);
export const utf16 = (text) => Buffer.from(text, "utf16le");
export const padded = (bytes, unit = 8) => join(bytes, Buffer.alloc((unit - (bytes.length % unit)) % unit));
export const md5 = (bytes) => createHash("md5").update(bytes).digest();

export function float(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeFloatLE(value);
  return bytes.readUInt32LE();
}

export function guid(text) {
  const bytes = Buffer.from(text.replaceAll("-", ""), "hex");
  for (const [start, end] of [
    [0, 4],
    [4, 6],
    [6, 8],
  ])
    bytes.subarray(start, end).reverse();
  return bytes;
}

export function guidText(bytes) {
  return guid(bytes.toString("hex"))
    .toString("hex")
    .toUpperCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** An ExtendedGUID that is the same for the same seed, so that builds repeat byte for byte. */
export const idOf = (seed, n = 1) => ({ guid: md5(seed), n });

/**
 * An object. Values go by their property's type: booleans, numbers, strings or bytes, objects (null for a null
 * reference), ids of spaces or contexts, and plain property maps for nested sets. Undefined ones are left out.
 */
export const object = (jcid, properties = {}) => ({ jcid, properties });

export const fileObject = (jcid, file) => ({ jcid, properties: {}, file });

const entriesOf = (properties) =>
  Object.entries(properties).flatMap(([id, value]) =>
    value === undefined ? [] : [[Number(id), (Number(id) >> 26) & 31, value]],
  );

function referencesOf(properties) {
  return entriesOf(properties).flatMap(([, type, value]) =>
    type === 8 || type === 9 ? [value].flat().filter(Boolean) : type === 0x10 ? value.flatMap(referencesOf) : [],
  );
}

/** All objects under the roots, each with an id. Every revision of a space numbers them alike. */
export function numberObjects(roots, spaceSeed) {
  const ids = new Map();
  const queue = Object.values(roots);
  let seed;
  for (const each of queue) {
    if (ids.has(each)) continue;
    if (ids.size % 250 === 0) seed = md5(`${spaceSeed}/${ids.size}`);
    ids.set(each, each.id ?? { guid: seed, n: (ids.size % 250) + 1 });
    for (const next of referencesOf(each.properties)) queue.push(next);
  }
  return ids;
}

function encodeSet(properties, streams, ids) {
  const entries = entriesOf(properties);
  const values = entries.map(([, type, value]) => {
    if (type <= 2) return [];
    if (type <= 6) return sized(1 << (type - 3))(value);
    if (type === 7) {
      const bytes = typeof value === "function" ? value(ids) : typeof value === "string" ? utf16(`${value}\0`) : value;
      return [u32(bytes.length), bytes];
    }
    if (type === 0x10)
      return [
        u32(value.length),
        value.length > 0 ? u32(0x44000000) : [],
        value.map((set) => encodeSet(set, streams, ids)),
      ];
    const targets = [value].flat();
    for (const target of targets) streams[(type - 8) >> 1].push(type <= 9 ? target && ids.get(target) : target);
    return type & 1 ? u32(targets.length) : [];
  });
  return join(
    u16(entries.length),
    entries.map(([id, type, value]) => u32(type === 2 && value ? id + 2 ** 31 : id)),
    values,
  );
}

/** A property block, and the ids in its three streams. */
export function encodeBlock(properties, ids, compactId, cipher) {
  const streams = [[], [], []];
  const set = encodeSet(properties, streams, ids);
  const [objects, spaces, contexts] = streams;
  const stream = (members, flags) => [u32(members.length + flags), members.map((id) => u32(id ? compactId(id) : 0))];
  const more = spaces.length + contexts.length > 0;
  const block = join(
    stream(objects, more ? 0 : 2 ** 31),
    more ? stream(spaces, contexts.length > 0 ? 2 ** 30 : 0) : [],
    contexts.length > 0 ? stream(contexts, 0) : [],
    cipher ? cipher.properties(set) : set,
  );
  return { block: padded(block), objects, spaces, contexts };
}

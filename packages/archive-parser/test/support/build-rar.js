import { createCipheriv, createHash, createHmac, pbkdf2Sync } from "node:crypto";
import { crc32 } from "node:zlib";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { compressRar3, compressRar5 } from "./compress-rar.js";

const SALT = Buffer.from("sixteen of salt.");
const IV = Buffer.from("and sixteen more");
const FILE_MODE = 0o100644;
const NOON_OF_JANUARY_2_2020 = 1_577_966_400;
const ROUNDS_POWER = 6;

/**
 * No free program writes RAR, so the tests do. A file is `{ name, data, filters, restored, packed }`: `data` is what
 * is compressed, and `restored` what the filters make of it. Options: `stored`, `solid`, `password`, `hidden`.
 */
export function buildRar4(files, options = {}) {
  const { stored, solid, password, hidden } = options;
  const salt = SALT.subarray(0, 8);
  const cipher = password && oldCipher(password, salt);
  const block = (type, flags, fields) => {
    const rest = join(u8(type), u16(flags, 7 + join(fields).length), fields);
    const header = join(u16(crc32(rest) & 0xffff), rest);
    return hidden && type !== 0x73 ? [salt, encrypt(header, ...cipher)] : header;
  };
  const entries = pack(files, options, compressRar3).map(({ name, restored, packed }, index) => {
    const data = password ? encrypt(packed, ...cipher) : packed;
    const flags = 0x8200 | (password ? 0x404 : 0) | (solid && index > 0 ? 0x10 : 0) | 0xc0;
    const fields = [
      u32(data.length, restored.length),
      u8(3),
      u32(crc32(restored), 0x50226000),
      u8(29, stored ? 0x30 : 0x33),
    ];
    return [block(0x74, flags, [fields, u16(join(name).length), u32(FILE_MODE), name, password ? salt : ""]), data];
  });
  return join(
    "Rar!\x1a\x07\0",
    block(0x73, (hidden ? 0x80 : 0) | (solid ? 8 : 0), Buffer.alloc(6)),
    entries,
    block(0x7b, 0x4000, []),
  );
}

export function buildRar5(files, options = {}) {
  const { stored, solid, password, hidden } = options;
  const [key, crcKey, check] = [0, 16, 32].map((more) =>
    pbkdf2Sync(password ?? "", SALT, 2 ** ROUNDS_POWER + more, 32, "sha256"),
  );
  const proof = [fold(check, 8), createHash("sha256").update(fold(check, 8)).digest().subarray(0, 4)];
  const sized = (...fields) => join(varint(join(fields).length), fields);
  const plain = (...fields) => join(u32(crc32(sized(fields))), sized(fields));
  const block = (...fields) => (hidden ? [IV, encrypt(plain(fields), key, IV)] : plain(fields));
  const entries = pack(files, options, compressRar5).map(({ name, restored, packed }, index) => {
    const data = password ? encrypt(packed, key, IV) : packed;
    const extra = password ? sized(u8(1, 0, 3, ROUNDS_POWER), SALT, IV, proof) : join();
    const crc = u32(crc32(restored));
    const method = (stored ? 0 : 3 << 7) | (solid && index > 0 ? 0x40 : 0) | (3 << 10);
    const fields = [
      [2, 3, extra.length, data.length, 6, restored.length, FILE_MODE].map(varint),
      u32(NOON_OF_JANUARY_2_2020),
    ];
    const sum = password ? fold(createHmac("sha256", crcKey).update(crc).digest(), 4) : crc;
    return [block(fields, sum, varint(method), u8(1), sized(name), extra), data];
  });
  const lock = hidden ? plain(u8(4, 0, 0, 1, ROUNDS_POWER), SALT, proof) : [];
  return join("Rar!\x1a\x07\x01\0", lock, block(u8(1, 0, solid ? 4 : 0)), entries, block(u8(5, 0, 0)));
}

function pack(files, { stored, solid }, compress) {
  return files.map(({ name, data, filters, restored = data, packed }, index) => {
    const history = join(solid ? files.slice(0, index).map((file) => file.data) : []);
    return {
      name,
      restored: join(restored),
      packed: packed ?? (stored ? join(data) : compress(join(history, data), history.length, filters)),
    };
  });
}

function oldCipher(password, salt) {
  const secret = join(Buffer.from(password, "utf16le"), salt, u8(0, 0, 0));
  const hash = createHash("sha1");
  const iv = [];
  for (let round = 0; round < 0x40000; round++) {
    secret.writeUIntLE(round, secret.length - 3, 3);
    hash.update(secret);
    if (round % 0x4000 === 0) iv.push(hash.copy().digest()[19]);
  }
  return [hash.digest().subarray(0, 16).swap32(), u8(...iv)];
}

function encrypt(bytes, key, iv) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 16) * 16);
  return createCipheriv(`aes-${key.length * 8}-cbc`, key, iv)
    .setAutoPadding(false)
    .update(padded);
}

function fold(bytes, length) {
  return u8(
    ...Array.from({ length }, (_, index) =>
      bytes.reduce((sum, byte, at) => (at % length === index ? sum ^ byte : sum), 0),
    ),
  );
}

function varint(value) {
  return value < 128 ? u8(value) : join(u8((value & 127) | 128), varint(value >> 7));
}

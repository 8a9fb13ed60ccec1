import { describe, expect, test } from "vitest";
import { join, u8, u16 } from "../../../toolkit/test/support/little-endian.js";
import { decryptSummaries, unlockRc4, unlockXor } from "../../src/office-crypto.js";
import { rc4 } from "../../src/rc4.js";
import { cryptoApiScheme, office97Scheme, pattern, u32 } from "./encrypt.js";

describe.each([
  ["Office 97", office97Scheme("sécret")],
  ["CryptoAPI, 40 bits", cryptoApiScheme("sécret", 40)],
  ["CryptoAPI, 56 bits", cryptoApiScheme("sécret", 56)],
  ["CryptoAPI, 128 bits", cryptoApiScheme("sécret", 128)],
])("%s", (_name, { header, keyOf }) => {
  test("decrypts each block with its own key", () => {
    const plain = pattern(1100, 7);
    const blocks = [0, 1, 2].map((block) => rc4(keyOf(block), plain.subarray(block * 512, (block + 1) * 512)));
    expect(Buffer.from(unlockRc4(header, "sécret").decryptStream(join(blocks), 512))).toEqual(plain);
    expect(unlockRc4(header, "Sécret")).toBeUndefined();
  });
});

test("Office 97 ignores what follows 15 letters", () => {
  expect(unlockRc4(office97Scheme("123456789012345").header, "123456789012345678")).toBeDefined();
});

test("finds the property sets in an encrypted summary stream", () => {
  const { header, keyOf } = cryptoApiScheme("p", 128);
  const name = "\x05SummaryInformation";
  const list = join(u32(1, 8, 5), u16(3), u8(name.length, 1), u32(0), Buffer.from(`${name}\0`, "utf16le"));
  const stream = join(rc4(keyOf(0), u32(13, list.length)), rc4(keyOf(3), join("hello")), rc4(keyOf(0), list));
  expect(Buffer.from(decryptSummaries(stream, unlockRc4(header, "p")).get(name)).toString()).toBe("hello");
});

test("XOR obfuscation checks the password, and derives Excel's bytes", () => {
  const stored = { key: 20810, verifier: 52250 };
  expect(Buffer.from(unlockXor(stored, "abc", "excel")).toString("hex")).toBe("accca4abd6bac3bad6a32b45d37929bb");
  expect(unlockXor(stored, "abd", "excel")).toBeUndefined();
});

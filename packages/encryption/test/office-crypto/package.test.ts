import { accessBytes } from "@quern/core";
import { describe, expect, test } from "vitest";
import { decryptPackage, unlockAgile } from "../../src/office-crypto.js";
import { encryptAgile, encryptStandard, pattern, u32 } from "./encrypt.js";

const PLAIN = pattern(10_001, 9);
const PASSWORD = "pässwörd 密";
const edited = (info, from, to) => Buffer.from(info.toString("latin1").replaceAll(from, to), "latin1");

describe.each([
  ["Agile, AES-256 and SHA-512", () => encryptAgile(PLAIN, PASSWORD)],
  ["Agile, AES-128 and SHA-1", () => encryptAgile(PLAIN, PASSWORD, { hash: "SHA1", bits: 128 })],
  ["Agile, a key longer than the hash", () => encryptAgile(PLAIN, PASSWORD, { hash: "SHA1", bits: 256 })],
  ["Agile, cipher feedback", () => encryptAgile(PLAIN, PASSWORD, { hash: "SHA384", bits: 192, chaining: "CFB" })],
  ["Standard, AES-256", () => encryptStandard(PLAIN, PASSWORD, 256)],
])("%s", (_name, make) => {
  test("gives any range of the package for the right password alone", () => {
    const { info, stream } = make();
    const access = decryptPackage(info, accessBytes(stream), PASSWORD);
    expect(access.size).toBe(PLAIN.length);
    for (const start of [0, 1, 4095, 4096, 9990, 20_000]) {
      expect(Buffer.from(access.read(start, 5000))).toEqual(PLAIN.subarray(start, start + 5000));
    }
    expect(decryptPackage(info, accessBytes(stream), "other")).toBeUndefined();
  });
});

test("gives the secret key and the salt of keyData", () => {
  const { info, key, salt } = encryptAgile(PLAIN, PASSWORD);
  expect(unlockAgile(info, PASSWORD)).toMatchObject({ key, salt, hash: "sha512", cipher: "aes-256-cbc" });
});

test("a package that is cut short gives what is there", () => {
  const { info, stream } = encryptAgile(PLAIN, PASSWORD);
  const access = decryptPackage(info, accessBytes(stream.subarray(0, 5000)), PASSWORD);
  expect(Buffer.from(access.read(0, 20_000))).toEqual(PLAIN.subarray(0, 4992));
});

test("the spin count is bounded, and hashing can be stopped", () => {
  const { info } = encryptAgile(PLAIN, PASSWORD);
  expect(() => unlockAgile(edited(info, 'spinCount="10"', 'spinCount="4000000000"'), "")).toThrow(/spin count/);
  const stop = () => {
    throw new Error("stopped");
  };
  expect(() => unlockAgile(edited(info, 'spinCount="10"', 'spinCount="10000000"'), "", stop)).toThrow("stopped");
});

test("methods that cannot be decrypted are named", () => {
  const { info, stream } = encryptAgile(PLAIN, PASSWORD);
  const open = (header) => () => decryptPackage(header, accessBytes(stream), PASSWORD);
  expect(open(edited(info, '"AES"', '"RC2"'))).toThrow(/RC2 256/);
  expect(open(edited(info, "spinCount", "certVerifier"))).toThrow(/certificate/);
  expect(open(u32(0x30004, 0))).toThrow(/add-in/);
  expect(open(info.subarray(0, 3))).toThrow(/cut short/);
});

import { expect, test } from "vitest";
import { edited } from "./build-pdf.js";
import { parser, read, sample, textOf } from "./reading.js";

const TEXT = "Flour for the village";

test.each([
  ["r2", "user"],
  ["r3", "pässwörd"],
  ["r3", "pässwörd".normalize("NFD")],
  ["r4-rc4", "user"],
  ["r4-aes", "user"],
  ["r4-plain-xmp", "user"],
  ["r4-windows-1251", "пароль"],
  ["r5", "user"],
  ["r6", "пароль水"],
])("%s opens with %s and with the owner's password, and with no other", async (name, user) => {
  const bytes = sample(`encrypted-${name}.pdf`);
  for (const [password, mayExtract] of [
    [user, "false"],
    ["owner", "true"],
  ]) {
    expect(await read(bytes, { password })).toMatchObject({
      text: TEXT,
      warnings: [],
      keys: { "dc:title": "Мельница", "dc:source": "The ledger", "access_permission:extract_content": mayExtract },
    });
  }
  for (const password of [undefined, "wrong"])
    await expect(read(bytes, { password })).rejects.toMatchObject({ code: "ENCRYPTED" });
});

test("an empty password is not asked for, and permissions bind only on request", async () => {
  const bytes = sample("encrypted-empty-password.pdf");
  expect(await textOf(bytes, { password: () => expect.unreachable() })).toBe(TEXT);
  const pdf = { enforcePermissions: true };
  await expect(read(bytes, { pdf })).rejects.toThrow(/permissions forbid extracting/);
  expect(await textOf(bytes, { pdf, password: () => "owner" })).toBe(TEXT);
});

test("a file without its cross-reference data is decrypted all the same", async () => {
  const damaged = edited(sample("encrypted-r4-aes.pdf"), /startxref\s+\d+/, "");
  expect(await read(damaged, { password: "user" })).toMatchObject({ text: TEXT, codes: ["CORRUPT"] });
});

test("each string is decrypted once, even where its ciphertext is another's plaintext", async () => {
  const bytes = sample("encrypted-short-values.pdf");
  expect(bytes.toString("latin1")).toMatch(/\/V (?:\([a-z]\)|<(?:6[1-9a-f]|7[0-9a])>)/);
  const fields = (await textOf(bytes)).split("\n").slice(1);
  expect(fields).toHaveLength(104);
  for (const field of fields) expect(field).toMatch(/([a-z])\d+: \1$/);
});

test("a certificate's key opens a file, as PEM or PKCS #12", async () => {
  const bytes = sample("encrypted-certificate.pdf");
  expect(await textOf(bytes, { pdf: { key: sample("key.p12") }, password: "mill" })).toBe(TEXT);
  expect(await textOf(bytes, { pdf: { key: String(sample("key.pem")), keyPassword: "mill" } })).toBe(TEXT);
  await expect(read(bytes)).rejects.toThrow(/give the private key as pdf.key/);
  await expect(read(bytes, { pdf: { key: sample("key.p12"), keyPassword: "no" } })).rejects.toThrow(/cannot be opened/);
});

test("a signature tells its signer and time, and whether its bytes are as they were signed", async () => {
  const bytes = sample("signed.pdf");
  expect((await read(bytes)).keys).toMatchObject({
    "signature:name": "Miller",
    "signature:date": "2024-05-01T10:00:00Z",
    "signature:reason": "Weighed",
    "signature:intact": "true",
    "signature:covers-whole-file": "true",
  });
  expect((await read(edited(bytes, "Flour", "Chalk"))).keys["signature:intact"]).toBe("false");
  expect((await read(edited(bytes, "/Contents <30", "/Contents <ff"))).keys["signature:intact"]).toBe("false");
  expect((await read(edited(bytes, /$/, "% more\n"))).keys["signature:covers-whole-file"]).toBe("false");
  expect((await parser.readMetadata(bytes)).has("signature:intact")).toBe(false);
});

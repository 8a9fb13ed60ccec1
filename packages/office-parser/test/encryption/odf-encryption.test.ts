import { createCipheriv, createHash } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { argon2id } from "@noble/hashes/argon2.js";
import { expect, test } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { decryptBlowfishCfb } from "../../src/encryption/blowfish.js";
import { read, sample, textOf } from "../spreadsheets/read.js";

const password = "millstone";
const OPEN = sample("spreadsheets/mill.ods");

/** One encrypted entry that holds the whole package, as LibreOffice writes since 24.8. */
function wholePackage(edit = (manifest) => manifest) {
  const [salt, iv] = [Buffer.alloc(16, 1), Buffer.alloc(12, 2)];
  const key = argon2id(createHash("sha256").update(password).digest(), salt, { t: 2, m: 64, p: 4, dkLen: 32 });
  const cipher = createCipheriv("aes-256-gcm", key, iv);
  const sealed = Buffer.concat([iv, cipher.update(deflateRawSync(OPEN)), cipher.final(), cipher.getAuthTag()]);
  const manifest = `<m:manifest xmlns:m="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"
      xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0">
    <m:file-entry m:full-path="encrypted-package" m:size="${OPEN.length}"><m:encryption-data>
      <m:algorithm m:algorithm-name="http://www.w3.org/2009/xmlenc11#aes256-gcm" m:initialisation-vector="${iv.toString("base64")}"/>
      <m:start-key-generation m:start-key-generation-name="http://www.w3.org/2001/04/xmlenc#sha256" m:key-size="32"/>
      <m:key-derivation m:key-derivation-name="urn:org:documentfoundation:names:experimental:office:manifest:argon2id"
        loext:argon2-iterations="2" loext:argon2-memory="64" loext:argon2-lanes="4" m:salt="${salt.toString("base64")}" m:key-size="32"/>
    </m:encryption-data></m:file-entry></m:manifest>`;
  return buildZip({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "encrypted-package": sealed,
    "META-INF/manifest.xml": edit(manifest),
  });
}

test("AES-GCM with Argon2id", async () => {
  expect(await textOf(wholePackage(), { password })).toBe(await textOf(OPEN));
  await expect(read(wholePackage(), { password: "x" })).rejects.toMatchObject({ code: "ENCRYPTED" });
});

test.each([
  ['memory="64"', 'memory="999999999"', "CORRUPT", "argon2-memory"],
  ["aes256-gcm", "camellia256", "ENCRYPTED", "camellia256"],
  [/urn:[^"]*argon2id/, "PGP", "ENCRYPTED", "OpenPGP"],
])("a manifest with %s changed to %s is refused, with the reason", async (from, to, code, reason) => {
  const bytes = wholePackage((manifest) => manifest.replace(from, to));
  await expect(read(bytes, { password })).rejects.toMatchObject({ code, message: expect.stringContaining(reason) });
});

test("Blowfish gives the published block for a key of zeros", () => {
  const zeros = new Uint8Array(8);
  expect(Buffer.from(decryptBlowfishCfb(zeros, zeros, zeros)).toString("hex")).toBe("4ef997456198dd78");
});

// pdfsig and OpenSSL find the signatures valid.
import { createPrivateKey, sign as signWith } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fillForm, protectPdf, signPdf } from "../src/index.js";
import { form } from "./form.js";
import { CORPUS, hasCorpus, newIdentity, newPath, pdftotext, qpdfCheck, run, saved } from "./programs.js";

const FORM = saved(form().bytes());
const root = newIdentity("Root", { key: "ec -pkeyopt ec_paramgen_curve:P-384" });
const issuer = newIdentity("Issuer", { issuer: root });
const RSA = newIdentity("Jiří Müller", { issuer });
const EC = newIdentity("Ann", { key: "ec -pkeyopt ec_paramgen_curve:P-256", issuer });
const joined = (...paths) => Buffer.concat(paths.map((path) => readFileSync(path)));
const pemOf = ({ key, certificate }) => ({ key: joined(root.certificate, key, issuer.certificate, certificate) });

function pkcs12Of({ key, certificate }, password, ...flags) {
  const chain = ["-certfile", saved(joined(issuer.certificate, root.certificate), "pem")];
  const { bytes } = run(
    "openssl",
    "pkcs12",
    "-export",
    "-inkey",
    key,
    "-in",
    certificate,
    ...chain,
    "-passout",
    `pass:${password}`,
    ...flags,
  );
  return { key: bytes, keyPassword: password };
}

async function sign(source, signer, options) {
  const file = newPath();
  await signPdf(source, signer, file, options);
  return file;
}

const verdictsOf = (file, ...flags) =>
  run("pdfsig", "-nocert", ...flags, file)
    .text.match(/(?:Not total|Total) document signed\n.*Validation: .*/g)
    ?.map((each) => each.replace(/ document.*: /s, ": "));

/** The last signature's value, and the bytes that it signs, as files. */
function partsOf(file) {
  const bytes = readFileSync(file);
  const [, end, start] = [...bytes.toString("latin1").matchAll(/\/ByteRange\[0 (\d+) (\d+)/g)].at(-1).map(Number);
  const value = saved(Buffer.from(bytes.toString("latin1", end + 1, start - 1), "hex"), "der");
  return { value, signed: saved(Buffer.concat([bytes.subarray(0, end), bytes.subarray(start)]), "bin") };
}

test.each([
  ["RSA in PKCS #12", () => pkcs12Of(RSA, "Mühle")],
  ["RSA in PKCS #12 with the old ciphers", () => pkcs12Of(RSA, "Mühle", "-legacy")],
  ["ECDSA in PKCS #12", () => pkcs12Of(EC, "")],
  ["RSA in PEM", () => pemOf(RSA)],
  ["ECDSA in PEM", () => pemOf(EC)],
  ...["der", "ieee-p1363"].map((dsaEncoding) => [
    `a function that gives ECDSA as ${dsaEncoding}`,
    () => ({
      certificates: [readFileSync(EC.certificate), readFileSync(issuer.certificate)],
      sign: (data) => signWith("sha256", data, { key: createPrivateKey(readFileSync(EC.key)), dsaEncoding }),
    }),
  ]),
])("%s", async (_, signer) => {
  const file = await sign(FORM, signer());
  expect([verdictsOf(file), qpdfCheck(file)]).toEqual([["Total: Signature is Valid."], 0]);
  // OpenSSL is given only the root, so the chain must be in the signature. -cades checks the signing certificate attribute.
  const { value, signed } = partsOf(file);
  const cms = (...flags) => run("openssl", "cms", "-inform", "DER", "-in", value, ...flags);
  expect(cms("-verify", "-cades", "-binary", "-content", signed, "-CAfile", root.certificate).errors).toMatch(
    /Verification successful/,
  );
  const attributes = /signedAttrs:.*signatureAlgorithm/s
    .exec(cms("-cmsout", "-print").text)[0]
    .match(/(?<=object: )\S+/g);
  expect(attributes).toEqual(["contentType", "messageDigest", "id-smime-aa-signingCertificateV2"]);
});

test.each(["aes-256", "aes-128"])("two signatures, with a fill between, on a file with %s", async (cipher) => {
  const [locked, filled] = [newPath(), newPath()];
  const options = { password: "user" };
  await protectPdf(FORM, { userPassword: "user", cipher }, locked);
  await fillForm(await sign(locked, pemOf(RSA), { ...options, field: "signature" }), { name: "Bo" }, filled, options);
  const file = await sign(filled, pemOf(EC), { ...options, page: 1, reason: "Checked" });
  expect(verdictsOf(file, "-upw", "user")).toEqual(["Not total: Signature is Valid.", "Total: Signature is Valid."]);
  expect(qpdfCheck(file, "--password=user")).toBe(0);
  expect(pdftotext(file, "-upw", "user")).toMatch(
    /Bo.*signed by Jiří Müller\nDate: \d{4}-.*signed by Ann.*Reason: Checked/s,
  );
});

test("a time stamp from OpenSSL's authority, and one for something else", async () => {
  const authority = newIdentity("Clock", { issuer: root, extensions: ["extendedKeyUsage=critical,timeStamping"] });
  const settings = `[tsa]\ndefault_tsa=own\n[own]\nserial=${newPath("txt")}\nsigner_digest=sha256\ndefault_policy=1.2.3\ndigests=sha256\n`;
  const flags = ["-config", saved(settings, "cnf"), "-inkey", authority.key, "-signer", authority.certificate];
  let answer = Buffer.alloc(0);
  const timestamp = (request) => {
    answer = run("openssl", "ts", "-reply", "-queryfile", saved(request, "tsq"), ...flags).bytes;
    return answer;
  };
  const file = await sign(FORM, pemOf(RSA), { timestamp });
  expect(verdictsOf(file)).toEqual(["Total: Signature is Valid."]);
  const { value } = partsOf(file);
  expect(run("openssl", "cms", "-inform", "DER", "-in", value, "-cmsout", "-print").text).toMatch(
    /unsignedAttrs:\s+object: id-smime-aa-timeStampToken/,
  );
  // The signature's own value is the 256 bytes before the unsigned attributes.
  const der = readFileSync(value);
  const start = der.indexOf(Buffer.from("04820100", "hex")) + 4;
  const check = [
    "-data",
    saved(der.subarray(start, start + 256), "bin"),
    "-in",
    saved(answer, "tsr"),
    "-CAfile",
    root.certificate,
  ];
  expect(run("openssl", "ts", "-verify", ...check).text).toMatch(/Verification: OK/);
  await expect(sign(FORM, pemOf(EC), { timestamp: () => answer })).rejects.toThrow(
    "not a time stamp for this signature",
  );
});

test.skipIf(!hasCorpus)(
  "the public key store, whose certificate has expired, signs after another program",
  async () => {
    const signer = { key: readFileSync(`${CORPUS}/pdf-certificate/signing-keystore.p12`), keyPassword: "123456" };
    const file = newPath();
    const { warnings } = await signPdf(`${CORPUS}/pdf-certificate/signed-made-with-libpdf.pdf`, signer, file);
    expect(warnings).toMatchObject([{ code: "CERTIFICATE" }]);
    expect(verdictsOf(file)).toEqual(["Not total: Signature is Valid.", "Total: Signature is Valid."]);
  },
);

test.skipIf(!hasCorpus)("public files take a signature", async () => {
  let count = 0;
  for (const name of readdirSync(join(CORPUS, "pdf")).filter((each) => each.endsWith(".pdf"))) {
    const source = join(CORPUS, "pdf", name);
    const file = await sign(source, pemOf(EC), { breakSignatures: true }).catch((error) => {
      expect.soft(error.code, name).toMatch(/ENCRYPTED|CORRUPT/);
    });
    if (!file) continue;
    count++;
    expect.soft(verdictsOf(file), name).toContain("Total: Signature is Valid.");
    if (qpdfCheck(source) === 0) expect.soft(qpdfCheck(file), name).toBe(0);
  }
  expect(count).toBeGreaterThan(50);
});

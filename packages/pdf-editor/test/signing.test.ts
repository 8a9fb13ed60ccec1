import { sign as signWith, X509Certificate } from "node:crypto";
import { readKeyFile } from "@quern/pdf-parser/internal/keys";
import { expect, onTestFinished, test, vi } from "vitest";
import { fillForm, protectPdf, readFields, signPdf } from "../src/index.js";
import { book, everythingIn } from "./book.js";
import { collected, edited, read, refusalOf, sample } from "./editing.js";
import { form } from "./form.js";

const SIGNER = { key: sample("key.p12"), keyPassword: "mill" };
const { keys, certificates } = readKeyFile(SIGNER.key, "mill");
const FORM = form().bytes();
const sign = (source, options, signer = SIGNER) => collected((output) => signPdf(source, signer, output, options));
const stateOf = async (bytes, options) => {
  const { keys } = await read(bytes, options);
  return [keys["signature:intact"], keys["signature:covers-whole-file"]];
};

test.each(["table", "stream", "hybrid"])(
  "a second signature leaves the first valid, in a file with a %s",
  async (kind) => {
    const original = book().bytes(kind);
    const first = await sign(original, { reason: "Geprüft", location: "Bern" });
    const second = await sign(first.bytes, { name: "Ann" });
    expect([first.field, second.field]).toEqual(["Signature1", "Signature2"]);
    expect(second.bytes.subarray(0, original.length).equals(original)).toBe(true);
    expect(await stateOf(second.bytes)).toEqual([
      ["true", "true"],
      ["false", "true"],
    ]);
    expect((await read(first.bytes)).keys).toMatchObject({
      "signature:reason": "Geprüft",
      "signature:sub-filter": "ETSI.CAdES.detached",
    });
  },
);

test("a visible signature is where it was asked for, also on a rotated page", async () => {
  const { bytes } = await sign(book().bytes(), { page: 2, box: [600, 400, 780, 450], field: "Approval" });
  expect((await readFields(bytes)).fields.at(-1)).toMatchObject({
    name: "Approval",
    value: true,
    page: 2,
    box: [600, 400, 780, 450],
  });
  const shown = Buffer.from("Digitally signed by").toString("hex");
  expect(await everythingIn(bytes)).toMatch(new RegExp(`/Matrix\\[0 1 -1 0 0 0\\].*${shown}`, "s"));
});

test.each([
  ["damaged", edited(FORM, /startxref\n\d+/, "startxref\n7")],
  ["damaged where only signing looks", edited(FORM, /\n(\d+) 0 obj\n<< \/Type \/Annot/, "\n\n\n$1 0 obj<</Type/Annot")],
  ["preceded by other bytes", Buffer.concat([Buffer.from("junk\n"), FORM])],
])("a file that is %s is mended first", async (_, source) => {
  expect(await stateOf((await sign(source)).bytes, { pdf: { strict: true } })).toEqual(["true", "true"]);
});

test("a caller's function signs, and a wrong result is an error", async () => {
  const signer = (hash) => ({ certificates, sign: async (data) => signWith(hash, data, keys[0]) });
  expect(await stateOf((await sign(FORM, {}, signer("sha256"))).bytes)).toEqual(["true", "true"]);
  expect(await refusalOf((output) => signPdf(FORM, signer("sha512"), output))).toMatch(/^HANDLER.*does not fit/);
});

test("an abort ends the wait for a token", async () => {
  const controller = new AbortController();
  const signer = { certificates, sign: () => new Promise(() => controller.abort()) };
  expect(await refusalOf((output) => signPdf(FORM, signer, output, { signal: controller.signal }))).toMatch(/^ABORTED/);
});

test("an expired certificate is a warning", async () => {
  const end = Date.parse(new X509Certificate(certificates[0]).validTo);
  vi.useFakeTimers({ toFake: ["Date"], now: end - 1000 });
  onTestFinished(() => void vi.useRealTimers());
  expect((await sign(FORM)).warnings).toEqual([]);
  vi.setSystemTime(end + 1000);
  expect((await sign(FORM)).warnings).toMatchObject([
    { code: "CERTIFICATE", message: expect.stringContaining("expired on") },
  ]);
});

test.each([
  [{ ...SIGNER, keyPassword: "s3cret" }, {}, "ENCRYPTED: the key cannot be opened: its password is wrong"],
  [{ key: keys[0].export({ type: "pkcs8", format: "pem" }) }, {}, "no certificate belongs to the key"],
  [{}, {}, "the signer must be"],
  [SIGNER, { field: "name" }, "is not for a signature"],
  [SIGNER, { field: "address" }, "needs a name of its own"],
  [SIGNER, { field: "signature", page: 1 }, "has its own place"],
  [SIGNER, { page: 2 }, "it has no page 2"],
  [SIGNER, { box: [500, 10, 700, 50] }, "not inside the page"],
  [SIGNER, { box: [1, 2, 3] }, "the box must be"],
  [SIGNER, { box: [10, 10, 20, 15] }, "does not fit into its box"],
  [SIGNER, { timestamp: () => Buffer.from("30053003020102", "hex") }, "the authority refused"],
  [SIGNER, { timestamp: () => Buffer.from("<html>") }, "not a time stamp"],
])("refusal %#", async (signer, options, reason) => {
  const refusal = await refusalOf((output) => signPdf(FORM, signer, output, options));
  expect([refusal.includes(reason), refusal.includes("s3cret")], refusal).toEqual([true, false]);
});

test("a signed form can be filled, but not flattened, protected, or signed again in the same field", async () => {
  const { bytes } = await sign(FORM, { field: "signature" });
  const filled = await collected((output) => fillForm(bytes, { name: "Ann" }, output));
  expect(await stateOf(filled.bytes)).toEqual(["true", "false"]);
  expect(await refusalOf((output) => fillForm(bytes, {}, output, { flatten: true }))).toMatch(
    /flattening it would break/,
  );
  expect(await refusalOf((output) => protectPdf(bytes, { userPassword: "x" }, output))).toMatch(
    /encrypting it would break/,
  );
  expect(await refusalOf((output) => signPdf(bytes, SIGNER, output, { field: "signature" }))).toMatch(/already signed/);
});

test("a signature's lock holds", async () => {
  const signedWith = async (lock) => {
    const pdf = form();
    pdf.objects = pdf.objects.map((body) => body.replace("/FT /Sig", `/FT /Sig /Lock << ${lock} >>`));
    return (await sign(pdf.bytes(), { field: "signature" })).bytes;
  };
  const some = await signedWith("/Action /Include /Fields [(address)]");
  expect(await refusalOf((output) => fillForm(some, { "address.city": "Bern" }, output))).toMatch(
    /locked field "address.city"/,
  );
  expect((await collected((output) => fillForm(some, { name: "Ann" }, output))).codes).toEqual([]);
  const all = await signedWith("/Action /All /P 1");
  expect(await refusalOf((output) => signPdf(all, SIGNER, output))).toMatch(/any change would break/);
  expect((await sign(all, { breakSignatures: true })).field).toBe("Signature1");
});

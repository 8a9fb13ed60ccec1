import { X509Certificate } from "node:crypto";
import { readKeyFile } from "@quern/pdf-parser/internal/keys";
import { expect, test } from "vitest";
import { fillForm, mergePdfs, protectPdf, selectPages, signPdf, unprotectPdf } from "../src/index.js";
import { book } from "./book.js";
import { collected, read, refusalOf, sample } from "./editing.js";
import { form } from "./form.js";

const BOOK = book().bytes();
const PASSWORDS = { userPassword: "us3r", ownerPassword: "0wner" };
const [USER, OWNER] = [{ password: "us3r" }, { password: "0wner" }];
const KEY = { pdf: { key: sample("key.p12"), keyPassword: "mill" } };
const [CERTIFICATE] = readKeyFile(sample("key.p12"), "mill").certificates;

const protect = async (protection, source = BOOK, options = {}) =>
  (await collected((output) => protectPdf(source, protection, output, options))).bytes;
const rightsOf = ({ keys }) =>
  Object.keys(keys)
    .filter((key) => key.startsWith("access_permission:") && keys[key] === "true")
    .map((key) => key.split(":")[1]);

test.each(["aes-256", "aes-128"])(
  "with %s, either password opens the file, and nothing shows without",
  async (cipher) => {
    const passwords = { userPassword: "Мельница 水車", ownerPassword: "Mühle" };
    const bytes = await protect({ ...passwords, cipher, allow: ["copy"] });
    expect(bytes.toString("latin1")).not.toMatch(/A-p1|attached|\(A\)/);
    await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
    const user = await read(bytes, { password: passwords.userPassword });
    expect([user.text, rightsOf(user)]).toEqual([(await read(BOOK)).text, ["extract_content"]]);
    expect(rightsOf(await read(bytes, { password: "Mühle".normalize("NFD") }))).toHaveLength(8);
  },
);

test.each([
  [{ userPassword: "s3cret", allow: ["print"] }, "restrictions need an owner password: permissions bind only"],
  [{ userPassword: "s3cret", ownerPassword: "s3cret", allow: [] }, "differs from the user password"],
  [{ userPassword: "s3cretﬁ", ownerPassword: "s3cretfi", allow: [] }, "differs from the user password"],
  [
    { userPassword: `${"s3cret".repeat(6)}a`, ownerPassword: `${"s3cret".repeat(6)}b`, allow: [], cipher: "aes-128" },
    "differs",
  ],
  [{}, "give a user password"],
  [{ ownerPassword: "s3cret", allow: ["printing"] }, 'no permission "printing"'],
  [{ userpassword: "s3cret", ownerPassword: "s3cret" }, "has no userpassword"],
  [{ userPassword: "s3cret", cipher: "rc4" }, "aes-256 or aes-128"],
  [{ userPassword: "s3cret", recipients: [{ certificate: CERTIFICATE }] }, "not both"],
  [{ recipients: [{ certificate: "s3cret" }] }, "a certificate cannot be read"],
])("the protection %j is refused", async (protection, reason) => {
  const refusal = await refusalOf((output) => protectPdf(BOOK, protection, output));
  expect([refusal.includes(reason), refusal.includes("s3cret")], refusal).toEqual([true, false]);
});

test("removing or changing protection needs the owner's password, whatever is allowed", async () => {
  const bytes = await protect(PASSWORDS);
  expect(await refusalOf((output) => unprotectPdf(bytes, output, USER))).toMatch(/^ENCRYPTED.*owner's password/);
  expect(await refusalOf((output) => protectPdf(bytes, { userPassword: "x" }, output, USER))).toMatch(
    /owner's password/,
  );
  const plain = await read((await collected((output) => unprotectPdf(bytes, output, OWNER))).bytes);
  expect([plain.keys["pdf:encrypted"], plain.text]).toEqual(["false", (await read(BOOK)).text]);
  expect((await read(await protect({ userPassword: "new" }, bytes, OWNER), { password: "new" })).text).toBe(plain.text);
});

const SIGNER = { key: sample("key.p12"), keyPassword: "mill" };
test.each([
  ["assemble", (bytes, output, options) => selectPages(bytes, 1, output, options)],
  ["fill", (bytes, output, options) => fillForm(bytes, { name: "Ann" }, output, options)],
  ["fill", (bytes, output, options) => signPdf(bytes, SIGNER, output, { ...options, field: "signature" })],
  ["fill,modify", (bytes, output, options) => fillForm(bytes, {}, output, { ...options, flatten: true })],
  ["annotate,modify", (bytes, output, options) => signPdf(bytes, SIGNER, output, options)],
])("an edit needs %s or the owner's password, and the file stays protected", async (needed, edit) => {
  const rights = needed.split(",");
  const closed = await protect({ ...PASSWORDS, allow: ["print", ...rights.slice(0, -1)] }, form().bytes());
  expect(await refusalOf((output) => edit(closed, output, USER))).toMatch(/^ENCRYPTED: its permissions forbid/);
  const { bytes } = await collected((output) => edit(closed, output, OWNER));
  await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
  expect(rightsOf(await read(bytes, USER))).toEqual(rightsOf(await read(closed, USER)));
  const open = await protect({ ...PASSWORDS, allow: rights }, form().bytes());
  expect((await read((await collected((output) => edit(open, output, USER))).bytes, USER)).text).toContain("amount");
});

test.each(["r2", "r3", "r4-rc4", "r4-aes", "r4-plain-xmp", "r5", "r6"])(
  "pages of a file with %s keep that encryption",
  async (name) => {
    const original = sample(`encrypted-${name}.pdf`);
    const { bytes } = await collected((output) => mergePdfs([BOOK, original], output, { password: "owner" }));
    await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
    const { text } = await read(bytes, { password: "owner" });
    expect(text).toContain("text A-p1");
    expect(text).toContain((await read(original, { password: "owner" })).text.slice(0, 20));
  },
);

test("a merge takes the protection that needs a password, and lifts no restriction without the owner's", async () => {
  const restricted = await protect({ ownerPassword: "other", allow: ["assemble"] });
  const locked = { source: await protect(PASSWORDS), ...USER };
  expect(await refusalOf((output) => mergePdfs([restricted, locked], output))).toMatch(
    /input 1: its pages would get the wider/,
  );
  const { bytes, warnings } = await collected((output) =>
    mergePdfs([{ source: restricted, password: "other" }, locked], output),
  );
  expect(warnings[0]).toMatchObject({ code: "ENCRYPTED", where: "input 1" });
  await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
  expect((await read(bytes, USER)).keys["xmpTPg:NPages"]).toBe("8");
});

test.each(["aes-256", "aes-128"])(
  "a recipient's key opens a file with %s, with that recipient's rights",
  async (cipher) => {
    const limited = await protect({
      cipher,
      allow: [],
      recipients: [{ certificate: CERTIFICATE, allow: ["print-low"] }],
    });
    await expect(read(limited)).rejects.toMatchObject({ code: "ENCRYPTED" });
    expect(rightsOf(await read(limited, KEY))).toEqual(["can_print"]);
    expect(await refusalOf((output) => unprotectPdf(limited, output, KEY))).toMatch(/recipient who has every right/);

    const whole = await protect({ cipher, recipients: [{ certificate: String(new X509Certificate(CERTIFICATE)) }] });
    const page = (await collected((output) => selectPages(whole, 2, output, KEY))).bytes;
    await expect(read(page)).rejects.toMatchObject({ code: "ENCRYPTED" });
    expect((await read((await collected((output) => unprotectPdf(page, output, KEY))).bytes)).text).toContain(
      "text A-p2",
    );
  },
);

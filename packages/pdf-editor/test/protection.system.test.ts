// qpdf, poppler and PDFium read each protection as it was asked for.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { protectPdf, selectPages, unprotectPdf } from "../src/index.js";
import { book } from "./book.js";
import { objectsOf, read } from "./editing.js";
import { drawWithPdfium } from "./pdfium.js";
import { CORPUS, hasCorpus, newIdentity, newPath, pdftotext, qpdfCheck, run, saved } from "./programs.js";

const BOOK = saved(book().bytes());

async function protect(protection) {
  const file = newPath();
  await protectPdf(BOOK, protection, file);
  return file;
}

const encryptionOf = (file, password) =>
  JSON.parse(run("qpdf", "--json", "--json-key=encrypt", `--password=${password}`, file).text).encrypt;

test.each([
  ["aes-256", "Мельница 水車 😀", "مطحنة", { R: 6, V: 5, bits: 256, method: "AESv3" }],
  ["aes-128", "Mühle €", "Œuvre", { R: 4, V: 4, bits: 128, method: "AESv2" }],
  ["aes-128", "Мельница", "水車", { R: 4, V: 4, bits: 128, method: "AESv2" }],
])("%s with the passwords %s and %s", async (cipher, userPassword, ownerPassword, parameters) => {
  const file = await protect({ cipher, userPassword, ownerPassword, allow: ["print"] });
  expect(encryptionOf(file, userPassword)).toMatchObject({
    parameters,
    userpasswordmatched: true,
    ownerpasswordmatched: false,
  });
  expect(encryptionOf(file, ownerPassword).ownerpasswordmatched).toBe(true);
  expect([qpdfCheck(file, `--password=${userPassword}`), qpdfCheck(file)]).toEqual([0, 2]);
  const [decrypted, unprotected] = [newPath(), newPath()];
  run("qpdf", "--decrypt", `--password=${userPassword}`, file, decrypted);
  await unprotectPdf(file, unprotected, { password: ownerPassword });
  expect([pdftotext(decrypted), pdftotext(unprotected)]).toEqual([pdftotext(BOOK), pdftotext(BOOK)]);
  expect(run("qpdf", "--is-encrypted", unprotected).status).toBe(2);
});

test.each(["aes-256", "aes-128"])("poppler and PDFium open %s", async (cipher) => {
  const file = await protect({ cipher, userPassword: "Mühle", ownerPassword: "mill" });
  // pdftotext passes a password on as it was typed, and with AES-128 that would have to be PDFDocEncoding.
  expect(pdftotext(file, ...(cipher === "aes-256" ? ["-upw", "Mühle"] : ["-opw", "mill"]))).toBe(pdftotext(BOOK));
  expect(drawWithPdfium(readFileSync(file), { password: "Mühle" })).toEqual(drawWithPdfium(readFileSync(BOOK)));
  expect(drawWithPdfium(readFileSync(file))).toBeUndefined();
});

test.each([
  ["print", "printhigh printlow"],
  ["print-low", "printlow"],
  ["modify", "modifyother"],
  ["copy", "extract"],
  ["annotate", "modifyannotations"],
  ["fill", "modifyforms"],
  ["assemble", "modifyassembly"],
  ["accessibility", "accessibility"],
])("the permission %s", async (permission, expected) => {
  const file = await protect({ ownerPassword: "owner", allow: [permission] });
  const { text } = run("qpdf", "--show-encryption", file);
  const allowed = (what) => text.includes(`${what}: allowed`);
  const found = {
    accessibility: "extract for accessibility",
    extract: "extract for any purpose",
    modifyannotations: "modify annotations",
    modifyassembly: "modify document assembly",
    modifyforms: "modify forms",
    modifyother: "modify other",
    printhigh: "print high resolution",
    printlow: "print low resolution",
  };
  expect(
    Object.keys(found)
      .filter((key) => allowed(found[key]))
      .join(" "),
  ).toBe(expected);
});

test("each recipient has an envelope that OpenSSL opens, with that recipient's permissions", async () => {
  const [ann, bo] = [newIdentity("Ann"), newIdentity("Bo")];
  const recipients = [
    { certificate: readFileSync(ann.certificate) },
    { certificate: readFileSync(bo.certificate), allow: ["copy"] },
  ];
  const bytes = readFileSync(await protect({ recipients }));
  const { pdf } = await objectsOf(bytes, { pdf: { key: readFileSync(bo.key) } });
  const envelopes = pdf.trailer.dict("Encrypt").dict("CF").dict("DefaultCryptFilter").list("Recipients");
  const permissions = [ann, bo].map(({ key, certificate }, index) => {
    const flags = [
      "-decrypt",
      "-inform",
      "DER",
      "-in",
      saved(envelopes[index], "der"),
      "-inkey",
      key,
      "-recip",
      certificate,
    ];
    return run("openssl", "cms", ...flags).bytes.toString("hex", 20);
  });
  expect(permissions).toEqual(["00000f3f", "00000011"]);
});

test.skipIf(!hasCorpus).each(["AESkeylength128", "AESkeylength256"])(
  "%s, which PDFBox encrypted, stays encrypted",
  async (name) => {
    const options = {
      pdf: { key: readFileSync(`${CORPUS}/pdf-certificate/PDFBOX-4421-keystore.pfx`), keyPassword: "w!z%C*F-JaNdRgUk" },
    };
    const [page, plain] = [newPath(), newPath()];
    await selectPages(`${CORPUS}/pdf-certificate/${name}.pdf`, 1, page, options);
    await expect(read(page)).rejects.toMatchObject({ code: "ENCRYPTED" });
    await unprotectPdf(page, plain, options);
    expect([qpdfCheck(plain), pdftotext(plain)]).toEqual([0, expect.stringContaining("Key length")]);
  },
);

// node make-samples.js: writes the samples in this folder. Needs qpdf, openssl and libreoffice-writer.
// The key that it makes protects nothing; its password is "mill".
import { execFileSync } from "node:child_process";
import { createCipheriv, createHash, randomBytes } from "node:crypto";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { line, Pdf, utf16 } from "../../packages/pdf-parser/test/build-pdf.js";

process.chdir(import.meta.dirname);
const scratch = mkdtempSync("scratch-");
const run = (command, input) => execFileSync(command.split(" ")[0], command.split(" ").slice(1), { input });
const CONTENT = line("Flour for the village");
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" dc:source="The ledger"/></rdf:RDF></x:xmpmeta>`;

/** With `fields`, so many of them, each named for the character that is its value. */
function plain(fields = 0) {
  const pdf = new Pdf().page(CONTENT);
  const values = Array.from({ length: fields }, (_, at) => String.fromCharCode(0x61 + (at % 26)));
  const form = values.map((value, at) => pdf.add(`<< /FT /Tx /T (${value}${at}) /V (${value}) >>`));
  const xmp = pdf.stream(XMP, "/Type /Metadata /Subtype /XML");
  pdf.catalog = `/Lang (en) /Metadata ${xmp} /AcroForm << /Fields [${form.join(" ")}] >>`;
  pdf.trailer = `/Info ${pdf.add(`<< /Title ${utf16("Мельница")} /Miller (Author A) >>`)}`;
  writeFileSync(`${scratch}/plain.pdf`, pdf.bytes());
  return `${scratch}/plain.pdf`;
}

for (const [name, user, settings, fields] of [
  ["r2", "user", "40 --modify=n --extract=n --"],
  ["r3", "pässwörd", "128 --use-aes=n --modify=none --extract=n --"],
  ["r4-rc4", "user", "128 --force-V4 --use-aes=n --modify=none --extract=n --"],
  ["r4-aes", "user", "128 --use-aes=y --modify=none --extract=n -- --object-streams=generate"],
  ["r4-plain-xmp", "user", "128 --use-aes=y --cleartext-metadata --modify=none --extract=n --"],
  ["r5", "user", "256 --force-R5 --modify=none --extract=n --"],
  ["r6", "пароль水", "256 --modify=none --extract=n -- --object-streams=generate"],
  ["empty-password", "", "256 --modify=none --extract=n --"],
  ["short-values", "", "128 --use-aes=n --", 104],
])
  run(`qpdf --allow-weak-crypto --encrypt ${user} owner ${settings} ${plain(fields)} encrypted-${name}.pdf`);
// The passwords are "пароль" in windows-1251, and "owner".
const legacy = "efe0f0eeebfc 6f776e6572 128 --use-aes=y --modify=none --extract=n -- --password-mode=hex-bytes";
run(`qpdf --encrypt ${legacy} ${plain()} encrypted-r4-windows-1251.pdf`);

const certificate = `${scratch}/certificate.pem`;
run(`openssl req -x509 -newkey rsa:2048 -passout pass:mill -subj /CN=Miller -keyout key.pem -out ${certificate}`);
run(`openssl pkcs12 -export -inkey key.pem -in ${certificate} -passin pass:mill -passout pass:mill -out key.p12`);

function encryptedForCertificate() {
  const seed = randomBytes(20);
  const rights = Buffer.from("ffffffff", "hex");
  const envelope = run(
    `openssl cms -encrypt -binary -aes256 -outform DER ${certificate}`,
    Buffer.concat([seed, rights]),
  );
  const vector = randomBytes(16);
  const cipher = createCipheriv("aes-256-cbc", createHash("sha256").update(seed).update(envelope).digest(), vector);
  const pdf = new Pdf().page(Buffer.concat([vector, cipher.update(CONTENT), cipher.final()]));
  const filter = `/CF << /D << /CFM /AESV3 /Length 256 /Recipients [<${envelope.toString("hex")}>] >> >> /StmF /D /StrF /D`;
  pdf.trailer = `/ID [(a) (a)] /Encrypt ${pdf.add(`<< /Filter /Adobe.PubSec /SubFilter /adbe.pkcs7.s5 /V 5 ${filter} >>`)}`;
  return pdf.bytes();
}
writeFileSync("encrypted-certificate.pdf", encryptedForCertificate());

function signed() {
  const [noRanges, noValue] = [`[${" ".repeat(30)}]`, `<${"0".repeat(4000)}>`];
  const pdf = new Pdf();
  const value = pdf.add(`<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /adbe.pkcs7.detached /Reason (Weighed)
/M (D:20240501120000+02'00') /ByteRange ${noRanges} /Contents ${noValue} >>`);
  const field = pdf.add(`<< /FT /Sig /T (Approval) /V ${value} /Subtype /Widget /Rect [0 0 0 0] >>`);
  pdf.catalog = `/AcroForm << /SigFlags 3 /Fields [${field}] >>`;
  const bytes = pdf.page(CONTENT, { entries: `/Annots [${field}]` }).bytes();
  const [start, end] = [bytes.indexOf(noValue), bytes.indexOf(noValue) + noValue.length];
  bytes.write(`[0 ${start} ${end} ${bytes.length - end}`, bytes.indexOf(noRanges));
  const sign = `openssl cms -sign -binary -outform DER -signer ${certificate} -inkey key.pem -passin pass:mill`;
  bytes.write(run(sign, Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)])).toString("hex"), start + 1);
  return bytes;
}
writeFileSync("signed.pdf", signed());

for (const [name, isTagged] of [
  ["tagged", true],
  ["untagged", false],
]) {
  const settings = JSON.stringify({ UseTaggedPDF: { type: "boolean", value: String(isTagged) } });
  const profile = `-env:UserInstallation=file://${process.cwd()}/${scratch}`;
  const conversion = ["--infilter=HTML (StarWriter)", "--convert-to", `pdf:writer_pdf_Export:${settings}`];
  execFileSync("soffice", [profile, "--headless", ...conversion, "--outdir", scratch, "mill.html"]);
  renameSync(`${scratch}/mill.pdf`, `${name}.pdf`);
}
run(`qpdf --linearize --object-streams=generate ${plain()} linearised.pdf`);
rmSync(scratch, { recursive: true });

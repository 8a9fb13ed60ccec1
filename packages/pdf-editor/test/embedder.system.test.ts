// Other programs accept what the embedder wrote, and read the same values.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { read, sample, write } from "./editing.js";

const CORPUS = fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));
if (!existsSync(CORPUS)) console.warn(`${CORPUS} is absent, so the PDF corpus test is skipped`);
const folder = mkdtempSync(join(tmpdir(), "quern-pdf-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TITLE = "Мельница & <水車> (AT&T;\\";
const CHANGES = { "dc:title": TITLE, "dc:creator": null, "dcterms:modified": "2024-05-01T12:00:00Z" };
const EXPECTED = { "PDF:Title": TITLE, "XMP-dc:Title": TITLE, "PDF:ModifyDate": "2024:05:01 12:00:00Z" };

/** exiftool takes the owner's password only from revision 5 on. */
const OTHER_PASSWORDS = { r3: "pässwörd", r6: "owner" };

const run = (command, ...args) => spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
const isSound = (file, ...args) => run("qpdf", "--check", ...args, file).status === 0;

function tagsOf(files, ...args) {
  const tags = ["-Title", "-Author", "-XMP:Creator", "-ModifyDate", "-Warning", "-Error"];
  return JSON.parse(run("exiftool", "-j", "-G1", "-a", ...tags, ...args, ...files).stdout);
}

async function changed(source, name, options) {
  writeFileSync(join(folder, name), (await write(source, CHANGES, options)).bytes);
  return join(folder, name);
}

test.each(["r2", "r3", "r4-rc4", "r4-aes", "r4-plain-xmp", "r5", "r6"])("a file encrypted as %s", async (name) => {
  const copy = await changed(sample(`encrypted-${name}.pdf`), `${name}.pdf`, { password: "owner" });
  expect(isSound(copy, "--password=owner")).toBe(true);
  expect(tagsOf([copy], "-password", OTHER_PASSWORDS[name] ?? "user")[0]).toMatchObject(EXPECTED);
});

test("pdfsig still verifies an earlier signature", async () => {
  const { stdout } = run("pdfsig", "-nocert", await changed(sample("signed.pdf"), "signed.pdf"));
  expect(stdout).toMatch(/Not total document signed.*Signature is Valid/s);
});

test.skipIf(!existsSync(CORPUS))("every PDF of the corpus that qpdf and exiftool accept", async () => {
  const all = readdirSync(CORPUS, { recursive: true }).filter((name) => name.endsWith(".pdf"));
  const files = tagsOf(all.map((name) => join(CORPUS, name)))
    .filter((tags) => !Object.keys(tags).some((tag) => tag.startsWith("ExifTool:")) && isSound(tags.SourceFile))
    .map((tags) => tags.SourceFile);
  expect(files.length).toBeGreaterThan(100);

  const copies = [];
  for (const [index, file] of files.entries()) {
    const before = await read(file).catch(() => undefined);
    if (before?.keys["access_permission:can_modify"] !== "true") {
      await expect(write(file, CHANGES), file).rejects.toMatchObject({ code: "ENCRYPTED" });
      continue;
    }
    const copy = await changed(file, `${index}-${file.split("/").at(-1)}`);
    expect.soft([isSound(copy), (await read(copy)).text === before.text], file).toEqual([true, true]);
    copies.push(copy);
  }
  for (const { SourceFile, ...tags } of tagsOf(copies)) {
    expect.soft(tags, SourceFile).toMatchObject(EXPECTED);
    // exiftool also reads a dictionary that stands directly in an old trailer, which no update can replace.
    const isInTrailer = /\/Info\s*<</.test(readFileSync(SourceFile, "latin1"));
    const gone = isInTrailer ? /ExifTool|XMP-dc:Creator/ : /ExifTool|PDF:Author|XMP-dc:Creator/;
    expect.soft(Object.keys(tags).join(), SourceFile).not.toMatch(gone);
  }
  console.info(`${copies.length} of ${all.length} files were changed`);
});

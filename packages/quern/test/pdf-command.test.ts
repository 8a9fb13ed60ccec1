import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readKeyFile } from "@quern/pdf-parser/internal/keys";
import { afterAll, expect, test } from "vitest";
import { book } from "../../pdf-editor/test/book.js";
import { objectsOf, read } from "../../pdf-editor/test/editing.js";
import { form } from "../../pdf-editor/test/form.js";

const BIN = fileURLToPath(new URL("../../../out/bin.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "quern-pdf-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const at = (name) => join(cwd, name);
writeFileSync(at("a.pdf"), book("A").bytes());
writeFileSync(at("b.pdf"), book("B").bytes());
writeFileSync(at("form.pdf"), form().bytes());
copyFileSync(new URL("../../../test-corpus/pdf/key.p12", import.meta.url), at("me.p12"));

function pdf(args, { input, env } = {}) {
  const result = spawnSync(process.execPath, [BIN, "pdf", ...args.split(" ")], {
    cwd,
    input,
    env: { ...process.env, ...env },
  });
  return { status: result.status, bytes: result.stdout, text: String(result.stdout), errors: String(result.stderr) };
}

test("merge, pages and split", async () => {
  const merged = pdf("merge a.pdf - -o both.pdf --json", { input: readFileSync(at("b.pdf")) });
  expect(JSON.parse(merged.text).pages.slice(3, 5)).toEqual([
    { input: 0, file: "a.pdf", page: 4 },
    { input: 1, file: "-", page: 1 },
  ]);
  expect(merged.errors).toContain("field form.f1");
  const { bytes } = pdf("pages both.pdf 5,1-2 --rotate -90:1-5 --rotate 90:2 -o -");
  expect((await read(bytes)).text.match(/text \S+/g)).toEqual(["text B-p1", "text A-p1", "text A-p2"]);
  expect((await objectsOf(bytes)).pages.map((page) => page.number("Rotate"))).toEqual([undefined, undefined, 180]);
  expect(pdf("split both.pdf --every 5 -o parts").text).toBe("parts/both-1.pdf\nparts/both-2.pdf\n");
  expect(JSON.parse(pdf("split a.pdf --range 1 --range 3-4 -o parts --json").text).parts[1].pages).toHaveLength(2);
  expect(pdf("split b.pdf --bookmarks -o parts").text).toContain("parts/b-4-chapter-B-p4.pdf");
});

test("protect and unprotect, with passwords from flags and from variables", async () => {
  expect(
    pdf("protect a.pdf --user-password us3r --allow print,copy -o locked.pdf", {
      env: { QUERN_OWNER_PASSWORD: "0wner" },
    }).status,
  ).toBe(0);
  expect((await read(at("locked.pdf"), { password: "us3r" })).keys).toMatchObject({
    "access_permission:can_print": "true",
    "access_permission:can_modify": "false",
  });
  expect(pdf("unprotect locked.pdf -p us3r -o open.pdf")).toMatchObject({
    status: 4,
    errors: expect.not.stringContaining("us3r"),
  });
  expect(pdf("merge b.pdf locked.pdf -p none -p 0wner -q -o joined.pdf")).toMatchObject({ status: 0, errors: "" });
  expect(pdf("unprotect locked.pdf -o open.pdf", { env: { QUERN_PASSWORD: "0wner" } }).status).toBe(0);
  expect((await read(at("open.pdf"))).keys["pdf:encrypted"]).toBe("false");
});

test("protect for a certificate", () => {
  writeFileSync(
    at("me.crt"),
    String(new X509Certificate(readKeyFile(readFileSync(at("me.p12")), "mill").certificates[0])),
  );
  pdf("protect a.pdf --recipient me.crt:assemble --cipher aes-128 -o mine.pdf");
  expect(pdf("pages mine.pdf 1 --pdf-key me.p12 -p mill -o one.pdf").status).toBe(0);
  expect(pdf("unprotect mine.pdf --pdf-key me.p12 -p mill -o two.pdf").status).toBe(4);
});

test("fields, fill and sign", async () => {
  expect(pdf("fill form.pdf - -o filled.pdf", { input: '{"name": "Zoë", "agree": true}' }).status).toBe(0);
  expect(JSON.parse(pdf("fields filled.pdf").text)[0]).toMatchObject({ name: "name", value: "Zoë" });
  expect(pdf("fill filled.pdf --flatten -o flat.pdf").status).toBe(0);
  pdf("sign flat.pdf --key me.p12 --box 300,600,500,650 --name Ann --reason Checked -o signed.pdf", {
    env: { QUERN_KEY_PASSWORD: "mill" },
  });
  expect((await read(at("signed.pdf"))).keys).toMatchObject({
    "signature:intact": "true",
    "signature:reason": "Checked",
  });
  expect(pdf("pages signed.pdf 1 -o unsigned.pdf").status).toBe(1);
  expect(pdf("pages signed.pdf 1 --break-signatures -o unsigned.pdf").errors).toContain("signature was removed");
});

test.each([
  ["shuffle a.pdf", 2, "takes one of merge"],
  ["merge a.pdf b.pdf", 2, "name the output"],
  ["merge a.pdf b.pdf -o a.pdf", 3, "it exists"],
  ["merge a.pdf me.p12 -o out.pdf", 1, "me.p12: it is not a PDF"],
  ["split a.pdf --every 2 --bookmarks -o out", 2, "one of --every"],
  ["protect a.pdf --user-password my s3cret -o out.pdf", 2, "takes one PDF"],
  ["protect a.pdf --user-password -s3cret -o out.pdf", 2, "--user-password"],
  ["protect a.pdf --user-pasword=s3cret -o out.pdf", 2, "--user-pasword"],
  ["sign a.pdf --key me.p12 --key-password s3cret -o out.pdf", 4, "password is wrong"],
  ["sign a.pdf --key none.p12 -o out.pdf", 3, "the file of --key"],
])("%s", (args, status, reason) => {
  const before = readdirSync(cwd);
  const { errors, ...result } = pdf(args);
  expect([result.status, errors.includes(reason), errors.includes("s3cret")], errors).toEqual([status, true, false]);
  expect(readdirSync(cwd)).toEqual(before);
});

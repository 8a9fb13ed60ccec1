// Other programs, and a folder for the files that they read.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const CORPUS = fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));
export const hasCorpus = existsSync(CORPUS);
if (!hasCorpus) console.warn(`${CORPUS} is absent, so the tests of PDF editing on public files are skipped`);

export const folder = mkdtempSync(join(tmpdir(), "quern-pdf-"));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
export const newPath = (extension = "pdf") => join(folder, `${++count}.${extension}`);

export function saved(bytes, extension) {
  const path = newPath(extension);
  writeFileSync(path, bytes);
  return path;
}

export function run(command, ...args) {
  const result = spawnSync(command, args, { cwd: folder, maxBuffer: 2 ** 28 });
  if (result.error) throw result.error;
  return { status: result.status, bytes: result.stdout, text: String(result.stdout), errors: String(result.stderr) };
}

/** 0 for a sound file, 3 for one with warnings, and 2 for one with errors. */
export const qpdfCheck = (file, ...args) => run("qpdf", "--check", ...args, file).status;
export const pdftotext = (file, ...args) => run("pdftotext", ...args, file, "-").text;

/** A new key and certificate, in PEM files. `key` and `extensions` are as OpenSSL takes them. */
export function newIdentity(name, { key: kind = "rsa:2048", issuer, extensions = [] } = {}) {
  const [key, certificate] = [newPath("pem"), newPath("pem")];
  const { status, errors } = run(
    "openssl",
    ...`req -x509 -nodes -utf8 -newkey ${kind} -keyout ${key} -out ${certificate}`.split(" "),
    ...["-subj", `/CN=${name}`, ...extensions.flatMap((extension) => ["-addext", extension])],
    ...(issuer ? ["-CA", issuer.certificate, "-CAkey", issuer.key] : []),
  );
  if (status !== 0) throw new Error(errors);
  return { key, certificate };
}

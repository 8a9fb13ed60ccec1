// Makes the set from its manifest: fetches the documents, and stores some pages of each beside their truth.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { CORPUS, type Entry, partOf, readManifest, sha256Of } from "./manifest.js";
import { cutWithTruth } from "./truth.js";

const QUIET = { stdio: "ignore", timeout: 300_000 } as const;

/** Unpacks a Debian package, without installing it. */
function unpack(name: string, folder: string): string {
  const unpacked = join(folder, "packages", name);
  if (existsSync(unpacked)) return unpacked;
  const download = `${unpacked}.download`;
  rmSync(download, { recursive: true, force: true });
  mkdirSync(download, { recursive: true });
  execFileSync("apt-get", ["download", "-qq", name], { cwd: download, stdio: ["ignore", 2, 2] });
  execFileSync("dpkg-deb", ["--extract", ...readdirSync(download), "files"], { cwd: download });
  renameSync(join(download, "files"), unpacked);
  rmSync(download, { recursive: true });
  return unpacked;
}

/** Few published PDFs have tags, so web pages and word-processor files are printed with them. */
function writeAsPdf(source: string, pdf: string, scratch: string): void {
  const extension = extname(source);
  if (extension === ".pdf") writeFileSync(pdf, readFileSync(source));
  else if (extension === ".gz") writeFileSync(pdf, gunzipSync(readFileSync(source)));
  else if (extension === ".html") {
    const offline = [
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND",
    ];
    const print = ["--no-pdf-header-footer", "--generate-pdf-document-outline", `--print-to-pdf=${pdf}`];
    const flags = ["--headless", "--disable-gpu", `--user-data-dir=${join(scratch, "chromium")}`, ...offline, ...print];
    if (process.getuid?.() === 0) flags.push("--no-sandbox");
    execFileSync("chromium", [...flags, pathToFileURL(source).href], QUIET);
  } else {
    const filter = `pdf:writer_pdf_Export:${JSON.stringify({ UseTaggedPDF: { type: "boolean", value: "true" } })}`;
    const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, "libreoffice")).href}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", filter, "--outdir", scratch, source], QUIET);
    renameSync(join(scratch, `${parse(source).name}.pdf`), pdf);
  }
}

function nameOf({ family, path }: Entry): string {
  return `${family}--${basename(path).replace(/\.pdf(?:\.gz)?$/, "")}`.replace(/[^\w.-]/g, "_");
}

/** Does what is not done yet. Returns the documents that are left out because their package has changed them. */
export async function gather(folder: string, corpus: string, entries = readManifest()): Promise<Entry[]> {
  const changed: Entry[] = [];
  for (const entry of entries) {
    const stem = join(folder, partOf(entry), nameOf(entry));
    if (existsSync(`${stem}.json`)) continue;
    const source = join(entry.source === CORPUS ? corpus : unpack(entry.source, folder), entry.path);
    if (!existsSync(source) || sha256Of(readFileSync(source)) !== entry.sha256) {
      changed.push(entry);
      continue;
    }
    for (const name of [partOf(entry), "originals", "scratch"]) mkdirSync(join(folder, name), { recursive: true });
    const original = join(folder, "originals", `${nameOf(entry)}.pdf`);
    if (!existsSync(original)) writeAsPdf(source, original, join(folder, "scratch"));
    writeFileSync(`${stem}.json`, JSON.stringify(await cutWithTruth(original, `${stem}.pdf`)));
  }
  return changed;
}

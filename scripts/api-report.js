// api/: all that a program can depend on, which every later release must keep. A change here is reviewed as one.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { keepCurrent } from "./generated-file.js";
import { readManifest, root } from "./workspace.js";

/** @param {string} entry such as "index" */
function declarationsOf(entry) {
  const folder = mkdtempSync(join(tmpdir(), "quern-api-"));
  const file = join(root, "out", `${entry}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, "package.json"),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: file,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true },
          files: [file],
        },
      },
      // A type that is not exported can still be reached through one that is.
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
    },
  });
  try {
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => {
        message.handled = message.logLevel !== "error";
      },
    });
    if (!succeeded) throw new Error(`the declarations of ${entry} cannot be read`);
    const report = readFileSync(join(folder, `${entry}.api.md`), "utf8");
    return report
      .slice(report.indexOf("```ts") + "```ts".length, report.lastIndexOf("```"))
      .replace(/^ *\/\/.*\n/gm, "")
      .replace(/\n{3,}/g, "\n\n")
      .trimStart();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The later reports leave out what the first has. */
const reported = new Set();
/** @param {string} declaration */
function isNew(declaration) {
  const key = declaration.replace(/^export |_\d\b/g, "").trim();
  const repeats = reported.has(key) && !declaration.startsWith("export");
  reported.add(key);
  return !repeats;
}

for (const path of Object.keys(readManifest(root).exports ?? {}).filter((name) => !name.endsWith(".json"))) {
  const entry = path === "." ? "index" : path.slice(2);
  const declarations = declarationsOf(entry)
    .split(/(?<=\n\n)(?=[a-z])/)
    .filter(isNew);
  keepCurrent(`api/${entry}.md`, `# quern${path.slice(1)}\n\n\`\`\`ts\n${declarations.join("").trimEnd()}\n\`\`\`\n`);
}

const help = (/** @type {string[]} */ ...command) =>
  execFileSync(process.execPath, [join(root, "out/bin.js"), ...command, "--help"], { encoding: "utf8" });
const commands = new Set([...help().matchAll(/^ +quern ([a-z]+)/gm)].map(([, name = ""]) => name));
const helps = [help(), ...[...commands].map((name) => help(name))];
keepCurrent("api/command.md", `# The command\n\n${helps.map((text) => `\`\`\`text\n${text}\`\`\`\n`).join("\n")}`);

const server = await (await import("quern/server")).serve({ port: 0, pipes: { fetchers: {}, emitters: {} } });
try {
  const { paths } = /** @type {{ paths: Record<string, object> }} */ (
    await (await fetch(`${server.url}/openapi.json`)).json()
  );
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${path} ${method.toUpperCase()}`),
  );
  keepCurrent("api/routes.md", `# The server's routes\n\n\`\`\`text\n${routes.sort().join("\n")}\n\`\`\`\n`);
} finally {
  await server.close();
}

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { testFolder } from "../../pipes/test/mock-documents.js";

const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const quern = (args) => spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8" });

test("-T prints a page's article: as text, or in the format of another flag", () => {
  const page = join(testFolder(), "page.html");
  writeFileSync(
    page,
    "<nav><a href='/'>Home</a></nav><main><h2>Rye</h2><p>It has come in.</main><footer>Imprint</footer>",
  );
  expect(quern(["-T", page]).stdout).toMatch(/^Rye\n+It has come in.\n$/);
  expect(quern(["--text-main", "--md", page]).stdout).toBe("## Rye\n\nIt has come in.\n");
});

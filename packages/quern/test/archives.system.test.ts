import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { extract, readMetadata } from "../src/library.js";

const CORPUS = fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));
if (!existsSync(CORPUS)) console.warn(`${CORPUS} is absent, so the archive corpus test is skipped`);

const properties = (metadata) => ({ ...metadata.toJSON(), "quern:warning": undefined });
const codeOf = (error) => error.code;

test.skipIf(!existsSync(CORPUS)).each(["archive", "chm"])(
  "each %s file gives the same properties alone as in a full parse",
  async (family) => {
    for (const name of readdirSync(join(CORPUS, family))) {
      const file = join(CORPUS, family, name);
      const full = await extract(file, { password: "Tika" }).then(({ metadata }) => properties(metadata), codeOf);
      expect(await readMetadata(file, { password: "Tika" }).then(properties, codeOf), name).toEqual(full);
    }
  },
);

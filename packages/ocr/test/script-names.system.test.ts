// A file of its own, since a process asks the command for its languages only once.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { testFolder } from "../../pipes/test/mock-documents.js";
import { chooseEngine } from "../src/engines/choose-engine.js";

test("a script is found under the name that Debian gives it", async () => {
  const [, installed] = /"(.+)"/.exec(execFileSync("tesseract", ["--list-langs"], { encoding: "utf8" }));
  const folder = testFolder();
  symlinkSync(join(installed, "eng.traineddata"), join(folder, "Latin.traineddata"));
  vi.stubEnv("TESSDATA_PREFIX", folder);
  expect(await chooseEngine({ languages: ["script/Latin"] })).toMatchObject({
    engine: { name: "tesseract" },
    languages: ["Latin"],
  });
});

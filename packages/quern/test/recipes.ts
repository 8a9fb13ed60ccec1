import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { places } from "../../pipes/test/runs.js";
import { BIN } from "./running.js";

const PAGE = new URL("../../../docs/search-index.md", import.meta.url);

/** A PDF with a line of text on each page. Readers rebuild the table of objects that it lacks. */
function pdfOf(...pages) {
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(" ")}]>>`,
    "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
    ...pages.flatMap((text, at) => {
      const content = `BT /F 12 Tf 72 400 Td (${text}) Tj ET`;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${2 * 7200} 792]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * at} 0 R>>`,
        `<</Length ${content.length}>>stream\n${content}\nendstream`,
      ];
    }),
  ];
  return `%PDF-1.4\n${objects.map((body, at) => `${at + 1} 0 obj\n${body}\nendobj\n`).join("")}trailer<</Root 1 0 R>>`;
}

/** Runs the commands under a heading of the manual, on a folder in which only page 2 of mill.pdf has a millstone. */
export async function runRecipe(heading, env) {
  const [, script] = /```sh\n(.*?)```/s.exec(readFileSync(PAGE, "utf8").split(`## ${heading}\n`)[1]);
  const { root, input } = places({
    "mill.pdf": pdfOf("The sacks wait. ".repeat(100), `${"The wheel turns. ".repeat(100)}Dress the millstone.`),
    'a "b"\\c.txt': "Quotes \" and 'more', a backslash \\n, a tab\tand \\.\n\\.\n",
  });
  const shell = `set -e; quern() { "${process.execPath}" "${BIN}" "$@"; }\n${script}`;
  const options = { cwd: root, env: { ...process.env, ...env, FOLDER: input, no_proxy: "127.0.0.1" } };
  return (await promisify(execFile)("sh", ["-c", shell], options)).stdout;
}

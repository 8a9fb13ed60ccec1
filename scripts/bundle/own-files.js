import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { nameOfModule } from "./names.js";

const REFERENCE = /new URL\("(\.[^"]+)", import\.meta\.url\)/g;

/**
 * Puts into out/ what the source names by `new URL("./relative", import.meta.url)`: a module that a worker loads, or
 * a folder that the server gives out. Such code needs an installed Quern. A parser's data must be imported instead.
 * @returns {import("rolldown").Plugin}
 */
export function ownFiles() {
  return {
    name: "own-files",
    transform: {
      filter: { id: { exclude: /node_modules/ }, code: 'new URL(".' },
      handler(code, importer) {
        return code.replace(REFERENCE, (_, relative) => {
          const path = join(dirname(importer), relative);
          const name = `${relative.endsWith(".js") ? "worker" : "files"}.${nameOfModule(path)}`;
          if (relative.endsWith(".js")) {
            this.emitFile({ type: "chunk", id: path, fileName: `${name}.js`, preserveSignature: "strict" });
            return `new URL("./${name}.js", import.meta.url)`;
          }
          if (!relative.endsWith("/")) this.error(`${importer} must import ${relative}, or no bundler can take it`);
          for (const file of readdirSync(path).filter((each) => !/\.d\.ts$|^\./.test(each))) {
            this.emitFile({ type: "asset", fileName: `${name}/${file}`, source: readFileSync(join(path, file)) });
          }
          return `new URL("./${name}/", import.meta.url)`;
        });
      },
    },
  };
}

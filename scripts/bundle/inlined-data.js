import { dirname, join } from "node:path";

/**
 * unicode-properties, which fontkit uses, reads its table from a file beside it when it runs on Node. Its module for
 * browsers has the same table inside.
 * @returns {import("rolldown").Plugin}
 */
export function inlinedData() {
  return {
    name: "inlined-data",
    resolveId: {
      filter: { id: /^#binary-trie$/ },
      handler: (_, importer = "") => join(dirname(importer), "binaryTrie.browser.js"),
    },
  };
}

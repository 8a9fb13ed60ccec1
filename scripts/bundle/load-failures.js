const CHUNK_IMPORT = /\bimport\("\.\/[^"]+"\)/g;

/** The core reports an error with this code as CONFIG: see its parse/faults.ts. */
const RETHROW = `
function chunkNotLoaded(cause) {
	throw Object.assign(new Error(cause.message, { cause }), { code: "ERR_CHUNK_NOT_LOADED" });
}`;

/**
 * Marks the error of a chunk that is missing, cut short or unreadable. Unmarked, a SyntaxError from the middle of a
 * parse could be taken for damage to the document.
 * @returns {import("rolldown").Plugin}
 */
export function loadFailures() {
  return {
    name: "load-failures",
    renderChunk(code) {
      const marked = code.replace(CHUNK_IMPORT, "$&.catch(chunkNotLoaded)");
      return marked.includes("chunkNotLoaded") ? marked + RETHROW : null;
    },
  };
}

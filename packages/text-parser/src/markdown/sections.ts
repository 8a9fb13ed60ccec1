/** The library holds many times the size of its input, so a longer file is given to it in sections. */
const SECTION_LENGTH = 1024 * 1024;
/** A section with no place to cut ends at a line's end, at this length. */
const MAX_SECTION_LENGTH = 4 * SECTION_LENGTH;
/** A code fence, or an empty line before a line that starts a block of its own: no item, and not indented. */
const FENCE_OR_GAP = /^ {0,3}(`{3,}|~{3,})(.*)$|\n\n(?=[^\s\d*+`~-])/gm;

export async function* sectionsOf(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let text = "";
  let wanted = SECTION_LENGTH;
  for await (const piece of pieces) {
    text += piece;
    if (text.length < wanted) continue;
    const cut = lastGapIn(text) || (text.length < MAX_SECTION_LENGTH ? 0 : text.lastIndexOf("\n") + 1 || text.length);
    if (cut > 0) yield text.slice(0, cut);
    text = text.slice(cut);
    wanted = text.length + SECTION_LENGTH;
  }
  yield text;
}

/** The end of the last gap outside fenced code, or 0. */
function lastGapIn(text: string): number {
  let gap = 0;
  let openFence = "";
  for (const { 0: found, 1: fence, 2: rest = "", index } of text.matchAll(FENCE_OR_GAP)) {
    if (!fence) gap = openFence ? gap : index + found.length;
    else if (!openFence) openFence = rest.includes("`") ? "" : fence;
    else if (fence.startsWith(openFence) && rest.trim() === "") openFence = "";
  }
  return gap;
}

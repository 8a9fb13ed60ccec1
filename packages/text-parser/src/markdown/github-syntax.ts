// What GitHub adds to CommonMark and the library lacks: task lists, footnotes, formulas and the filter of tags.
import markdownIt, { type MarkdownIt, type StateBlock, type StateCore, type StateInline } from "markdown-it";
import { BLOCKS, STYLES, VOID } from "../html/elements.js";

const OTHER_ELEMENTS =
  /^(span|font|small|big|abbr|q|time|ruby|rt|rp|picture|video|audio|colgroup|svg|path|math|m[a-z]{1,7})$/;
/** These would take the rest of the file for their text (GFM 6.11). */
const RAW_TEXT_BLOCKS = /^(textarea|xmp|plaintext)$/;
/** At level 100 the library drops the rest of a block. */
const MAX_LEVEL = 90;
const TASK = /^\[([ xX])\] /;
const NOTE_MARK = /\[\^([^\s[\]]{1,100})\]/y;
const NOTE_START = /^\[\^([^\s[\]]{1,100})\]:/;
/** As in Pandoc: no space inside either dollar, and no digit after the last, so that "$5 and $6" is no formula. */
const FORMULA = /\$\$([^$`]{1,4000})\$\$|\$(?!\s)([^$`\n]{1,1000})(?<![\s\\])\$(?![\w{(])/y;

export function createMarkdownReader(): MarkdownIt {
  const reader = markdownIt({ html: true });
  const { escapeHtml } = reader.utils;
  // Quern's writer refuses addresses that run script, and keeps the link's text.
  reader.validateLink = () => true;
  reader.normalizeLink = (address) => address;
  reader.block.ruler.before("table", "too_deep", readTooDeep);
  reader.block.ruler.before("reference", "footnote", readFootnote, { alt: ["paragraph", "reference"] });
  reader.inline.ruler.before("link", "note_mark", (state, isSilent) =>
    readInline(state, isSilent, NOTE_MARK, ([, label = ""]) => `<sup>${escapeHtml(label)}</sup>`),
  );
  reader.inline.ruler.before("escape", "formula", (state, isSilent) =>
    readInline(state, isSilent, FORMULA, ([, displayed, inline = ""]) => {
      return `<math alttext="${escapeHtml(displayed ?? inline)}"${displayed ? ' display="block"' : ""}></math>`;
    }),
  );
  reader.core.ruler.push("tasks", markTasks);
  // "List<String>" and "<file>" are text, though they have the form of a tag.
  reader.renderer.rules.html_inline = (tokens, at) => {
    const tag = tokens[at]?.content ?? "";
    const name = /^<\/?([\w-]+)/.exec(tag)?.[1]?.toLowerCase();
    return name === undefined || isElement(name) ? tag : escapeHtml(tag);
  };
  return reader;
}

function isElement(name: string): boolean {
  if (RAW_TEXT_BLOCKS.test(name)) return false;
  return BLOCKS.has(name) || STYLES.has(name) || VOID.has(name) || OTHER_ELEMENTS.test(name);
}

function readInline(
  state: StateInline,
  isSilent: boolean,
  pattern: RegExp,
  toHtml: (match: RegExpExecArray) => string,
): boolean {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  if (!match || pattern.lastIndex > state.posMax) return false;
  if (!isSilent) state.push("html_inline", "", 0).content = toHtml(match);
  state.pos = pattern.lastIndex;
  return true;
}

/** A note stays where it is defined. It runs to an empty line or the next note. */
function readFootnote(state: StateBlock, first: number, end: number, isSilent: boolean): boolean {
  const lineAt = (line: number): string => state.getLines(line, line + 1, state.blkIndent, false).trimStart();
  if (!NOTE_START.test(lineAt(first))) return false;
  if (isSilent) return true;
  let next = first + 1;
  while (next < end && !state.isEmpty(next) && !NOTE_START.test(lineAt(next))) next++;
  const text = state.getLines(first, next, state.blkIndent, false).trim().replace(NOTE_START, "[^$1] ");
  pushParagraph(state, text, "footnote");
  state.line = next;
  return true;
}

/** Lists and quotations nest no further, and keep their text. */
function readTooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL) return false;
  pushParagraph(state, state.getLines(line, line + 1, state.blkIndent, false).trim());
  state.line = line + 1;
  return true;
}

function pushParagraph(state: StateBlock, content: string, role?: string): void {
  const paragraph = state.push("paragraph_open", "p", 1);
  if (role) paragraph.attrSet("class", role);
  Object.assign(state.push("inline", "", 0), { content, children: [] });
  state.push("paragraph_close", "p", -1);
}

function markTasks({ tokens, Token }: StateCore): void {
  for (const [at, { children }] of tokens.entries()) {
    const text = children?.[0];
    const mark = tokens[at - 2]?.type === "list_item_open" && text?.type === "text" && TASK.exec(text.content);
    if (!mark || !text) continue;
    const box = new Token("html_inline", "", 0);
    box.content = `<input type="checkbox"${mark[1] === " " ? "" : " checked"}>`;
    text.content = text.content.slice(mark[0].length);
    children.unshift(box);
  }
}

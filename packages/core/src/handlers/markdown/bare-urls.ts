import { escapeInline, escapeTarget, MAYBE_INLINE } from "./escape.js";

/** Most text has nothing to escape and no URL, and one search finds that out. */
const MAY_NEED_CHANGE = new RegExp(`${MAYBE_INLINE.source}|://|[wW]{3}\\.`);
const MAY_HAVE_URL = /:\/\/|www\./i;
/** What GFM makes a link of by itself (6.9, "Autolinks (extension)"), up to a space or a character that no URL has. */
const BARE_URL = /(?:(?<![a-z])(?:https?|ftp):\/\/|(?<![^\s(*_~[\]])www\.)[^\s<>|]+/gi;
const FINAL_PUNCTUATION = ".,:;!?'\"*_~";
const LINE_BREAK_NEXT = /[^\S\r\n]*[\r\n]\s*\S/y;

/**
 * `escapeInline` for text outside links. GFM takes everything up to the next space into a bare URL, a backslash or
 * markup too. So a URL that either would touch is written as an explicit link. `markupFollows` says what is after `text`.
 */
export function escapeProse(text: string, markupFollows: boolean): string {
  if (!MAY_NEED_CHANGE.test(text)) return text;
  return MAY_HAVE_URL.test(text) ? escapeAroundUrls(text, markupFollows) : escapeInline(text);
}

function escapeAroundUrls(text: string, markupFollows: boolean): string {
  let markdown = "";
  let done = 0;
  // Spaces before a line's end are dropped, and its backslash is written only if markup follows.
  const trimmed = text.trimEnd().length;
  const lastTouched = /[\r\n]/.test(text.slice(trimmed)) ? trimmed : text.length;
  for (const { 0: run, index } of text.matchAll(BARE_URL)) {
    const end = index + run.length;
    LINE_BREAK_NEXT.lastIndex = end;
    const isTouched =
      /[<>|]/.test(text.charAt(end)) || LINE_BREAK_NEXT.test(text) || (markupFollows && end === lastTouched);
    if (!isTouched && escapeInline(run) === run) continue;
    const url = withoutFinalPunctuation(run);
    markdown += escapeInline(text.slice(done, index)).replace(/!$/, "\\!") + linkTo(url);
    done = index + url.length;
  }
  return markdown + escapeInline(text.slice(done));
}

function withoutFinalPunctuation(run: string): string {
  const surplus = (opening: string, closing: string): number => run.split(closing).length - run.split(opening).length;
  const unopened: Record<string, number> = { ")": surplus("(", ")"), "]": surplus("[", "]") };
  let end = run.length;
  for (; ; end--) {
    const last = run.charAt(end - 1);
    if ((unopened[last] ?? 0) > 0) (unopened[last] as number)--;
    else if (!FINAL_PUNCTUATION.includes(last)) return run.slice(0, end);
  }
}

function linkTo(url: string): string {
  const hasScheme = url.includes("://") && !/^www/i.test(url);
  // Readers disagree on whether `&amp;` between angle brackets is a character reference, and `\\` may meet a cell's `|`.
  if (hasScheme && !/&#?\w+;|[\\`$]/.test(url)) return `<${url}>`;
  return `[${escapeInline(url)}](${escapeTarget(hasScheme ? url : `http://${url}`)})`;
}

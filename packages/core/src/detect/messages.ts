import type { Verdict } from "./detect-type.js";

/** RFC 4155: the sender, if any, and a time in the manner of `asctime`. */
const MBOX_SEPARATOR = /^\n*From [^\n]{0,200}?\b(Mon|Tue|Wed|Thu|Fri|Sat|Sun),? [^\n]{3,20} \d?\d:\d\d[^\n]{0,40}\n/;
/** As Thunderbird can write it. */
const BARE_SEPARATOR = /^[\r\n]*From [ \r]*\n/;
const EMLX_LENGTH = /^\d{2,10} *\r?\n/;
const FIELD = /^([\x21-\x39\x3b-\x7e]+)[ \t]*:/;
/** Fields that people also type at the top of a memo, and those that only mail software writes. */
const TYPED = /^(from|to|cc|bcc|subject|date|sent|reply-to|sender|organization)$/;
const TECHNICAL =
  /^(received|return-path|message-id|mime-version|delivered-to|dkim-signature|domainkey-signature|in-reply-to|newsgroups|authentication-results|arc-seal|x-mailer|x-received|x-mozilla-status|x-notes-item|x-originating-ip|x-unsent|thread-index)$/;
const MOST_STRAY_LINES = 2;

/** Mail, mailboxes, saved web pages and other things that start with a block of RFC 5322 fields. */
export function sniffMessage(head: string): Verdict | undefined {
  if (MBOX_SEPARATOR.test(head)) return { type: "application/mbox" };
  if (/^From \S[^\n]*\n/.test(head) && sniffFields(head.slice(head.indexOf("\n") + 1))?.isGuess === false) {
    return { type: "application/mbox" };
  }
  if (BARE_SEPARATOR.test(head) && sniffFields(head.replace(BARE_SEPARATOR, ""))) return { type: "application/mbox" };
  if (/^HTTP\/[\d.]+ \d{3}\b[^\n]*\n[\w-]+:/.test(head)) return { type: "application/x-httpresponse" };
  const length = EMLX_LENGTH.exec(head)?.[0];
  if (length) return sniffFields(head.slice(length.length)) && { type: "message/x-emlx" };
  return sniffFields(head.trimStart());
}

function sniffFields(head: string): Verdict | undefined {
  if (!FIELD.test(head)) return undefined;
  const block = head.split(/\r?\n\r?\n/, 1)[0] ?? "";
  const names = new Set<string>();
  let strays = 0;
  for (const line of block.split("\n")) {
    const name = FIELD.exec(line)?.[1];
    if (name) names.add(name.toLowerCase());
    else if (/^\S/.test(line) && ++strays > MOST_STRAY_LINES) break;
  }
  const typed = [...names].filter((name) => TYPED.test(name)).length;
  const technical = [...names].filter((name) => TECHNICAL.test(name)).length;
  if (isSavedPage(block, names)) return { type: "multipart/related", isGuess: false };
  if (names.has("path") && names.has("newsgroups")) return { type: "message/news", isGuess: false };
  const isMime = names.has("content-type") && (technical > 0 || /\bboundary=/i.test(block));
  if (isMime || (technical > 0 && technical + typed > 1)) return { type: "message/rfc822", isGuess: false };
  const fillsHead = technical > 0 && block.length === head.length && strays === 0;
  return fillsHead || (typed > 2 && names.has("from")) ? { type: "message/rfc822", isGuess: true } : undefined;
}

/** MHTML (RFC 2557) is a related message that was never addressed to anybody. */
function isSavedPage(block: string, names: ReadonlySet<string>): boolean {
  const wasMailed = ["to", "cc", "received", "message-id"].some((name) => names.has(name));
  return !wasMailed && /^(content-type:\s*multipart\/related|from:\s*["<]Saved by )/im.test(block);
}

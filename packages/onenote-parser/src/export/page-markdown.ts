import { MarkdownContentHandler, XhtmlWriter } from "@quern/core";
import type { Page } from "../model/types.js";
import type { Targets } from "../xhtml/page-files.js";
import { isoTime, writePage } from "../xhtml/page-writer.js";
import { TagGuard } from "./tag-guard.js";

/** A JSON string is a YAML string too, once the characters that YAML does not allow unescaped are escaped. */
function quoted(text: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff<>]/g, escaped);
}

/** One page as a Markdown file with front matter. `order` is its place in its section, from 1. */
export function pageMarkdown(page: Page, order: number, targets: Targets): string {
  const fields = {
    title: quoted(page.title),
    id: page.id && quoted(page.id),
    order: String(order),
    created: page.created && isoTime(page.created),
    modified: page.modified && isoTime(page.modified),
    authors: page.authors.length > 0 && `[${page.authors.map(quoted).join(", ")}]`,
  };
  const frontMatter = Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}\n` : []));
  const markdown = new MarkdownContentHandler();
  writePage(new XhtmlWriter(new TagGuard(markdown)), page, targets);
  markdown.endDocument();
  return `---\n${frontMatter.join("")}---\n\n${TagGuard.escaped(markdown.toString())}`;
}

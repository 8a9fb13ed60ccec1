// The texts that tell an agent about a document.
import type { Warning } from "@quern/core";
import { wantsPassword } from "../tasks/passwords.js";
import type { ReadDocument } from "./documents.js";
import type { MarkedText } from "./marked-text.js";
import { cursorsOf } from "./pieces.js";
import { adviceOn } from "./tool-error.js";

const LONGEST_VALUE = 500;
const MOST_MATCHES = 500;
const MOST_CAVEATS = 3;

/** A document's words stay on their own line of a list. */
function oneLine(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE)}… (cut)` : line;
}

const warningLine = ({ code, where, message }: Warning): string =>
  oneLine(
    `${code}${where ? ` (${where})` : ""}: ${wantsPassword(code, message) ? adviceOn({ code, reason: message }) : message}`,
  );

const listOf = (title: string, lines: readonly string[]): string =>
  lines.length > 0 ? `\n## ${title}\n${lines.join("\n")}\n` : "";

export function descriptionOf({ type, metadata, warnings, failure, text, attachments }: ReadDocument): string {
  const problems = [...(failure ? [{ code: failure.code, message: failure.reason }] : []), ...warnings];
  const properties = Object.entries(metadata).filter(([key]) => key !== "quern:warning" && key !== "Content-Type");
  return [
    `Type: ${type}\nPages: ${text.pages.at(-1)?.number ?? "none"}\nCharacters of Markdown: ${text.text.length}\n`,
    listOf(
      "Metadata",
      properties.map(([key, value]) => `- ${oneLine(`${key}: ${[value].flat().join("; ")}`)}`),
    ),
    listOf(
      "Warnings",
      problems.map((warning) => `- ${warningLine(warning)}`),
    ),
    listOf(
      "Attachments",
      attachments.map(({ path, type, size }) => `- ${JSON.stringify(path)} (${type}, ${size ?? "?"} bytes)`),
    ),
    listOf(
      "Outline, with the numbers that read_file takes as section",
      text.sections.map(
        ({ number, level, title, page }) =>
          `${"  ".repeat(level - 1)}[${number}] ${oneLine(title)}${page ? ` (page ${page})` : ""}`,
      ),
    ),
  ].join("");
}

/** What the content lacks, and where else to look. Empty if there is nothing to say. */
export function caveatsOf({ type, metadata, warnings, failure, text, attachments }: ReadDocument): string[] {
  const isPicture = type.startsWith("image/") || warnings.some(({ code }) => code === "IMAGE_ONLY_PAGE");
  const lines = [
    failure && `Only a part could be read. ${adviceOn(failure)}`,
    ...warnings.slice(0, MOST_CAVEATS).map(warningLine),
    warnings.length > MOST_CAVEATS && `describe_file lists all ${warnings.length} warnings.`,
    isPicture && "Text in pictures is read only if quern mcp runs with --ocr auto. draw_page shows a PDF's page.",
    attachments.length > 0 &&
      `This leaves out its attachments and pictures (${attachments.length}). describe_file lists them; give one as attachment.`,
    !text.text.trim() && (metadata["Content-Length"] === "0" ? "The file is empty." : "It has no text of its own."),
  ].filter(Boolean);
  return lines.length > 0 ? [lines.join("\n")] : [];
}

export function matchesOf(text: MarkedText, query: string): string {
  const cursorAt = cursorsOf(text.text);
  const lines: string[] = [];
  const pages = new Set<number>();
  let hasMore = false;
  for (const { offset, excerpt } of text.search(query)) {
    hasMore = lines.length === MOST_MATCHES;
    if (hasMore) break;
    const [page, section] = [text.pageAt(offset), text.sectionAt(offset)];
    if (page) pages.add(page);
    const place = [page && `page ${page}`, section && `section ${section.number}`, `cursor "${cursorAt(offset)}"`];
    lines.push(`- ${place.filter(Boolean).join(", ")}: ${excerpt}\n`);
  }
  if (lines.length === 0) return "No matches. The query is one exact phrase: try fewer words, or another spelling.";
  const count = hasMore ? `more than ${MOST_MATCHES}; these are the first, so use a longer phrase` : lines.length;
  const onPages = pages.size > 0 ? `Pages: ${[...pages].join(", ")}\n` : "";
  return `Matches: ${count}\n${onPages}Give read_file a match's page, section or cursor.\n\n${lines.join("")}`;
}

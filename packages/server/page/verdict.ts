// The one message about a document: what is missing from it, why, and what to do.
import { counted } from "./elements.js";
import type { InspectedDocument, InspectedWarning, Inspection } from "./inspection.js";
import { withAllInside } from "./opened-file.js";

export interface Verdict {
  /** Empty if there is nothing to say. */
  readonly text: string;
  /** Whether something of the document could not be read. */
  readonly isProblem: boolean;
  /** A word or two, for the list of files. */
  readonly label?: string;
}

const NEXT_STEPS: Readonly<Record<string, string>> = {
  CORRUPT: "Get another copy if you can, or repair it in the program that made it.",
  UNSUPPORTED: "Save it in another format in the program that made it.",
  LIMIT: "If you trust the file, restart the server with a higher limit.",
  PARSER_FAULT: "This is a fault in Quern. Please report it, with the file if you can.",
};
const LABELS: Readonly<Record<string, string>> = {
  CORRUPT: "damaged",
  ENCRYPTED: "encrypted",
  UNSUPPORTED: "not supported",
  LIMIT: "over a limit",
  PARSER_FAULT: "failed",
};
const UNREADABLE_TEXT = ["IMAGE_ONLY_PAGE", "GARBLED_TEXT"];

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1).replace(/\.$/, "")}.`;
const problem = (label: string, ...parts: (string | undefined)[]): Verdict => ({
  label,
  isProblem: true,
  text: parts.filter(Boolean).join(" "),
});

export const isLocked = ({ warnings }: InspectedDocument): boolean => warnings.some((each) => each.wantsPassword);

export const lockedPartsOf = (document: InspectedDocument): InspectedDocument[] =>
  withAllInside(document).filter(isLocked);

export function verdictOf(document: InspectedDocument, { hasFailed, hasOcr }: Inspection): Verdict {
  const { id, size, type, warnings, embedded, markdown, isCut } = document;
  const hasText = isCut || /\S/.test(markdown.replace(/!\[.*?\]\(.*?\)/g, ""));
  const ocrStep = hasOcr ? "OCR found no text." : "To read it, start the server with --ocr auto.";
  if (size === 0) return problem("empty", "This file is empty: it has 0 bytes. Copy or download it again.");
  // The form that asks for the password says it all.
  if (isLocked(document)) return problem("needs a password");
  const unread = warnings.find(({ code, where }) => code === "NO_PARSER" && !where);
  if (unread) return problem("not read", ...whyUnread(unread));
  const fault = warnings.find(({ code }) => code in LABELS);
  if (fault) {
    const { code, where, message } = fault;
    const extent = id === 0 && hasFailed ? "It could not be read to its end" : "What is shown may be incomplete";
    const start = hasText || embedded.length > 0 ? extent : "It could not be read";
    const cause = sentence(`${start}: ${where ? `${where}: ` : ""}${message}`);
    return problem(LABELS[code] ?? "", code === "CORRUPT" ? "This file is damaged." : "", cause, NEXT_STEPS[code]);
  }
  const scanned = warnings.filter(({ code }) => UNREADABLE_TEXT.includes(code)).length;
  if (scanned > 0 && !hasText) return problem("a scan", "This is a scan: its pages are pictures.", ocrStep);
  if (scanned > 0)
    return problem("partly a scan", `No readable text is stored for ${counted(scanned, "page")}.`, ocrStep);
  return { isProblem: false, text: hasText ? "" : whyNoText(document, type.startsWith("image/") ? ocrStep : "") };
}

function whyUnread({ message, needs }: InspectedWarning): string[] {
  const cause = sentence(message.replace(/; (?:set the option|install) .*/, ""));
  if (!needs) {
    const isDamaged = message.startsWith("its name says");
    return [
      cause,
      isDamaged ? "Get another copy, or check its name." : "Convert it to one of the types under Formats.",
    ];
  }
  const isOption = /^\w+\.\w+$/.test(needs);
  return [
    cause,
    isOption ? `Start the server with --option ${needs}=true.` : `Run npm install ${needs} beside the server.`,
  ];
}

function whyNoText({ type, embedded, picture, isPictureLeftOut, html }: InspectedDocument, ocrStep: string): string {
  if (isPictureLeftOut) return "This picture is too large to show here. Download it from the list.";
  if (type.startsWith("image/") && !picture) return `Browsers cannot show this kind of picture. ${ocrStep}`;
  if (picture)
    return type.includes("svg") ? "" : `This is a picture, and any text in it is not stored as text. ${ocrStep}`;
  if (/^(?:audio|video)\//.test(type)) return "Only the metadata of sound and video is read.";
  if (html.includes("<img")) return "";
  return embedded.length > 0
    ? "It has no text of its own. Choose one of the files in it."
    : "It was read whole, and holds no text.";
}

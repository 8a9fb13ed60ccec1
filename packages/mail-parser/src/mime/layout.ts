import { limitError, type ParseContext } from "@quern/core";
import { isPictureOfPlainBody } from "../picture-body.js";
import type { Part } from "./part.js";

/** A leaf of the MIME tree, and what it is to the message. */
export interface Piece {
  readonly part: Part;
  /** A resource is what an HTML body refers to, such as a picture. */
  readonly role: "body" | "resource" | "attachment";
}

/** What a mail reader shows in place. Reports on delivery are blocks of fields. */
const BODY_TYPE =
  /^(text\/(plain|html|enriched|richtext|rfc822-headers)|message\/(global-)?(delivery-status|disposition-notification|feedback-report))$/;
/** Further copies of an HTML body, for Apple's watch and for Gmail. */
const FOR_ONE_READER = /^text\/(watch|x-amp)-html$/;
const DEEPEST_FOR_THE_STACK = 1000;

/** The leaves of a message in reading order, with only one of each set of alternative bodies. */
export function layOut(part: Part, context: ParseContext): Piece[] {
  if (!part.isMultipart) return [{ part, role: roleOf(part) }];
  if (part.depth >= Math.min(DEEPEST_FOR_THE_STACK, context.limits.elementDepth)) {
    context.recover(limitError("elementDepth", { ...context.limits, elementDepth: part.depth }));
    return [];
  }
  context.check();
  const { parts, isComplete } = part.split();
  if (parts.length === 0) {
    context.warn("CORRUPT", `a ${part.type} part has no boundaries, so it was read as plain text`);
    return [{ part, role: "body" }];
  }
  if (!isComplete) context.warn("CORRUPT", `a ${part.type} part has no closing boundary; the message may be cut short`);
  const branches = parts.map((child) => layOut(child, context));
  if (part.type === "multipart/alternative") return chooseAlternative(branches);
  if (part.type !== "multipart/related") return branches.flat();

  const start = part.parameters.get("start")?.replace(/^<|>$/g, "");
  const root = Math.max(
    0,
    parts.findIndex((child) => start !== undefined && child.contentId === start),
  );
  return [...(branches[root] ?? []).map(asRoot), ...branches.toSpliced(root, 1).flat().map(asResource)];
}

function roleOf(part: Part): Piece["role"] {
  if (part.isAttachment) return "attachment";
  if (BODY_TYPE.test(part.type) && (!part.fileName || part.depth === 0)) return "body";
  return part.contentId && part.type.startsWith("image/") ? "resource" : "attachment";
}

function asRoot(piece: Piece): Piece {
  return piece.part.type === "text/html" && !piece.part.isAttachment ? { ...piece, role: "body" } : piece;
}

/** What nothing can refer to stays what it was. */
function asResource(piece: Piece): Piece {
  const { part } = piece;
  const hasAddress = part.contentId !== undefined || part.headers.get("content-location") !== undefined;
  return hasAddress && (!part.isAttachment || part.type.startsWith("image/")) ? { part, role: "resource" } : piece;
}

/**
 * HTML if there is any, else the last body; both if the HTML is only a picture. What the other branches hold besides a
 * body, such as an invitation, stays.
 */
function chooseAlternative(branches: readonly Piece[][]): Piece[] {
  const hasBody = (type: RegExp) => (branch: readonly Piece[]) =>
    branch.some(({ part, role }) => role === "body" && type.test(part.type) && !isBlank(part));
  const chosen =
    branches.findLast(hasBody(/html/)) ?? branches.findLast(hasBody(/plain/)) ?? branches.findLast(hasBody(/./));
  const plain = branches.findLast((branch) => branch !== chosen && hasBody(/plain/)(branch));
  const needsPlain = chosen && plain && isPictureOfPlainBody(bodyText(chosen), () => bodyText(plain));
  const shown = needsPlain ? [plain, chosen] : [chosen ?? []];
  const others = branches.filter((branch) => !shown.includes(branch)).flat();
  return [...shown.flat(), ...others.filter(({ role, part }) => role !== "body" && !FOR_ONE_READER.test(part.type))];
}

function bodyText(branch: readonly Piece[]): string {
  return branch.map(({ part, role }) => (role === "body" ? part.content().toString("latin1") : "")).join("");
}

const LONGEST_BLANK = 16 * 1024;
const NOT_SHOWN = /<(style|title)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)|<(?!img)[^<>]*>|&nbsp;/gis;

function isBlank(part: Part): boolean {
  if (part.size > LONGEST_BLANK) return false;
  const text = part.content().toString("latin1");
  return (part.type === "text/html" ? text.replace(NOT_SHOWN, "") : text).trim() === "";
}

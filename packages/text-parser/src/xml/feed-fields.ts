import type { XmlElement, XmlNode } from "@quern/toolkit/xml";
import { decodeHTML } from "entities/decode";

const TAG = /<\/?[a-z][^<>]*>/gi;
const ATOM = /^http:\/\/(www\.w3\.org\/2005\/Atom|purl\.org\/atom\/ns#)$/;

/** The first of the named fields that has content, in the item's own namespace or else in any. */
export function fieldOf(item: XmlElement, ...names: readonly string[]): XmlElement | undefined {
  const fields = item.elements().filter((field) => field.text.trim() !== "");
  fields.sort((a, b) => Number(b.uri === item.uri) - Number(a.uri === item.uri));
  return names.map((name) => fields.find((field) => field.local === name)).find(Boolean);
}

export function addressOf(item: XmlElement): string | undefined {
  const links = item.elements().filter((field) => field.local === "link");
  const link = links.find((each) => (each.attr("rel") ?? "alternate") === "alternate");
  return link?.attr("href") ?? link?.text.trim();
}

/** A field as one line, without the markup that it may hold. */
export function plainTextOf(field: XmlElement | undefined): string {
  if (!field) return "";
  const text = fieldOf(field, "name")?.text ?? (field.text || (field.attr("term") ?? ""));
  // RSS does not say whether a title is HTML; one with an end tag or an entity in it is.
  const isHtml = ATOM.test(field.uri) ? holdsEscapedHtml(field) : /<\/\w+>|<br\b|&#?\w+;/.test(text);
  return (isHtml ? decodeHTML(text.replace(TAG, " ")) : text).replace(/\s+/g, " ").trim();
}

/** A field as HTML, whether it holds that escaped, as XHTML elements, or only plain text (RFC 4287, 3.1). */
export function htmlOf(field: XmlElement): string {
  if (field.elements().length > 0) return field.children.map(serialize).join("");
  return holdsEscapedHtml(field) ? field.text : escapeMarkup(field.text);
}

function holdsEscapedHtml(field: XmlElement): boolean {
  return !ATOM.test(field.uri) || /^(text\/)?html$/.test(field.attr("type") ?? "");
}

function serialize(node: XmlNode): string {
  if (typeof node === "string") return escapeMarkup(node);
  const attributes = node.attributes().map(({ local, value }) => ` ${local}="${escapeMarkup(value)}"`);
  const end = node.local === "br" ? "" : `</${node.local}>`;
  return `<${node.local}${attributes.join("")}>${node.children.map(serialize).join("")}${end}`;
}

function escapeMarkup(text: string): string {
  return text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

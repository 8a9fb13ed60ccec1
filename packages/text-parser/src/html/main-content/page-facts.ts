import { ARTICLE_TYPE, readLinkedData } from "../linked-data.js";
import { scriptKindOf } from "../scripts.js";
import type { TreeEvent } from "../tree-events.js";

/** What a page declares about itself. */
export interface PageFacts {
  readonly kind: "article" | "discussion" | "listing" | undefined;
  /** Of the page's own address, without `www`. */
  readonly host: string | undefined;
  /** As `comparable` gives them. */
  readonly titles: readonly string[];
}

const DISCUSSION_TYPE = /(?:DiscussionForumPosting|QAPage|Question)$/;
const LISTING_TYPE = /(?:CollectionPage|SearchResultsPage|OfferCatalog)$|^product/i;
const MAX_TITLES = 8;

export function readPageFacts(events: readonly TreeEvent[]): PageFacts {
  let host: string | undefined;
  const types: string[] = [];
  const titles: (string | undefined)[] = [];
  for (const [at, { kind, name, attributes }] of events.entries()) {
    if (kind !== "open" && kind !== "leaf") continue;
    const type = attributes.get("itemtype");
    if (type) types.push(type);
    if (name === "link" && attributes.get("rel") === "canonical") host ??= hostOf(attributes.get("href"));
    else if (name === "title") titles.push(events[at + 1]?.text);
    else if (name === "script" && scriptKindOf(attributes) === "linked-data") {
      const data = readLinkedData(events[at + 1]?.text ?? "");
      for (const each of data.types) types.push(each);
      titles.push(data.title);
    } else if (name === "meta") {
      const [key, value] = [attributes.get("property") ?? attributes.get("name"), attributes.get("content")];
      if (key === "og:title") titles.push(value);
      else if (key === "og:url") host ??= hostOf(value);
      else if (key === "og:type") types.push(value?.toLowerCase() === "article" ? "Article" : (value ?? ""));
      else if (key === "article:published_time") types.push("Article");
    }
  }
  const has = (pattern: RegExp): boolean => types.some((type) => pattern.test(type));
  return {
    host,
    kind: has(DISCUSSION_TYPE)
      ? "discussion"
      : has(ARTICLE_TYPE)
        ? "article"
        : has(LISTING_TYPE)
          ? "listing"
          : undefined,
    titles: titles.slice(0, MAX_TITLES).flatMap((title) => (title && comparable(title)) || []),
  };
}

export function hostOf(address: string | undefined): string | undefined {
  return /^(?:https?:)?\/\/(?:www\.)?([^/?#:]+)/i.exec(address ?? "")?.[1]?.toLowerCase();
}

/** Only the letters and digits, in lower case. */
export function comparable(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

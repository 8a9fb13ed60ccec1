import { Keys, type Metadata } from "@quern/core";
import { addDublinCore } from "../xml/dublin-core.js";
import { COLLAPSIBLE } from "./flow-writer.js";
import { readLinkedData } from "./linked-data.js";
import type { TagAttributes } from "./tag-reader.js";

/** The standard keys that a `meta` name also fills, unless the page states them in Dublin Core. */
const STANDARD_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ["author", [Keys.creator.name]],
  ["description", [Keys.description.name]],
  ["keywords", [Keys.subject.name, "meta:keyword"]],
  ["subject", [Keys.subject.name]],
  ["generator", [Keys.creatorTool.name]],
  ["copyright", [Keys.rights.name]],
  ["content-language", [Keys.language.name]],
]);
/** Names that stand in for a Dublin Core term when nothing else gives it. */
const STAND_INS: ReadonlyMap<string, string> = new Map([
  ["title", "title"],
  ["og:title", "title"],
  ["og:description", "description"],
  ["article:published_time", "created"],
  ["article:modified_time", "modified"],
  ["datepublished", "created"],
  ["datemodified", "modified"],
  ["date", "created"],
  ["created", "created"],
  ["changed", "modified"],
  ["twitter:title", "title"],
  ["article:author", "creator"],
  ["og:site_name", "publisher"],
]);
const POSITION = /^(-?\d+(?:\.\d+)?)[\s,;]+(-?\d+(?:\.\d+)?)$/;
const NAMING = ["name", "property", "http-equiv", "itemprop"];

/** A page's title, language and `meta` tags, under the keys that Tika gives them. */
export class PageMetadata {
  readonly #metadata: Metadata;
  readonly #standIns = new Map<string, readonly string[]>();
  #hasTitle = false;
  /** The values under each key that a tag has added to. A paper may name thousands of authors. */
  readonly #values = new Map<string, Set<string>>();

  constructor(metadata: Metadata) {
    this.#metadata = metadata;
  }

  setTitle(text: string): void {
    const title = text.replace(COLLAPSIBLE, " ").trim();
    if (this.#hasTitle || !title) return;
    this.#hasTitle = true;
    this.#metadata.set(Keys.title, title);
  }

  setLanguage(language: string | undefined): void {
    if (language?.trim()) this.#metadata.set("Content-Language", language.trim()).set(Keys.language, language.trim());
  }

  addMeta(attributes: TagAttributes): void {
    const name = NAMING.map((each) => attributes.get(each)?.trim()).find(Boolean);
    const value = attributes.get("content")?.trim();
    if (!name || !value) return;
    const metadata = this.#metadata;
    const lower = name.toLowerCase();
    if (lower === "content-type") metadata.set("Content-Type-Hint", value);
    else if (lower === "content-encoding") metadata.add(`custom:${name}`, value);
    else if (!/^dc(terms)?:/.test(name) && this.#isNew(name, value)) metadata.addFromDocument(name, value);

    for (const key of STANDARD_KEYS.get(lower) ?? []) if (this.#isNew(key, value)) metadata.add(key, value);
    const term = /^dc(?:terms)?[.:](?:date\.)?(\w+)$/.exec(lower)?.[1];
    if (term && term !== "title") {
      addDublinCore(metadata, term, value);
      if (metadata.getAll(`dc:${term}`).at(-1) === value) this.#isNew(`dc:${term}`, value);
    }
    const standIn = term === "title" ? term : STAND_INS.get(lower);
    if (standIn) this.#offer(standIn, value);
    const position = lower === "icbm" || lower === "geo.position" ? POSITION.exec(value) : null;
    if (position) metadata.set("geo:lat", position[1]).set("geo:long", position[2]);
  }

  addLinkedData(json: string): void {
    const { title, authors, published, modified, site } = readLinkedData(json);
    this.#offer("title", title);
    this.#offer("creator", ...authors);
    this.#offer("created", published);
    this.#offer("modified", modified);
    this.#offer("publisher", site);
  }

  /** The first offer for a term counts. An address, such as that of an author's profile, is no name. */
  #offer(term: string, ...offered: (string | undefined)[]): void {
    const values = offered.flatMap((value) => (value && !/^https?:\/\/\S+$/.test(value) ? value : []));
    if (values.length > 0 && !this.#standIns.has(term)) this.#standIns.set(term, values);
  }

  #isNew(key: string, value: string): boolean {
    const values = this.#values.get(key) ?? new Set(this.#metadata.getAll(key));
    this.#values.set(key, values);
    return values.size < values.add(value).size;
  }

  /** Call before the first content and at the end. */
  fillGaps(): void {
    for (const [term, values] of this.#standIns) {
      if (!this.#metadata.has(`dc:${term}`) && !this.#metadata.has(`dcterms:${term}`))
        for (const value of values) addDublinCore(this.#metadata, term, value);
    }
  }
}

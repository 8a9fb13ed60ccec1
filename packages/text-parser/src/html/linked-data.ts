import { decodeHTML } from "entities";

/** What a page says of itself in schema.org's terms. */
export interface LinkedData {
  /** Of the things at the top of the page's data, such as `NewsArticle`. */
  readonly types: readonly string[];
  readonly title?: string | undefined;
  readonly authors: readonly string[];
  readonly published?: string | undefined;
  readonly modified?: string | undefined;
  readonly site?: string | undefined;
}

type Thing = Readonly<Record<string, unknown>>;

export const ARTICLE_TYPE = /(?:Article|BlogPosting|Report|Review)$/;
const OTHER_WORK_TYPE = /(?:Page|Posting|Recipe|HowTo)$/;
const MAX_AUTHORS = 100;

/** Reads one `script` of JSON-LD. Data that is no JSON says nothing, as it does to a browser. */
export function readLinkedData(json: string): LinkedData {
  const things = thingsIn(parse(json)).flatMap((thing) => [thing, ...thingsIn(thing["@graph"])]);
  const byId = new Map(things.map((thing) => [thing["@id"], thing]));
  const ofType = (type: RegExp): Thing | undefined => things.find((thing) => typesOf(thing).some((t) => type.test(t)));
  const nameOf = (value: unknown): string | undefined =>
    isThing(value) ? textOf(value.name ?? (value["@id"] && byId.get(value["@id"])?.name)) : textOf(value);
  const work = ofType(ARTICLE_TYPE) ?? ofType(OTHER_WORK_TYPE) ?? {};
  return {
    types: things.flatMap(typesOf),
    title: textOf(work.headline ?? work.name),
    authors: [work.author]
      .flat()
      .slice(0, MAX_AUTHORS)
      .flatMap((author) => nameOf(author) ?? []),
    published: textOf(work.datePublished ?? work.dateCreated),
    modified: textOf(work.dateModified),
    site: nameOf(ofType(/^WebSite$/)) ?? nameOf(work.publisher),
  };
}

function parse(json: string): unknown {
  try {
    // Pages often leave raw line ends in strings, or wrap the data for XML.
    return JSON.parse(json.replace(/<!\[CDATA\[|\]\]>/g, "").replace(/[\t\n]/g, " "));
  } catch {
    return undefined;
  }
}

function isThing(value: unknown): value is Thing {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function thingsIn(value: unknown): Thing[] {
  return [value].flat().filter(isThing);
}

function typesOf(thing: Thing): string[] {
  return [thing["@type"]].flat().filter((type) => typeof type === "string");
}

function textOf(value: unknown): string | undefined {
  return (typeof value === "string" && decodeHTML(value).trim()) || undefined;
}

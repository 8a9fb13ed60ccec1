import { QuernError } from "@quern/core";
import { describe, type IndexClient } from "./index-client.js";

/** Lucene refuses a term of more than 32,766 bytes, and a character may take four. */
const keyword = { type: "keyword", ignore_above: 8191 };
const text = { type: "text" };
const date = { type: "date", ignore_malformed: true };
const storedOnly = { type: "object", enabled: false };

/** The fields of a record, as docs/search-index.md describes them. */
const PROPERTIES = {
  source: keyword,
  id: keyword,
  path: keyword,
  part: { type: "integer" },
  name: { ...text, fields: { keyword } },
  type: keyword,
  title: text,
  authors: { ...text, fields: { keyword } },
  created: date,
  modified: date,
  language: keyword,
  text,
  headings: text,
  pages: { type: "integer" },
  places: storedOnly,
  metadata: { type: "keyword", ignore_above: 1024 },
  quern: storedOnly,
};

interface Mapping {
  readonly dynamic?: string | boolean;
  readonly properties?: Readonly<Record<string, { readonly type?: string; readonly index?: boolean }>>;
}

/** Undefined if there is no such index. Empty if the user may not see it. */
export async function readMapping(client: IndexClient): Promise<Mapping | undefined> {
  const { error, ...indexes } = await client.patiently(() =>
    client.send<object>("GET", `${client.index}/_mapping`, { tolerate: [403, 404] }),
  );
  if (error?.type === "index_not_found_exception") return undefined;
  return (Object.values(indexes)[0] as { mappings?: Mapping } | undefined)?.mappings ?? {};
}

/** Creates the index, or gives one that is there the fields for which it would otherwise guess a type. */
export async function prepareIndex(client: IndexClient): Promise<void> {
  const mapping = await readMapping(client);
  if (!mapping) {
    const body = { mappings: { dynamic: false, properties: PROPERTIES } };
    const { error } = await client.patiently(() => client.send("PUT", client.index, { body, tolerate: [400] }));
    // Another process of the run may have been first.
    if (error && error.type !== "resource_already_exists_exception")
      throw new QuernError("CONFIG", `cannot create the index: ${describe(error)}`);
    return;
  }
  const missing = Object.entries(PROPERTIES).filter(([name]) => !mapping.properties?.[name]);
  if (missing.length === 0 || String(mapping.dynamic) === "false") return;
  if (mapping.dynamic === "strict") {
    const names = missing.map(([name]) => name).join(", ");
    if (mapping.properties?.quern) return;
    throw new QuernError("CONFIG", `the index has a strict mapping; add the fields that a record may have: ${names}`);
  }
  const body = { properties: Object.fromEntries(missing) };
  await client.patiently(() => client.send("PUT", `${client.index}/_mapping`, { body, tolerate: [403] }));
}

/** Finds the first record of each document from `source`, and where the mapping does not allow that, more. */
export function firstRecordsQuery({ properties = {} }: Mapping, source: string): object {
  const isSearchable = (name: "source" | "part"): boolean =>
    properties[name]?.type === PROPERTIES[name].type && properties[name].index !== false;
  const terms = Object.entries({ source, part: 0 }).filter(([name]) => isSearchable(name as "source" | "part"));
  return { bool: { filter: terms.map(([name, value]) => ({ term: { [name]: value } })) } };
}

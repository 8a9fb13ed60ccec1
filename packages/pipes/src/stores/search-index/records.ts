// From an output to the records of an index.
import type { TikaRecord } from "@quern/core/tika";
import type { Output } from "../../contracts.js";
import { objectsIn } from "./json-array.js";

const PARSE_AT_ONCE_BYTES = 2 ** 20;

/** For each field, its keys in Tika 3 and 4. */
const KEYS = {
  text: ["X-TIKA:content", "tk:content"],
  path: ["X-TIKA:embedded_resource_path", "tk:embedded-resource-path"],
  name: ["resourceName", "tk:resource-name"],
  language: ["X-TIKA:detected_language", "tk:detected-language", "dc:language"],
} as const;

function fieldsOfDocument(record: TikaRecord): object {
  const first = (...keys: readonly string[]): string | undefined => keys.flatMap((key) => record[key] ?? [])[0];
  const name = first(...KEYS.name);
  return {
    path: first(...KEYS.path) ?? "",
    ...(name && { name }),
    type: first("Content-Type")?.split(";")[0],
    title: first("dc:title"),
    authors: [record["dc:creator"] ?? []].flat(),
    created: first("dcterms:created"),
    modified: first("dcterms:modified"),
    language: first(...KEYS.language),
    text: first(...KEYS.text) ?? "",
    // Documents choose their own keys, so a field for each would grow without bound.
    metadata: Object.entries(record).flatMap(([key, values]) =>
      KEYS.text.some((each) => each === key) ? [] : [values].flat().map((value) => `${key}=${value}`),
    ),
  };
}

export interface Records {
  /** At least 1: a document without text gets an empty record, which holds its stamp. */
  readonly count: number;
  /** A few at a time. */
  groups(): AsyncIterable<object[]> | Iterable<object[]>;
}

export async function recordsOf(output: Output): Promise<Records> {
  const { id, source } = output;
  // Half a surrogate pair, as from a name that is not UTF-8, is no text to the engine.
  const shown = id.replace(/\p{Cs}/gu, "\ufffd");
  const common = { source, id: shown, name: shown.slice(shown.lastIndexOf("/") + 1) };
  const recordOf = (element: object): object => ({
    ...common,
    ...(output.kind === "records" ? fieldsOfDocument(element as TikaRecord) : element),
  });
  if (output.size <= PARSE_AT_ONCE_BYTES) {
    const chunks: Uint8Array[] = [];
    for await (const chunk of output.chunks()) chunks.push(chunk);
    const elements: object[] = JSON.parse(Buffer.concat(chunks).toString());
    const records = elements.length > 0 ? elements.map(recordOf) : [{ ...common, path: "", text: "" }];
    return { count: records.length, groups: () => [records] };
  }
  let count = 0;
  for await (const found of objectsIn(output)) count += found.length;
  return {
    count,
    async *groups() {
      for await (const found of objectsIn(output)) yield found.map((json) => recordOf(JSON.parse(json.toString())));
    },
  };
}

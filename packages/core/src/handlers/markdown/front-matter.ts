import { Keys } from "../../metadata/keys.js";
import type { Metadata } from "../../metadata/metadata.js";

/** Each field, under the name that static site generators and note-taking programs use, and its key. */
const FIELDS = Object.entries({
  title: Keys.title.name,
  author: Keys.creator.name,
  from: "Message-From",
  to: "Message-To",
  cc: "Message-Cc",
  date: Keys.created.name,
  modified: Keys.modified.name,
  description: Keys.description.name,
  keywords: Keys.subject.name,
  language: Keys.language.name,
  publisher: Keys.publisher.name,
  type: Keys.contentType.name,
  source: Keys.resourceName.name,
});
/**
 * What JSON leaves as it is, but YAML forbids or may take for a line's end; and the start of a tag or a link, which a
 * reader that knows no front matter would render. The bracket before a mail address starts neither.
 */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|<(?![\w.+-]+@[\w.-]+>)|(?<=\])[(:[]/g;

/** The lines of a YAML header. Each value is a JSON string or a list of them, which YAML reads alike. */
export function frontMatterOf(metadata: Metadata): string[] {
  const lines = FIELDS.flatMap(([field, key]) => {
    const values = metadata.getAll(key).filter(Boolean).map(quoted);
    if (values.length === 0) return [];
    return `${field}: ${values.length === 1 ? values[0] : `[${values.join(", ")}]`}`;
  });
  return ["---", ...lines, "---"];
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

// Embedded files (7.11.4), which also make up a portfolio (12.3.5).
import { attempt, Keys, Metadata, type ParseContext, type XhtmlWriter } from "@quern/core";
import { Dict, type Stream } from "../syntax/objects.js";
import { dateAt, textAt, textOf } from "../syntax/text-string.js";
import { treeEntries } from "../syntax/trees.js";
import type { ObjectStore } from "../xref/object-store.js";

/** Print settings, job tickets and colour profiles, which Distiller and prepress programs attach by themselves. */
const PRODUCTION_FILE = /\.(?:joboptions|jdf|icc|icm)$/i;
/** The entries for a file's name and for its bytes, best first. The last three are for single systems. */
const VARIANTS = ["UF", "F", "Unix", "Mac", "DOS"];

/** Hands over each embedded file once, however many places name it. */
export class Attachments {
  readonly #store: ObjectStore;
  readonly #context: ParseContext;
  readonly #out: XhtmlWriter;
  readonly #done = new Set<number>();

  constructor(store: ObjectStore, context: ParseContext, out: XhtmlWriter) {
    this.#store = store;
    this.#context = context;
    this.#out = out;
  }

  /** Those that the catalog names. */
  async embedAll(catalog: Dict): Promise<void> {
    if (!this.#context.wantsEmbedded) return;
    const { host } = this.#store;
    const named = attempt(host, "attachments", () => [
      ...treeEntries(catalog.dict("Names")?.dict("EmbeddedFiles"), "Names"),
    ]);
    for (const [key, value] of [...(named ?? []), ...catalog.items("AF").map((file) => [null, file] as const)]) {
      const file = attempt(host, "attachments", () => this.#store.resolve(value));
      if (file instanceof Dict) await this.embed(file, textOf(key));
    }
  }

  /** `file` is a file specification. One that only names a file outside the document is passed over. */
  async embed(file: Dict, key?: string): Promise<void> {
    if (!this.#context.wantsEmbedded) return;
    for (const variant of VARIANTS) {
      const document = attempt(this.#store.host, "attachments", () => {
        const stream = file.dict("EF")?.stream(variant);
        if (!stream && file.dict("EF")?.has(variant))
          this.#store.host.repaired("an attachment's bytes are missing", "it was left out");
        if (!stream || this.#done.has(stream.start)) return undefined;
        this.#done.add(stream.start);
        const names = [variant === "F" ? "UF" : variant, ...VARIANTS].map((each) => textAt(file, each));
        const name = names.find(Boolean) ?? key;
        return {
          source: () => this.#store.access(stream),
          name,
          role: PRODUCTION_FILE.test(name ?? "") ? ("METADATA" as const) : undefined,
          type: stream.name("Subtype"),
          metadata: describe(file, stream),
        };
      });
      if (document) await this.#context.embed(document, this.#out);
    }
  }
}

function describe(file: Dict, stream: Stream): Metadata {
  const parameters = stream.dict("Params");
  return new Metadata()
    .set("pdf:embeddedFileDescription", textAt(file, "Desc"))
    .set("pdf:associatedFileRelationship", file.name("AFRelationship"))
    .set(Keys.created, dateAt(parameters, "CreationDate"))
    .set(Keys.modified, dateAt(parameters, "ModDate"));
}

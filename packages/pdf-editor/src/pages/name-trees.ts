// The name dictionary (7.7.4): destinations, attachments, scripts and the rest.
import { type Dict, encodeText, latin1, textOf, treeEntries, type Value } from "@quern/pdf-parser/internal/objects";
import { dictOf, type Entries, unlessEmpty } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import type { Destinations } from "./destinations.js";
import { DistinctNames } from "./distinct-names.js";
import type { Collector, Excerpt } from "./source-document.js";
import { writeNameTree } from "./tree-writer.js";

/** The other trees hold pages, or what belongs to single pages. */
const OF_THE_WHOLE_DOCUMENT: ReadonlySet<string> = new Set(["EmbeddedFiles", "JavaScript"]);

export class NameTrees implements Collector {
  readonly #trees = new Map<string, { names: DistinctNames; entries: Map<string, Value> }>();
  readonly #fileNames = new DistinctNames();
  readonly #associatedFiles: Value[] = [];

  constructor(
    readonly writer: FileWriter,
    readonly destinations: Destinations,
  ) {}

  add({ source: { pdf }, copier, isWhole, isRepeat }: Excerpt): void {
    if (isRepeat) return;
    const roots = pdf.catalog.dict("Names");
    // Only a name that an earlier input has brought is changed.
    const ownFileNames = new Set<string>();
    for (const kind of roots?.entries.keys() ?? []) {
      if (kind === "Dests" || !(isWhole || OF_THE_WHOLE_DOCUMENT.has(kind))) continue;
      const tree = this.#trees.get(kind) ?? { names: new DistinctNames(), entries: new Map() };
      this.#trees.set(kind, tree);
      for (const [key, value] of treeEntries(roots?.dict(kind), "Names")) {
        const file = kind === "EmbeddedFiles" ? pdf.dictAt(value) : undefined;
        const copy = copier.copy(file ? copier.replace(file, this.#distinctName(file, ownFileNames)) : value);
        const name = key instanceof Uint8Array ? latin1(key) : String(key);
        if (copy !== null) tree.entries.set(tree.names.claimBytes(name), copy);
      }
    }
    for (const file of copier.copyAll(pdf.catalog.items("AF"))) this.#associatedFiles.push(file);
  }

  finish(): Entries {
    const trees = Array.from(this.#trees, ([kind, { entries }]) => [kind, entries] as const);
    const names = dictOf(
      [...trees, ["Dests", this.destinations.entries] as const].map(
        ([kind, entries]) => [kind, writeNameTree(this.writer, entries) ?? null] as const,
      ),
    );
    return { Names: names.entries.size > 0 ? names : undefined, AF: unlessEmpty(this.#associatedFiles) };
  }

  /** Viewers show and save an attachment under the name in its file specification (7.11.3). */
  #distinctName(file: Dict, ownNames: Set<string>): Entries {
    const name = textOf(file.get("UF")) ?? textOf(file.get("F"));
    if (name === undefined || ownNames.has(name)) return {};
    const distinct = this.#fileNames.claim(name, (suffix) => name.replace(/(?=\.[^.]*$)|$/, suffix));
    ownNames.add(distinct);
    return distinct === name ? {} : { F: encodeText(distinct), UF: encodeText(distinct) };
  }
}

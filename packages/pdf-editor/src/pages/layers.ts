// Optional content (8.11.4). A layer that is not listed, or not switched off, shows.
import { type Dict, Ref, type Value } from "@quern/pdf-parser/internal/objects";
import { addTo, changed, dictOf, type Entries } from "../objects/values.js";
import type { Collector, Excerpt } from "./source-document.js";

const LISTS = ["OFF", "Order", "RBGroups", "Locked", "AS"];

export class Layers implements Collector {
  /** The properties and the default configuration of the first input that has layers. */
  #first: { properties: Dict; configuration: Dict } | undefined;
  readonly #groups: Value[] = [];
  readonly #lists = new Map<string, Value[]>();

  add({ source, copier, isRepeat }: Excerpt): void {
    const properties = source.pdf.catalog.dict("OCProperties");
    if (!properties || isRepeat) return;
    const groups = properties.items("OCGs");
    const configuration = switchedOnByDefault(properties.dict("D") ?? dictOf({}), groups);
    this.#first ??= {
      properties: copier.copyDict(changed(properties, { D: null, OCGs: null })),
      configuration: copier.copyDict(changed(configuration, Object.fromEntries(LISTS.map((key) => [key, null])))),
    };
    for (const group of copier.copyAll(groups)) this.#groups.push(group);
    for (const key of LISTS) for (const item of copier.copyAll(configuration.items(key))) addTo(this.#lists, key, item);
  }

  finish(): Entries {
    if (!this.#first) return {};
    const D = changed(this.#first.configuration, Object.fromEntries(this.#lists));
    return { OCProperties: changed(this.#first.properties, { OCGs: this.#groups, D }) };
  }
}

/** The same states, said only by /OFF, so that the configurations of several files can be joined. */
function switchedOnByDefault(configuration: Dict, groups: readonly Value[]): Dict {
  const numberOf = (group: Value): unknown => (group instanceof Ref ? group.number : group);
  const on = new Set(configuration.items("ON").map(numberOf));
  const isOff = configuration.name("BaseState") === "OFF";
  const OFF = isOff ? groups.filter((group) => !on.has(numberOf(group))) : configuration.items("OFF");
  return changed(configuration, { BaseState: null, ON: null, OFF });
}

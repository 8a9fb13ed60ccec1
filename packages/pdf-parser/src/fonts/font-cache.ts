import { WorkCost } from "@quern/core";
import { RecentCache } from "@quern/pages/recent-cache";
import { Dict, EMPTY_DICT, Ref, type Value } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import type { CMap } from "./cmap.js";
import { CompositeFont, loadCMap } from "./composite-font.js";
import { Font } from "./font.js";
import { SimpleFont } from "./simple-font.js";

const CACHED_FONTS = 256;

/** A document's fonts, each decoded once while it is in use. */
export class FontCache {
  readonly #store: ObjectStore;
  readonly #fonts = new RecentCache<number | Dict, Font>(CACHED_FONTS);

  constructor(store: ObjectStore) {
    this.#store = store;
  }

  /** The font that an entry of a resource dictionary holds or refers to. */
  get(entry: Value | undefined): Font | undefined {
    const key = entry instanceof Ref ? entry.number : entry instanceof Dict ? entry : undefined;
    if (key === undefined) return undefined;
    const known = this.#fonts.get(key);
    if (known) return known;
    const dict = this.#store.resolve(entry);
    return dict instanceof Dict ? this.#fonts.set(key, this.#load(dict)) : undefined;
  }

  /** What viewers use for a font that is missing: Helvetica. */
  get substitute(): Font {
    return this.get(EMPTY_DICT) as Font;
  }

  #load(dict: Dict): Font {
    this.#store.host.countWork(WorkCost.part);
    const isComposite = dict.name("Subtype") === "Type0" || dict.has("DescendantFonts");
    const kind = isComposite ? new CompositeFont(dict, this.#store) : new SimpleFont(dict, this.#store);
    let toUnicode: CMap | undefined;
    try {
      // A name is not allowed here, but writers put Identity-H for codes that are Unicode.
      const isUsable = dict.stream("ToUnicode") || dict.name("ToUnicode")?.startsWith("Identity");
      if (isUsable) toUnicode = loadCMap(dict.get("ToUnicode"), this.#store);
    } catch (error) {
      this.#store.host.recover(error, `font ${kind.style.name}`);
    }
    return new Font(kind, toUnicode);
  }
}

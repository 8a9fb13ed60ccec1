import { WorkCost } from "@quern/core";
import type { Box } from "@quern/pages/geometry";
import { RecentCache } from "@quern/pages/recent-cache";
import { FontCache } from "../fonts/font-cache.js";
import type { Dict, Stream } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import type { InlineImage } from "./inline-image.js";
import { type LinkArea, LinkFinder } from "./link-areas.js";
import type { Mark } from "./mark.js";
import { RuleCollector } from "./rule-collector.js";
import { SpanCollector } from "./span-collector.js";
import { SpanText } from "./span-text.js";

const CACHED_FORM_BYTES = 4 * 2 ** 20;
/** Most of a form is paths, which are skipped faster than objects are parsed. */
const FORM_BYTES_PER_STEP = 3;

/** What the pages of a document share. */
export class SharedContent {
  readonly fonts: FontCache;
  readonly text: SpanText;
  /** Decoded form XObjects by object number, since headers and logos come on every page. */
  readonly forms = new RecentCache<number, Uint8Array>(CACHED_FORM_BYTES, (bytes) => bytes.length + 1024);

  constructor(readonly store: ObjectStore) {
    this.fonts = new FontCache(store);
    this.text = new SpanText(store.host);
  }
}

export interface PlacedImage {
  readonly source: Stream | InlineImage;
  /** Where its named colour space is defined. */
  readonly resources: Dict;
  readonly box: Box;
  readonly mark: Mark | undefined;
}

/** All that is drawn on one page. */
export class PageCanvas {
  readonly text: SpanCollector;
  paths = new RuleCollector((rule) => this.text.addRule(rule));
  readonly images: PlacedImage[] = [];
  /** The object numbers of the forms being drawn, each inside the one before. */
  readonly openForms: number[] = [];
  /** Spans of this order or later are the values of fields. */
  firstValue = Infinity;

  /** `where` names the page in warnings. */
  constructor(
    readonly shared: SharedContent,
    readonly where: string,
    links: readonly LinkArea[],
  ) {
    this.text = new SpanCollector(shared.text, new LinkFinder(links, shared.store.host));
  }

  /** Forms that each draw the next twice are a bomb without any compression. */
  countForm(length: number): void {
    this.shared.store.host.countWork(WorkCost.heldObject + length / FORM_BYTES_PER_STEP);
  }

  /** Keeps the text that `draw` draws, and not its lines and fills. */
  keepOnlyText(draw: () => void): void {
    const { paths } = this;
    this.paths = new RuleCollector(() => {});
    try {
      draw();
    } finally {
      this.paths = paths;
    }
  }

  addImage(image: PlacedImage): void {
    this.shared.store.host.countWork(WorkCost.object);
    this.images.push(image);
  }
}

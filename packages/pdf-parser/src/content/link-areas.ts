import { type Box, rotation } from "@quern/pages/geometry";
import type { Setting } from "@quern/pages/span";
import type { Host } from "../host.js";

/** In ems: how far above the baseline the middle of a letter is. */
const MIDDLE = 0.3;
const NO_LINKS: readonly LinkArea[] = [];

export interface LinkArea {
  readonly box: Box;
  readonly target: string;
}

/** Tells which of a page's links, or of other named areas, a glyph is under. */
export class LinkFinder {
  /** Whether a link may cross the text of the latest setting. */
  isNear = false;
  readonly #links: readonly LinkArea[];
  readonly #host: Host;
  #near = NO_LINKS;

  constructor(links: readonly LinkArea[], host: Host) {
    this.#links = links;
    this.#host = host;
  }

  /** A finder of other areas. */
  of(areas: readonly LinkArea[]): LinkFinder {
    return new LinkFinder(areas, this.#host);
  }

  place(setting: Setting): void {
    if (this.#links.length === 0) return;
    this.#near = setting.angle === 0 ? this.#crossing(setting.baseline - MIDDLE * setting.size) : this.#links;
    this.isNear = this.#near.length > 0;
  }

  /** The target of the link over the glyph whose middle is `along` the line. */
  targetAt(setting: Setting, along: number): string | undefined {
    let x = along;
    let y = setting.vertical ? setting.baseline : setting.baseline - MIDDLE * setting.size;
    if (setting.angle !== 0) {
      const [cos, sin] = rotation(setting.angle);
      x = along * cos - y * sin;
      y = along * sin + y * cos;
    }
    this.#host.countWork(this.#near.length >> 1);
    for (const { box, target } of this.#near)
      if (box.left <= x && x <= box.right && box.top <= y && y <= box.bottom) return target;
    return undefined;
  }

  #crossing(y: number): readonly LinkArea[] {
    let near: LinkArea[] | undefined;
    for (const link of this.#links) {
      if (link.box.top > y || link.box.bottom < y) continue;
      near ??= [];
      near.push(link);
    }
    this.#host.countWork((this.#links.length >> 1) + (near?.length ?? 0));
    return near ?? NO_LINKS;
  }
}

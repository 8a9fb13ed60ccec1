import type { Limits } from "@quern/core";
import { Art, findData, recordsIn } from "@quern/office-art/records";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { readDrawing, type Shape, ShapeFlag } from "../office-art/shapes.js";
import { type Margins, type PageEntry, type Presentation, readMargins } from "./presentation.js";
import { extensionOf } from "./program-tags.js";
import { Ppt } from "./record-types.js";
import { type StoredText, TextType } from "./text-body.js";
import { readMasterBullets } from "./text-styles.js";

const SlideAtom = { master: 12, notes: 16, flags: 20 } as const;
const SHOWS_MASTER_SHAPES = 1;
const PAGE_TYPES: readonly number[] = [Ppt.slide, Ppt.notes, Ppt.mainMaster];

/** A slide, a notes page or a master. */
export class Page {
  readonly data: Uint8Array;
  readonly isCutShort: boolean;
  readonly masterId: number;
  readonly notesId: number;
  readonly showsMaster: boolean;
  readonly margins: Margins | undefined;
  /** Set by whoever finds it; a title master has a master of its own. */
  master: Page | undefined;
  readonly #bullets = new Map<number, readonly (boolean | undefined)[]>();

  constructor(
    readonly entry: PageEntry,
    presentation: Presentation,
  ) {
    const record = presentation.objects.get(entry.persistId);
    if (!record || !PAGE_TYPES.includes(record.type))
      throw corrupt("it is not where the presentation's directory says");
    this.data = record.data;
    this.isCutShort = record.isCutShort;
    const atom = findData(this.data, Ppt.slideAtom) ?? new Uint8Array(0);
    this.masterId = u32At(atom, SlideAtom.master);
    this.notesId = u32At(atom, SlideAtom.notes);
    this.showsMaster = (u16At(atom, SlideAtom.flags) & SHOWS_MASTER_SHAPES) !== 0;
    const shared = record.type === Ppt.notes ? presentation.notesMargins : presentation.slideMargins;
    this.margins = readMargins(findData(this.data, Ppt.headersFooters)) ?? shared;
  }

  shapes(limits: Limits): Shape[] {
    const shapes = readDrawing(findData(findData(this.data, Ppt.drawing), Art.drawing), limits);
    return shapes.filter(({ flags }) => !(flags & (ShapeFlag.deleted | ShapeFlag.background)));
  }

  /** A shape's text, which is its own or in the outline. */
  textOf({ clientTextbox, clientData }: Shape): StoredText | undefined {
    if (!clientTextbox) return undefined;
    const reference = findData(clientTextbox, Ppt.outlineTextRefAtom);
    if (reference) return this.entry.texts[u32At(reference, 0)];
    const numbering = findData(extensionOf(clientData, 9), Ppt.styleTextProp9Atom);
    return { records: recordsIn(clientTextbox), numbering };
  }

  /** Whether this master gives a bullet to a type of text. A level follows the one above it, and a half body the body. */
  hasBullet(textType: number, level: number): boolean | undefined {
    const levels = this.#bulletsOf(textType);
    if (textType <= TextType.other) return levels.slice(0, level + 1).findLast((each) => each !== undefined);
    return levels[level] ?? this.hasBullet(textType === TextType.centerTitle ? TextType.title : TextType.body, level);
  }

  #bulletsOf(textType: number): readonly (boolean | undefined)[] {
    let levels = this.#bullets.get(textType);
    if (!levels) {
      // Set first, so that a damaged style fails once.
      this.#bullets.set(textType, []);
      const atom = findData(this.data, Ppt.textMasterStyleAtom, textType);
      levels = atom ? readMasterBullets(atom, textType) : [];
      this.#bullets.set(textType, levels);
    }
    return levels;
  }
}

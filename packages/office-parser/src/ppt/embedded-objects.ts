import type { ParseContext } from "@quern/core";
import type { Inline } from "@quern/flow/blocks";
import type { EmbedQueue } from "@quern/flow/embed-queue";
import { inflateStated } from "@quern/office-art/blip";
import { allData, findData } from "@quern/office-art/records";
import { ifReadable } from "@quern/parts/readable";
import { corrupt, u32At } from "@quern/toolkit/bytes";
import { equationOfFile } from "../ole/equation-object.js";
import { namedByIcon } from "../ole/icon-label.js";
import { unwrapOleFile } from "../ole/ole-object.js";
import type { Presentation } from "./presentation.js";
import { stringOf } from "./program-tags.js";
import { Ppt } from "./record-types.js";

const ObjectAtom = { id: 8, persistId: 16 } as const;
const COMPRESSED = 1;
const PROGRAM_STRING = 2;

/** The OLE objects ([MS-PPT] 2.10.27) and sounds (2.4.16) of a presentation. */
export class EmbeddedObjects {
  readonly #presentation: Presentation;
  readonly #queue: EmbedQueue;
  readonly #context: ParseContext;
  readonly #persistIds = new Map<number, number>();
  readonly #equations = new Set<number>();

  constructor(presentation: Presentation, queue: EmbedQueue, context: ParseContext) {
    this.#presentation = presentation;
    this.#queue = queue;
    this.#context = context;
    for (const object of allData(findData(presentation.document, Ppt.objectList), Ppt.oleEmbed)) {
      const atom = findData(object, Ppt.oleObjectAtom);
      if (!atom) continue;
      const id = u32At(atom, ObjectAtom.id);
      this.#persistIds.set(id, u32At(atom, ObjectAtom.persistId));
      if (stringOf(object, PROGRAM_STRING).startsWith("Equation.")) this.#equations.add(id);
    }
  }

  /** `icon` gives the picture that stands for the object, which may tell its name. */
  queue(id: number, icon?: (context: ParseContext) => Uint8Array | undefined): void {
    const persistId = this.#persistIds.get(id);
    if (persistId)
      this.#queue.add(`object ${persistId}`, () =>
        namedByIcon(unwrapOleFile(this.#bytesOf(persistId)), icon?.(this.#context)),
      );
  }

  /** The equation in an object of Equation Editor or MathType. */
  equationOf(id: number): Inline | undefined {
    const persistId = this.#equations.has(id) ? this.#persistIds.get(id) : undefined;
    return persistId ? ifReadable(() => equationOfFile(this.#bytesOf(persistId))) : undefined;
  }

  queueRest(): void {
    for (const id of this.#persistIds.keys()) this.queue(id);
    const sounds = allData(findData(this.#presentation.document, Ppt.soundCollection), Ppt.sound);
    for (const [index, sound] of sounds.entries()) {
      const source = findData(sound, Ppt.soundData);
      this.#queue.add(`sound ${index + 1}`, () => source && { name: stringOf(sound, 0) || undefined, source });
    }
  }

  #bytesOf(persistId: number): Uint8Array {
    const record = this.#presentation.objects.get(persistId);
    if (record?.type !== Ppt.oleObjectStorage) throw corrupt("it is not where the presentation's directory says");
    const { data, instance } = record;
    return instance === COMPRESSED ? inflateStated(data.subarray(4), u32At(data, 0), this.#context, "an object") : data;
  }
}

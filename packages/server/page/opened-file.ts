import { dataUrlOf } from "./elements.js";
import type { InspectedDocument, Inspection } from "./inspection.js";
import { inspect, type OnProgress, type Submission } from "./requests.js";

const BROWSER_PICTURES = /^image\/(?:png|jpeg|gif|webp|avif|bmp|svg\+xml)(?:;|$)/;

export const withAllInside = (document: InspectedDocument): InspectedDocument[] => [
  document,
  ...document.embedded.flatMap(withAllInside),
];

/** A file that the user has given, and what is known of it. */
export class OpenedFile implements Submission {
  readonly file: File;
  readonly passwords: string[] = [];
  inspection: Inspection | undefined;
  /** Why there is no inspection. With neither, the file is waiting or being read. */
  problem: string | undefined;
  /** The documents that were inspected again for their own sake, by their ids. */
  readonly #completed = new Map<number, InspectedDocument>();

  constructor(file: File) {
    this.file = file;
  }

  async read(signal: AbortSignal, onProgress: OnProgress): Promise<void> {
    try {
      const inspection = await inspect(this, 0, signal, onProgress);
      const { type } = inspection.document;
      const picture = BROWSER_PICTURES.test(type) ? await dataUrlOf(new Blob([this.file], { type })) : undefined;
      this.#completed.clear();
      this.inspection = { ...inspection, document: { ...inspection.document, picture } };
    } catch (error) {
      this.problem = signal.aborted ? "Cancelled." : (error as Error).message;
    }
  }

  /** The fullest form of an embedded document that is at hand; undefined if `complete` could get a fuller one. */
  atHand(document: InspectedDocument): InspectedDocument | undefined {
    const lacksRoom = document.isCut || [document, ...document.embedded].some((each) => each.isPictureLeftOut);
    return document.id !== 0 && lacksRoom ? this.#completed.get(document.id) : document;
  }

  async complete(document: InspectedDocument, signal: AbortSignal, onProgress: OnProgress): Promise<InspectedDocument> {
    const { document: root } = await inspect(this, document.id, signal, onProgress);
    const completed = withAllInside(root).find(({ id }) => id === document.id) ?? document;
    this.#completed.set(document.id, completed);
    return completed;
  }
}

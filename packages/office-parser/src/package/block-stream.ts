import type { XmlElement, XmlHandler, XmlTag } from "@quern/toolkit/xml";

/** Gathers the outermost blocks of a body as trees, so that only a few are in memory at a time. */
export class BlockStream<Other = never> implements XmlHandler {
  /** False as long as nothing like a document has been seen. */
  hasStarted = false;
  readonly #containers: ReadonlySet<string>;
  protected readonly gathered: (XmlElement | Other | string)[] = [];

  /** `containers` are the elements that may hold the whole document. They are passed through. */
  constructor(containers: ReadonlySet<string>) {
    this.#containers = containers;
  }

  open(name: string, tag: XmlTag): void {
    if (this.#containers.has(name)) this.hasStarted = true;
    else tag.collect();
  }

  element(element: XmlElement): void {
    this.gathered.push(element);
  }

  close(name: string): void {
    this.gathered.push(name);
  }

  /** The blocks so far, and between them the names of the containers that have ended. */
  take(): (XmlElement | Other | string)[] {
    return this.gathered.splice(0);
  }
}

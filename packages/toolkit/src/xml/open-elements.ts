import { DEFAULT_LIMITS, type Limits, limitError, WorkCost } from "@quern/core";
import { corrupt } from "../bytes.js";
import { type AttributeSource, declareNamespaces, findAttribute, listAttributes } from "./attributes.js";
import type { XmlAttribute, XmlHandler, XmlOptions, XmlTag } from "./contracts.js";
import { XmlElement, type XmlNode } from "./element.js";
import { type ResolvedName, Scope } from "./scope.js";
import type { TagName } from "./tag-name.js";

const [REPORTING, SKIPPING, COLLECTING] = [0, 1, 2];
const NO_CHILDREN: readonly XmlNode[] = [];
const UNCOUNTED_ELEMENTS = 1_000_000;
const ELEMENTS_PER_COUNT = 1024;

/** What is known of an open element. There is one for each depth, used again by each element there. */
class Frame implements XmlTag {
  name = undefined as unknown as TagName;
  resolved = undefined as unknown as ResolvedName;
  source = undefined as unknown as AttributeSource;
  start = 0;
  end = 0;
  /** What happens to the element's content. */
  mode = REPORTING;
  /** Where its children start among those that wait for their parent's end. */
  firstChild = 0;
  inner: Frame | undefined;

  constructor(
    readonly outer: Frame | undefined,
    readonly depth: number,
    public scope: Scope,
  ) {}

  get local(): string {
    return this.resolved.local;
  }

  get uri(): string {
    return this.resolved.uri;
  }

  attr(name: string): string | undefined {
    return findAttribute(this.source, this.scope, this.start, this.end, name);
  }

  attributes(): XmlAttribute[] {
    return listAttributes(this.source, this.scope, this.start, this.end);
  }

  skip(): void {
    this.mode = SKIPPING;
  }

  collect(): void {
    this.mode = COLLECTING;
  }
}

/** Turns tags and text into a handler's events and trees, and checks that they nest. */
export class OpenElements {
  /** The innermost open element, or the document. */
  current: Frame;
  readonly #handler: XmlHandler;
  readonly #limits: Limits;
  readonly #onError: XmlOptions["onError"];
  readonly #countWork: XmlOptions["countWork"];
  readonly #nodes: XmlNode[] = [];
  #nodeCount = 0;
  /** Elements until the tree that is being collected is next counted. */
  #uncounted = UNCOUNTED_ELEMENTS;
  #sawRoot = false;

  constructor(handler: XmlHandler, { prefixes, limits = DEFAULT_LIMITS, onError, countWork }: XmlOptions) {
    this.current = new Frame(undefined, 0, new Scope(prefixes));
    this.#handler = handler;
    this.#limits = limits;
    this.#onError = onError;
    this.#countWork = countWork;
  }

  get wantsText(): boolean {
    return this.current.mode !== SKIPPING;
  }

  /** The tag's attributes lie from `start` to `end`. */
  open(name: TagName, source: AttributeSource, start: number, end: number, mayDeclare: boolean): void {
    const outer = this.current;
    const frame = outer.inner ?? this.#addFrame(outer);
    if (outer.depth === 0) this.#startRoot();
    this.current = frame;
    frame.name = name;
    frame.mode = outer.mode;
    if (outer.mode === SKIPPING) return;
    frame.scope = mayDeclare ? declareNamespaces(source, outer.scope, start, end) : outer.scope;
    frame.resolved = name.resolve(frame.scope);
    frame.source = source;
    frame.start = start;
    frame.end = end;
    frame.firstChild = this.#nodeCount;
    if (outer.mode === REPORTING) this.#handler.open?.(frame.resolved.name, frame);
  }

  text(text: string): void {
    const { mode, depth } = this.current;
    if (mode === COLLECTING) this.#addText(text);
    else if (depth > 0) {
      if (mode === REPORTING) this.#handler.text?.(text);
    } else if (/[^\s\0\x1a]/.test(text)) {
      // Padding and rubbish after the root do no harm.
      if (!this.#sawRoot || this.#onError) this.fail("there is text outside the root element");
      this.#handler.text?.(text);
    }
  }

  /** Ends the current element. */
  close(): void {
    const frame = this.current;
    const outer = frame.outer as Frame;
    this.current = outer;
    if (frame.mode === REPORTING) this.#handler.close?.(frame.resolved.name);
    if (frame.mode !== COLLECTING) return;
    const first = frame.firstChild;
    const count = this.#nodeCount - first;
    const nodes = this.#nodes;
    const children =
      count === 0 ? NO_CHILDREN : count === 1 ? [nodes[first] as XmlNode] : nodes.slice(first, first + count);
    const element = new XmlElement(frame.resolved, children, frame.source, frame.scope, frame.start, frame.end);
    this.#nodeCount = first;
    if (outer.mode !== COLLECTING) {
      this.#uncounted = UNCOUNTED_ELEMENTS;
      this.#handler.element?.(element);
      return;
    }
    nodes[this.#nodeCount++] = element;
    if (--this.#uncounted > 0) return;
    this.#uncounted = ELEMENTS_PER_COUNT;
    this.#countWork?.(ELEMENTS_PER_COUNT * WorkCost.part);
  }

  /** For an end tag that is not the current element's. It ends an outer element of that name, if there is one. */
  closeOther(written: string): void {
    this.fail(`the end tag </${written.slice(0, 80)}> does not match its start`);
    let frame = this.current;
    while (frame.outer && frame.name.written !== written) frame = frame.outer;
    while (frame.outer && this.current !== frame.outer) this.close();
  }

  end(isInsideMarkup: boolean): void {
    if (!this.#sawRoot && !this.#onError) throw corrupt("the XML has no root element");
    if (!this.#sawRoot) this.fail("it has no root element");
    else if (this.current.depth > 0 || (isInsideMarkup && this.#onError)) this.fail("it is cut short");
    while (this.current.depth > 0) this.close();
  }

  /** Throws, unless errors are tolerated. What there is of a tree is handed over first. */
  fail(reason: string): void {
    const message = `the XML is not well-formed: ${reason}`;
    if (this.#onError) this.#onError(message);
    else {
      while (this.current.mode === COLLECTING) this.close();
      throw corrupt(message);
    }
  }

  #addText(text: string): void {
    const last = this.#nodeCount > this.current.firstChild ? this.#nodes[this.#nodeCount - 1] : undefined;
    if (typeof last === "string") this.#nodes[this.#nodeCount - 1] = last + text;
    else this.#nodes[this.#nodeCount++] = text;
  }

  #addFrame(outer: Frame): Frame {
    if (outer.depth >= this.#limits.elementDepth) throw limitError("elementDepth", this.#limits);
    outer.inner = new Frame(outer, outer.depth + 1, outer.scope);
    return outer.inner;
  }

  #startRoot(): void {
    if (this.#sawRoot) this.fail("it has a second root element");
    this.#sawRoot = true;
  }
}

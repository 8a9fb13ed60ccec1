import type { Limits } from "@quern/core";
import type { XmlElement } from "./element.js";

export interface XmlOptions {
  /**
   * Namespace URI to the prefix under which its names are reported, whatever prefix the document uses; "" gives the
   * bare local name. Other names are reported as written, behind a "?" if they could pass for one of these.
   * Keep one map for all documents: names are cached by it.
   */
  readonly prefixes?: ReadonlyMap<string, string> | undefined;
  /** `elementDepth` is enforced. */
  readonly limits?: Limits | undefined;
  /** Told the work of holding a tree past its millionth element, so that a small file cannot fill the heap. */
  readonly countWork?: ((steps: number) => void) | undefined;
  /** Known from outside the document. It beats the declaration, but not a byte-order mark. */
  readonly encoding?: string | undefined;
  /** The text of an entity that is external or not declared. Without one, the reference stays as written. */
  readonly entity?: ((name: string, isExternal: boolean) => string | undefined) | undefined;
  /** With this, an error of well-formedness is reported here and not thrown, and reading goes on with the text kept. */
  readonly onError?: ((reason: string) => void) | undefined;
}

export interface XmlAttribute {
  readonly name: string;
  readonly local: string;
  /** Empty for an attribute without a prefix. */
  readonly uri: string;
  readonly value: string;
}

/** A start tag. It is valid only during the call that receives it. */
export interface XmlTag {
  readonly local: string;
  readonly uri: string;
  /** 1 for the root. */
  readonly depth: number;
  attr(name: string): string | undefined;
  /** All but the namespace declarations. */
  attributes(): XmlAttribute[];
  /** Reports nothing more of this element: neither its content nor its end. */
  skip(): void;
  /** Gives this element whole to the handler's `element`, in place of its content and its end. */
  collect(): void;
}

export interface XmlHandler {
  open?(name: string, tag: XmlTag): void;
  /** Character data and CDATA inside the root. One run of text may come in several calls. */
  text?(text: string): void;
  close?(name: string): void;
  /** An element for which `collect` was called. */
  element?(element: XmlElement): void;
}

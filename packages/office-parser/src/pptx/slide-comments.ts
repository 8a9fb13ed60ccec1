import type { Comment } from "@quern/flow/slide-comment";
import type { XmlElement } from "@quern/toolkit/xml";
import { plainText } from "../drawing/text-body.js";
import type { OpcPackage } from "../ooxml/opc-package.js";

/** The comments of slides: those of ECMA-376, and the threads that PowerPoint has written since 2021. */
export class SlideComments {
  readonly #opc: OpcPackage;
  readonly #presentation: string;
  #authors: ReadonlyMap<string | undefined, string | undefined> | undefined;

  constructor(opc: OpcPackage, presentation: string) {
    this.#opc = opc;
    this.#presentation = presentation;
  }

  of(slide: string): Comment[] {
    return this.#entries(slide, "comments")
      .flatMap((comment) => [comment, ...comment.findAll("p188:reply")])
      .map((comment) => ({
        author: this.#authorOf(comment.attr("authorId")),
        text: comment.child("p:text")?.text ?? plainText(comment.child("p188:txBody")),
      }));
  }

  #authorOf(id: string | undefined): string | undefined {
    this.#authors ??= new Map(
      ["commentAuthors", "authors"]
        .flatMap((kind) => this.#entries(this.#presentation, kind))
        .map((author) => [author.attr("id"), author.attr("name")]),
    );
    return this.#authors.get(id);
  }

  #entries(part: string, kind: string): XmlElement[] {
    return this.#opc.related(part, kind).flatMap(({ target }) => this.#opc.optionalXml(target)?.elements() ?? []);
  }
}

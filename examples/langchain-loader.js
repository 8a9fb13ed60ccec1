// A LangChain.js document loader for every format that Quern reads. It needs the package @langchain/core.
import { BaseDocumentLoader } from "@langchain/core/document_loaders/base";
import { Document } from "@langchain/core/documents";
import { AutoDetectParser, ChunkContentHandler } from "quern";

/** Gives a document for each chunk, so no text splitter is needed after it. */
export class QuernLoader extends BaseDocumentLoader {
  /**
   * @param {import("quern").Source} source
   * @param {import("quern").ChunkOptions} [chunking]
   * @param {import("quern").ParseOptions} [parsing]
   */
  constructor(source, chunking = {}, parsing = {}) {
    super();
    this.source = source;
    this.chunking = chunking;
    this.parsing = parsing;
  }

  async load() {
    const handler = new ChunkContentHandler({ format: "markdown", ...this.chunking });
    const { name, type, metadata } = await AutoDetectParser.parse(this.source, handler, undefined, this.parsing);
    const origin = { source: name, title: metadata.get("dc:title"), type: type.essence };
    return handler.chunks.map(
      ({ text, ...where }) => new Document({ pageContent: text, metadata: { ...origin, ...where } }),
    );
  }
}

import { type ContentHandler, type DocumentInput, type Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { TextSource } from "../decode/text-source.js";
import { writePage } from "../html/page-writer.js";
import { readFrontMatter } from "./front-matter.js";
import { createMarkdownReader } from "./github-syntax.js";
import { sectionsOf } from "./sections.js";

const reader = createMarkdownReader();

/** CommonMark with GitHub's additions. It goes by way of HTML, since it may hold any. */
export async function parseMarkdown(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(input, metadata, context);
  const frontMatter = readFrontMatter(source.sample, metadata);
  if (context.metadataOnly) return;
  async function* html(): AsyncGenerator<string> {
    /** The link definitions so far. */
    const environment = {};
    let toSkip = frontMatter?.length ?? 0;
    if (frontMatter)
      yield `<pre class="language-${frontMatter.language}">${reader.utils.escapeHtml(frontMatter.text)}</pre>`;
    for await (const section of sectionsOf(source.pieces())) {
      yield reader.render(section.slice(toSkip), environment);
      toSkip = 0;
    }
  }
  await writePage(html(), XhtmlWriter.on(handler), metadata, context);
}

import { type Block, hasOwnContent, textOfBlocks } from "@quern/flow/blocks";
import type { Comment } from "@quern/flow/slide-comment";
import type { XmlElement } from "@quern/toolkit/xml";
import type { OdfText } from "../odf/odf-text.js";

/** What a shape shows. On a slide or a sheet all text is in shapes, so text boxes are not marked as such. */
export function odfShapeBlocks(shape: XmlElement, text: OdfText): Block[] {
  return text
    .blocksOf(shape)
    .flatMap((block) => (block.kind === "division" && block.className === "text-box" ? block.blocks : block))
    .filter(hasOwnContent);
}

export function odfComment(annotation: XmlElement, text: OdfText): Comment {
  return { author: annotation.child("dc:creator")?.text, text: textOfBlocks(text.blocksIn(annotation)) };
}

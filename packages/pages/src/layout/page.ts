// A page as layout takes it, and as its stages hand it on.
import type { Drawing } from "../drawing.js";
import type { Box } from "../geometry.js";
import type { Picture } from "../picture.js";
import type { Span } from "../span.js";
import type { Tag } from "../tags.js";
import type { Fragment } from "./fragment.js";

export interface PageContent {
  /** From 1. */
  readonly number: number;
  /** As it is shown, with its top left corner at the origin. */
  readonly box: Box;
  /** In the order of drawing. */
  readonly spans: readonly Span[];
  readonly drawing: Drawing;
  readonly pictures: readonly Picture[];
  /** Those of its pictures that are to stand among the blocks, and that no tag places. */
  readonly loosePictures: readonly Picture[];
  /** In the order of reading, if the file has tags for most of this page's text. */
  readonly tags: readonly Tag[] | undefined;
}

/** The text of a page that runs one way, in the order of drawing. */
export interface Direction {
  /** In degrees clockwise. */
  readonly angle: number;
  readonly fragments: Fragment[];
}

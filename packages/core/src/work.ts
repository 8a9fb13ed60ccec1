/**
 * What work costs, in the steps that `ParseContext.countWork` counts. One step is about the time that it takes to parse
 * one byte: some tens of nanoseconds.
 */
export const WorkCost = Object.freeze({
  /** Visiting an item of a list or a table. */
  item: 16,
  /** Making an object, or looking one up by a reference. */
  object: 64,
  /** Keeping an object in memory among very many others. */
  heldObject: 256,
  /** Starting on a part, such as a page, a stream or a font, or recovering from an error. */
  part: 1024,
});

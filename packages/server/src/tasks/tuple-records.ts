import type { Product, ProductOutcome } from "@quern/pipes";
import type { Task } from "@quern/pipes/task";
import { type OcrDemand, withWarnings } from "./missing-text.js";
import { type RecordSettings, records } from "./records.js";

export interface TupleProduct extends Product {
  readonly records: RecordSettings & OcrDemand;
}

/** What /pipes and /async emit: the same records as /rmeta gives. */
export const tupleRecords: Task<TupleProduct, ProductOutcome> = async (run, product) => {
  const { type, failure } = await withWarnings(records)(run, product.records);
  return { type, warnings: [], attachments: [], ...(failure && { failure }) };
};

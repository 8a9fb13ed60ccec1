import type { DocumentInput } from "../input/document-input.js";
import type { RandomAccess } from "../input/random-access.js";
import type { ParseContext } from "../parse/contracts.js";

/** The new values of each named key, or null to delete it. Dates are ISO 8601. An empty string is a value. */
export type KeyChanges = ReadonlyMap<string, readonly string[] | null>;

/** What becomes of one key. */
export interface KeyOutcome {
  /** `shortened` is for any value that is stored other than as given: cut, merged, or with characters replaced. */
  readonly status: "written" | "deleted" | "shortened" | "unsupported";
  /** Why, in words that follow the key's name: "holds at most 30 characters in ID3v1". */
  readonly reason?: string;
  /** The values that parsing the new file will give for the key, if that is known. They are checked on a read-back. */
  readonly stored?: readonly string[];
}

/** A change that is worked out, but not yet written. */
export interface PreparedWrite {
  /** One for each key of the changes. A key that is missing here counts as unsupported. */
  readonly keys: ReadonlyMap<string, KeyOutcome>;
  /** The new file, in order. Give what does not change as ranges of the input, which are then copied in pieces. */
  parts(): Iterable<Uint8Array | RandomAccess> | AsyncIterable<Uint8Array | RandomAccess>;
}

export type EmbedderContext = Pick<
  ParseContext,
  "options" | "limits" | "type" | "signal" | "password" | "warn" | "recover" | "check" | "countExpanded" | "countWork"
>;

/** Writes metadata into a format. It first says what it can do, so that nothing is written if that is not enough. */
export interface Embedder {
  readonly name: string;
  /** Exactly the types that it writes. Unlike a parser, it does not serve their special cases. */
  readonly types: readonly string[];
  /** Only the named keys may change, in every place that holds them. All else is kept byte for byte. */
  prepare(input: DocumentInput, changes: KeyChanges, context: EmbedderContext): Promise<PreparedWrite>;
}

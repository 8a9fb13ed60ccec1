import { QuernError } from "./errors.js";

/** Bounds on one parse, embedded documents included. `Infinity` turns a limit off. */
export interface Limits {
  /** Size of the input. */
  readonly inputBytes: number;
  /** Levels of documents inside documents. */
  readonly embeddedDepth: number;
  /** Embedded documents in all. */
  readonly embeddedCount: number;
  /** Bytes produced by decompression in all. */
  readonly expandedBytes: number;
  /**
   * Expanded bytes, and output characters, for each byte of input. A tenth of it, or 20 if that is more,
   * bounds the output and its markup for each byte of input and expanded bytes. Each is judged once it is past 32 Mi.
   */
  readonly expansionRatio: number;
  /**
   * Steps of work that gives no output, for each byte of input; a small input counts as 32,000. A step is about the
   * time that it takes to parse one byte. Unless it is set, it is 1,000, or five times `expansionRatio` if that is more.
   */
  readonly workRatio?: number | undefined;
  /** Characters of text and attribute values written. */
  readonly outputCharacters: number;
  /** Levels of elements inside elements, in the output and in what parsers read. */
  readonly elementDepth: number;
  /** Wall-clock time. */
  readonly timeMs: number;
}

const GIB = 2 ** 30;

export const DEFAULT_LIMITS: Limits = Object.freeze({
  inputBytes: 64 * GIB,
  embeddedDepth: 32,
  embeddedCount: 1_000_000,
  expandedBytes: 64 * GIB,
  expansionRatio: 200,
  outputCharacters: 16 * GIB,
  elementDepth: 512,
  timeMs: 3_600_000,
});

const EXCESS: Readonly<Record<keyof Limits, (limit: number) => string>> = {
  inputBytes: (limit) => `the input is larger than ${limit} bytes`,
  embeddedDepth: (limit) => `documents are nested more than ${limit} deep`,
  embeddedCount: (limit) => `there are more than ${limit} embedded documents`,
  expandedBytes: (limit) => `the content expands to more than ${limit} bytes`,
  expansionRatio: (limit) => `the content expands to more than ${limit} times its size`,
  workRatio: (limit) => `reading it takes more than ${limit} steps of work for each byte of its size`,
  outputCharacters: (limit) => `the output is longer than ${limit} characters`,
  elementDepth: (limit) => `elements are nested more than ${limit} deep`,
  timeMs: (limit) => `parsing took longer than ${limit} ms`,
};

/** The error for a limit that was passed; it names the option that raises it. */
export function limitError(name: keyof Limits, limits: Limits): QuernError {
  return refusal(name, EXCESS[name](name === "workRatio" ? workRatioOf(limits) : limits[name]));
}

const WORK_PER_EXPANSION = 5;

/** `DEFAULT_LIMITS` leaves it out, so that it also follows `expansionRatio` in a copy of those. */
export function workRatioOf({ workRatio, expansionRatio }: Limits): number {
  return workRatio ?? WORK_PER_EXPANSION * Math.max(expansionRatio, DEFAULT_LIMITS.expansionRatio);
}

/** For the limit of work, a smaller input counts as this size. */
const LEAST_INPUT_BYTES = 32_000;

/** The steps of work that an input of this size may take. */
export function workAllowance(inputBytes: number, limits: Limits): number {
  return Math.max(LEAST_INPUT_BYTES, inputBytes) * workRatioOf(limits);
}

/**
 * Throws if one part, such as a block of tags, takes more steps than a small input may, however large the file around
 * it. Unlike `countWork` it does not end the document: a parser may recover.
 */
export function checkPartWork(steps: number, limits: Limits): void {
  const most = workAllowance(0, limits);
  if (steps > most) throw refusal("workRatio", `reading one part of it takes more than ${most} steps of work`);
}

/** How many times its unpacked size a document's output may be. Markup alone can come to ten times, so it is never lowered. */
export function repetitionRatio({ expansionRatio }: Limits): number {
  return Math.max(expansionRatio, DEFAULT_LIMITS.expansionRatio) / 10;
}

export function repetitionError(limits: Limits): QuernError {
  return refusal(
    "expansionRatio",
    `the content repeats itself to more than ${repetitionRatio(limits)} times its unpacked size`,
  );
}

function refusal(name: keyof Limits, excess: string): QuernError {
  const reason = `${excess}; if you trust the file, raise limits.${name}`;
  return new QuernError(name === "timeMs" ? "TIMEOUT" : "LIMIT", reason);
}

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULT_LIMITS;
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(EXCESS, name)) {
      throw new QuernError("CONFIG", `there is no limit ${name}; use ${Object.keys(EXCESS).join(", ")}`);
    }
    if (typeof value !== "number" || !(value >= 0)) {
      throw new QuernError("CONFIG", `limits.${name} must be a number, 0 or more`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) };
}

import { QuernError } from "@quern/core";
import type { BatchOptions, PipeOptions } from "../batch/batch-options.js";
import type { Plan } from "../batch/pipe.js";
import { productOf } from "../batch/product.js";
import { withoutSecrets } from "../secrets.js";
import { absoluteAddress, isJsonLines } from "../stores/addresses.js";

export const JOB_VERSION = 1;

export interface JobData extends Plan {
  readonly version: number;
  /** Which start of `quern batch` added it. */
  readonly run: string;
  /** `PipeOptions` as JSON. It names stores by address, and holds no credentials and no code. */
  readonly pipe: string;
  /** The versions of the batch's Quern and plugins, for which the stamp vouches. */
  readonly parsers: readonly string[];
}

const INFINITY = "\0Infinity";

export function encodePipe(options: BatchOptions, warn: (message: string) => void): string {
  const { input, output, cache, cacheRules, sourceName, retries, requestsPerSecond, allowedHosts, checksum, prune } =
    options;
  if (typeof input !== "string" || typeof output !== "string" || typeof cache === "object") {
    throw new QuernError("CONFIG", "with a queue, give the input, the output and the cache as addresses");
  }
  if (isJsonLines(output))
    throw new QuernError(
      "CONFIG",
      "workers cannot share a JSON Lines file; with a queue, write to a folder, s3: or an index",
    );
  const [parse, hadSecrets] = withoutSecrets(options.parse ?? {});
  if (hadSecrets) warn("passwords and keys are not sent through a queue; give them to quern worker");
  const limits = { timeMs: options.timeoutMs, ...parse.limits };
  const pipe: PipeOptions = {
    ...productOf(options),
    input: portable(input),
    output: portable(output),
    cache: cache && portable(cache),
    parse: { ...parse, ...(options.timeoutMs && { limits }) },
    ...{ cacheRules, sourceName, retries, requestsPerSecond, allowedHosts, checksum, prune },
  };
  return JSON.stringify(pipe, (name, value) => {
    if (typeof value === "bigint" || (typeof value === "object" && !isPlain(value)))
      throw new QuernError("CONFIG", `the option ${name} cannot go through a queue as JSON; give it to the workers`);
    return value === Infinity ? INFINITY : value;
  });
}

const isPlain = (value: object | null): boolean => Array.isArray(value) || (value?.constructor ?? Object) === Object;

export function decodePipe(json: string): PipeOptions {
  return JSON.parse(json, (_, value) => (value === INFINITY ? Infinity : value));
}

/** A worker needs only the base of a list's address, and the query may be a token. */
function portable(address: string): string {
  if (/^https?:/i.test(address)) return new URL(".", address).href;
  if (/^[\w+.-]+:\/\/[^/]*@/.test(address))
    throw new QuernError("CONFIG", "an address that goes through a queue cannot hold credentials");
  return absoluteAddress(address);
}

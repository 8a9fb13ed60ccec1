// Every setting once: its check, its default, its flag, its environment variable and its line of help.
import { QuernError } from "@quern/core";
import { parseSize } from "@quern/pipes/pool";
import type { ServerOptions } from "./options.js";

interface Kind {
  /** For help: what follows the flag. Empty for a switch. */
  readonly operand: string;
  readonly expected: string;
  /** Takes text from a flag or the environment too. Undefined if the value is not of this kind. */
  read(value: unknown): unknown;
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const number = (least: number, most = Number.MAX_SAFE_INTEGER, operand = "N"): Kind => ({
  operand,
  expected: `a whole number ${most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`}`,
  read(value) {
    const found = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
    return typeof found === "number" && Number.isInteger(found) && found >= least && found <= most ? found : undefined;
  },
});
const TIME = number(1, 2 ** 31 - 1, "MS");
const SIZE: Kind = {
  operand: "SIZE",
  expected: "a size, such as 1048576 or 100M",
  read: (value) => number(1).read(typeof value === "string" ? parseSize(value) : value),
};
const text = (operand: string, pattern = /./s, expected = "text that is not empty"): Kind => ({
  operand,
  expected,
  read: (value) => (typeof value === "string" && pattern.test(value) ? value : undefined),
});
const list = (operand: string): Kind => ({
  operand,
  expected: "a list of names",
  read(value) {
    const items: unknown = typeof value === "string" ? value.split(",").map((item) => item.trim()) : value;
    return Array.isArray(items) && items.every((item) => item instanceof URL || text("").read(item))
      ? items
      : undefined;
  },
});
const SWITCH: Kind = {
  operand: "",
  expected: "true or false",
  read: (value) =>
    /^(?:true|1)$/i.test(String(value)) ? true : /^(?:false|0)$/i.test(String(value)) ? false : undefined,
};
const OBJECT: Kind = { operand: "", expected: "an object", read: (value) => (isObject(value) ? value : undefined) };
const store = (method: string): Kind => ({
  operand: "ADDRESS",
  expected: "a folder or an address",
  read: (value) => (isObject(value) && typeof value[method] === "function" ? value : text("").read(value)),
});
/** An object whose every entry is of the kind that `kindOf` gives for its name. */
const group = (expected: string, kindOf: (name: string) => Kind | undefined, needed: readonly string[] = []): Kind => ({
  operand: "",
  expected,
  read(value) {
    if (!isObject(value) || needed.some((name) => value[name] === undefined)) return undefined;
    const given = Object.entries(value).filter(([, each]) => each !== undefined);
    const read = given.map(([name, each]) => [name, kindOf(name)?.read?.(each)]);
    return read.every(([, each]) => each !== undefined) ? Object.fromEntries(read) : undefined;
  },
});
const CACHE_RULES = group(
  'like {"maxBytes": "10M", "types": ["image/*"], "protected": false}',
  (name) => ({ maxBytes: SIZE, types: list(""), protected: SWITCH })[name],
);
const PIPES = group(
  'like {"fetchers": {"NAME": "ADDRESS"}, "emitters": {"NAME": "ADDRESS"}, "allowedHosts": []}',
  (name) =>
    ({ fetchers: group("", () => store("fetch")), emitters: group("", () => store("emit")), allowedHosts: list("") })[
      name
    ],
  ["fetchers", "emitters"],
);
const FUNCTION: Kind = {
  operand: "",
  expected: "a function",
  read: (value) => (typeof value === "function" ? value : undefined),
};

export interface Setting {
  readonly kind: Kind;
  /** Without it there is no flag and no environment variable. */
  readonly help?: string;
}

export const SETTINGS: { readonly [Name in keyof ServerOptions]-?: Setting } = {
  host: { kind: text("HOST"), help: "the address to listen on; * for all (127.0.0.1)" },
  port: { kind: number(0, 65_535), help: "0 takes any free port (9998)" },
  dialect: { kind: number(3, 4, "3|4"), help: "the Tika generation that shared routes follow (3)" },
  workers: { kind: number(1), help: "parser processes (one for each core)" },
  plugins: { kind: list("MODULE"), help: "load parsers and detectors from a file or a package" },
  timeoutMs: { kind: TIME, help: "the time for one document (300000)" },
  memoryMb: { kind: number(1), help: "the resident memory of one worker, in MiB (2048)" },
  recycleAfter: { kind: number(1), help: "documents until a worker is replaced (10000)" },
  maxBodyBytes: { kind: SIZE, help: "the largest request, after decompression (1G)" },
  maxResponseBytes: { kind: SIZE, help: "the largest answer (4G)" },
  maxQueue: { kind: number(0), help: "requests that may be uploading or waiting (256)" },
  queueTimeoutMs: { kind: TIME, help: "the longest wait for a worker (60000)" },
  clientTimeoutMs: { kind: TIME, help: "how long a client may stall (30000)" },
  drainTimeoutMs: { kind: number(0, 2 ** 31 - 1, "MS"), help: "the time for requests to finish after SIGTERM (30000)" },
  token: { kind: text("TOKEN"), help: "require this bearer token; safer as QUERN_TOKEN" },
  basicAuth: {
    kind: text("USER:PASSWORD", /^[^:]*:./s, "USER:PASSWORD"),
    help: "require Basic authentication; safer as QUERN_BASIC_AUTH",
  },
  cors: { kind: list("ORIGIN"), help: "let pages of this origin, or *, call the server (none)" },
  allowPerRequestConfig: { kind: SWITCH, help: "accept the config part of Tika 4's form routes" },
  skipMetaLanguage: { kind: SWITCH, help: "leave language out of /meta, which then reads no content" },
  id: { kind: text("ID"), help: "the server_id of /status (random)" },
  cache: { kind: store("get"), help: "keep answers in a folder or s3://BUCKET/FOLDER (none)" },
  cacheRules: { kind: CACHE_RULES },
  pipes: { kind: PIPES },
  parse: { kind: OBJECT },
  onWarning: { kind: FUNCTION },
  log: { kind: FUNCTION },
};

const DEFAULTS = {
  host: "127.0.0.1",
  port: 9998,
  dialect: 3 as 3 | 4,
  maxBodyBytes: 2 ** 30,
  maxResponseBytes: 2 ** 32,
  maxQueue: 256,
  queueTimeoutMs: 60_000,
  clientTimeoutMs: 30_000,
  drainTimeoutMs: 30_000,
};

export type Settings = Omit<ServerOptions, keyof typeof DEFAULTS> & typeof DEFAULTS;

/** `given`, checked and without undefined values. `labelOf` says where a value came from. No value is ever quoted. */
export function checked(given: object, labelOf = (name: string): string => name): ServerOptions {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      if (!Object.hasOwn(SETTINGS, name)) {
        throw new QuernError("CONFIG", `${labelOf(name)} is not a setting; use ${Object.keys(SETTINGS).join(", ")}`);
      }
      const { kind } = SETTINGS[name as keyof ServerOptions];
      const read = kind.read(value);
      if (read === undefined) throw new QuernError("CONFIG", `${labelOf(name)} must be ${kind.expected}`);
      return [name, read];
    }),
  );
}

export function settingsOf(options: ServerOptions): Settings {
  return { ...DEFAULTS, ...checked(options) } as Settings;
}

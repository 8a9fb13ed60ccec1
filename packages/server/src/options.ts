import type { ParseOptions } from "@quern/core";
import type { CacheRules, Emitter, Fetcher, ParseCache } from "@quern/pipes";
import type { PoolOptions } from "@quern/pipes/pool";

/** docs/server.md has the defaults. */
export interface ServerOptions extends PoolOptions {
  /** For `serve` only; `*` means every interface. */
  host?: string | undefined;
  /** For `serve` only; 0 takes any free port. */
  port?: number | undefined;
  /** Which generation of Tika the shared routes follow. */
  dialect?: 3 | 4 | undefined;
  /** Requires `Authorization: Bearer <token>`. */
  token?: string | undefined;
  /** `user:password`. Requires Basic authentication. With `token` too, either will do. */
  basicAuth?: string | undefined;
  /** The origins whose pages may call the server, or `*`. */
  cors?: readonly string[] | undefined;
  /** The largest request body, after decompression. */
  maxBodyBytes?: number | undefined;
  maxResponseBytes?: number | undefined;
  /** How many requests may be uploading or waiting beyond those that the workers hold. */
  maxQueue?: number | undefined;
  queueTimeoutMs?: number | undefined;
  /** How long a client may stall while it sends or receives. */
  clientTimeoutMs?: number | undefined;
  /** How long `close` waits for the requests in progress. */
  drainTimeoutMs?: number | undefined;
  /** Accepts the `config` part of Tika 4's form routes. */
  allowPerRequestConfig?: boolean | undefined;
  /** Leaves `language` out of /meta, which then reads no content. */
  skipMetaLanguage?: boolean | undefined;
  /** The `server_id` of /status. */
  id?: string | undefined;
  /** Options for every parse. Only data: functions cannot cross to the workers. */
  parse?: ParseOptions | undefined;
  /** Keeps answers by the hash of their document: a folder, `s3://bucket/folder`, or a cache. */
  cache?: string | ParseCache | undefined;
  cacheRules?: CacheRules | undefined;
  /** Turns on /pipes and /async, which reach only these stores, each by its name. A string is an address. */
  pipes?:
    | {
        fetchers: Readonly<Record<string, string | Fetcher>>;
        emitters: Readonly<Record<string, string | Emitter>>;
        /** Hosts that an HTTP fetcher may ask beside its own. */
        allowedHosts?: readonly string[] | undefined;
      }
    | undefined;
  /** Told of what no answer tells: the cause of a 500, a cache that fails, or a tuple of /async that does. */
  onWarning?: ((message: string) => void) | undefined;
  /** Receives an entry for each request. */
  log?: ((entry: RequestLog) => void) | undefined;
}

/** It holds nothing that a client or a document chose: no path, file name, header or message. */
export interface RequestLog {
  readonly time: string;
  readonly method: string;
  /** The route's pattern, such as `/rmeta/{handler}`. */
  readonly route: string;
  /** 499 if the client left before the answer. */
  readonly status: number;
  readonly ms: number;
  readonly bytesIn: number;
  readonly bytesOut: number;
  readonly client: string | undefined;
  /** The detected media type. */
  readonly type: string | undefined;
  /** Whether the answer came from the cache, if that was asked. */
  readonly cached: boolean | undefined;
  /** An error code. */
  readonly error: string | undefined;
}

import { isIP } from "node:net";
import { QuernError } from "@quern/core";
import type { Redis } from "ioredis";
import { messageOf } from "../io-error.js";

export const DEFAULT_QUEUE_NAME = "quern";
const LONGEST_RECONNECT_MS = 2000;
const FIRST_ANSWER_MS = 30_000;
const RECONNECT_AND_REPEAT = 2;

export interface QueueConnection {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
}

/** Fails if Redis cannot be reached now. Once connected it waits out any outage. No message holds the URL's password. */
export async function connectQueue(
  address: string,
  name: string,
  warn: (message: string) => void,
  signal: AbortSignal | undefined,
): Promise<QueueConnection> {
  const url = urlOf(address);
  if (!/^[\w.-]+$/.test(name))
    throw new QuernError("CONFIG", "a queue's name may have letters, digits, dots and dashes");
  const [bullmq, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]).catch((cause: unknown) => {
    throw new QuernError("CONFIG", "a queue needs more to be installed beside Quern: npm install bullmq@6 ioredis@6", {
      cause,
    });
  });
  const redis = new Redis(url.href, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(100 * attempt, LONGEST_RECONNECT_MS),
    // After a failover the name leads to the new primary, while this connection stays with the old one.
    reconnectOnError: ({ message }) => /\b(?:READONLY|MASTERDOWN)\b/.test(message) && RECONNECT_AND_REPEAT,
    // Node names the host in its TLS greeting only if told to, and hosted services route by it.
    ...(url.protocol === "rediss:" &&
      !isIP(url.hostname.replace(/[[\]]/g, "")) && { tls: { servername: url.hostname } }),
  });
  // Each job that waits for the connection listens to it, and each refused request listens for its socket to close.
  redis.setMaxListeners(0).on("connect", () => redis.stream.setMaxListeners(0));
  const fault = await faultOf(redis, signal);
  if (fault) {
    redis.disconnect();
    signal?.throwIfAborted();
    throw new QuernError("IO", `cannot use Redis at ${url.host}: ${fault}`);
  }
  redis.on("reconnecting", () => warn(`Redis at ${url.host} is away; waiting for it`));
  return { bullmq, redis };
}

function urlOf(address: string): URL {
  const url = URL.parse(address);
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !/^(?:\/\d*)?$/.test(url.pathname))
    throw new QuernError(
      "CONFIG",
      "a queue's address is redis://HOST:PORT or rediss://HOST:PORT, perhaps with /DATABASE",
    );
  try {
    decodeURIComponent(url.username + url.password);
  } catch {
    throw new QuernError("CONFIG", "in a queue's address, write a % in the user or the password as %25");
  }
  return url;
}

/** Connects, and says what keeps this server from holding a queue. BullMQ would only fail again and again. */
function faultOf(redis: Redis, signal: AbortSignal | undefined): Promise<string | undefined> {
  let stop: () => void;
  let timer: NodeJS.Timeout;
  return new Promise<string | undefined>((resolve) => {
    stop = () => resolve("it does not answer; if it needs TLS, write rediss://");
    timer = setTimeout(stop, FIRST_ANSWER_MS);
    signal?.addEventListener("abort", stop);
    if (signal?.aborted) stop();
    // ioredis tells of a database that does not exist only here, and goes on in database 0.
    redis.on("error", (error) => resolve(messageOf(error instanceof AggregateError ? error.errors[0] : error)));
    redis.once("connect", () => {
      // One that is reading its log back has answered, however long that takes.
      redis.stream.once("data", () => clearTimeout(timer));
    });
    redis
      .connect()
      .then(() => redis.info())
      .then(faultInInfo, messageOf)
      .then(resolve);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  });
}

function faultInInfo(info: string): string | undefined {
  if (/^role:slave/m.test(info)) return "it is a replica; name the primary";
  if (/^(?:cluster_enabled:1|redis_mode:sentinel)/m.test(info))
    return "a cluster or a sentinel cannot hold the queue; name one server";
  return /^redis_version:[0-4]\./m.test(info) ? "BullMQ needs Redis 5 or later" : undefined;
}

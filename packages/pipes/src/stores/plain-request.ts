import type { IncomingMessage, RequestOptions } from "node:http";
import { QuernError } from "@quern/core";
import { messageOf } from "../io-error.js";
import { RetryLater } from "../retries.js";

/** As long as fetch waits. */
const SILENCE_MS = 300_000;

/** One request by `node:http`, for what fetch cannot do: trust a private CA, or leave a body as it was sent. */
export async function plainRequest(
  url: URL,
  options: RequestOptions & { ca?: Buffer | undefined },
  body?: Uint8Array,
): Promise<IncomingMessage> {
  const { request } = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  return new Promise((resolve, reject) => {
    const sent = request(url, { timeout: SILENCE_MS, ...options }, resolve);
    sent.on("timeout", () => sent.destroy(new Error("it does not answer")));
    sent.on("error", (cause) => {
      // A host with several addresses fails with one error for each, and no message of its own.
      const why = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
      const reason = `cannot reach ${url.host}: ${why}`;
      reject(
        /certificate|SSL routines/i.test(why)
          ? new QuernError("IO", reason, { cause })
          : new RetryLater(reason, { cause }),
      );
    });
    sent.end(body);
  });
}

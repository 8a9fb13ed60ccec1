// Some clients shut their sending side once the request is out, and then wait for the answer. To the server that looks
// just like a client that has left: only a write tells them apart, since a closed socket answers it with a reset.
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** Every answer starts with this, so it can be sent before the answer is known. */
const STATUS_LINE_START = "HTTP/1.1 ";
const FIRST_PROBE_MS = 50;
/** The pauses grow, so that the nine probes span some five minutes. */
const PROBE_GROWTH = 3;
const LONGEST_PAUSE_MS = 120_000;

/** Lets a half-closed connection have its answers, and still ends one whose client has left. */
export class HalfClosedConnections {
  /** The responses of each connection that are not over, in order. */
  readonly #pending = new WeakMap<Socket, Set<ServerResponse>>();

  constructor(server: Server) {
    // Without it Node ends a connection as soon as its client has ended.
    Object.assign(server, { httpAllowHalfOpen: true });
    server.on("connection", (socket: Socket) => {
      const pending = new Set<ServerResponse>();
      this.#pending.set(socket, pending);
      socket.once("end", () => probe(socket, pending));
    });
  }

  watch({ socket }: IncomingMessage, response: ServerResponse): void {
    const pending = this.#pending.get(socket)?.add(response);
    response.once("finish", () => pending?.delete(response));
  }
}

/** While an answer is awaited, sends its first bytes one by one, and leaves those out when it is written. */
function probe(socket: Socket, pending: ReadonlySet<ServerResponse>): void {
  if (pending.size === 0) return;
  const write = socket.write.bind(socket) as (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;
  let sentAhead = 0;
  socket.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const unsent = chunk.slice(sentAhead);
    sentAhead = 0;
    return write(unsent, ...rest);
  };
  let timer: NodeJS.Timeout;
  const probeAfter = (ms: number): void => {
    timer = setTimeout(() => {
      const [next] = pending;
      if (next && !next.headersSent && socket.writable) write(STATUS_LINE_START.charAt(sentAhead++));
      if (next && sentAhead < STATUS_LINE_START.length) probeAfter(Math.min(ms * PROBE_GROWTH, LONGEST_PAUSE_MS));
    }, ms);
  };
  probeAfter(FIRST_PROBE_MS);
  socket.once("close", () => clearTimeout(timer));
}

import { join } from "../../toolkit/test/support/little-endian.js";

export function warcRecord(kind, address, ...block) {
  const fields = `WARC-Type: ${kind}\r\nWARC-Target-URI: ${address}\r\nWARC-Date: 2024-01-02T03:04:05Z`;
  return join(`WARC/1.1\r\n${fields}\r\nContent-Length: ${join(block).length}\r\n\r\n`, block, "\r\n\r\n");
}

export const httpResponse = (body, ...fields) =>
  join(
    "HTTP/1.1 200 OK\r\n",
    fields.map((field) => `${field}\r\n`),
    "\r\n",
    body,
  );
export const response = (name, body, ...fields) =>
  warcRecord("response", `http://example.org/${name}`, httpResponse(body, ...fields));

// Writes a sample of each stored format into a new folder: node test-corpus/pipes/make.js NAME
// A folder that is there was written by a release, and is never made again.
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { runBatch } from "../../out/pipes.js";

const MAIL = `From: miller@example.org
Subject: Sacks
MIME-Version: 1.0
Content-Type: multipart/mixed; boundary=part

--part
Content-Type: text/plain; charset=utf-8

The Mühle weighed them.
--part
Content-Type: text/plain
Content-Disposition: attachment; filename=sacks.txt

Rye: 12
--part
Content-Type: application/pdf
Content-Disposition: attachment; filename=torn.pdf

%PDF-1.4 torn
--part--
`;

const folder = join(import.meta.dirname, process.argv[2]);
mkdirSync(folder);
const input = mkdtempSync(join(tmpdir(), "quern-sample-"));
writeFileSync(join(input, "mail.eml"), MAIL);
const list = [{ id: "mail.eml", checksum: "sample" }];
const labels = [];
const capture = {
  emit: async ({ id, extension, stamp, source }) => void labels.push({ id, extension, stamp, source }),
};
const run = (output, more) => runBatch({ input, list, sourceName: "sample", output, ...more });
await run(capture, { attachments: true });
await run(join(folder, "out"), { attachments: true, cache: join(folder, "cache") });
await run(join(folder, "out.jsonl"));

// An empty bucket and an empty index, which note what they are given.
const remote = { s3: {}, index: {} };
const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  const body = await text(request);
  const lines = url.includes("_bulk") ? body.trim().split("\n").map(JSON.parse) : [];
  for (let at = 0; at < lines.length; at += 2) remote.index[lines[at].index._id] = lines[at + 1];
  if (method === "PUT" && url.startsWith("/bucket/"))
    remote.s3 = Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith("x-amz-meta-")));
  const items = Array(lines.length / 2).fill({ index: { status: 201 } });
  response.end(JSON.stringify({ items, docs: [{ found: false }] }));
}).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${server.address().port}`;
Object.assign(process.env, { AWS_ENDPOINT_URL_S3: url, AWS_ACCESS_KEY_ID: "sample", AWS_SECRET_ACCESS_KEY: "sample" });
await run("s3://bucket");
await run(`opensearch+${url}/index`);
server.close().closeAllConnections();
writeFileSync(join(folder, "remote.json"), `${JSON.stringify(remote)}\n`);
rmSync(input, { recursive: true });

// The journal knows an output by its time, which git does not keep.
const modifiedMs = Math.floor(statSync(join(folder, "out/mail.eml.json")).mtimeMs);
writeFileSync(join(folder, "written.json"), `${JSON.stringify({ label: labels[0], modifiedMs })}\n`);

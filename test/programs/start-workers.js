// Prints what becomes of the pool, a batch and the server: each needs worker processes.
import { ParserPool, runBatch } from "quern/pipes";
import { serve } from "quern/server";

async function pool() {
  const workers = new ParserPool({ workers: 1 });
  return workers
    .extract(Buffer.from("Rye"))
    .then(({ content }) => content.trim())
    .finally(() => workers.close());
}

async function batch() {
  const output = { emit: async () => {} };
  await runBatch({ input: process.argv[2], list: [{ id: "mill.txt" }], output, workers: 1 });
  return "ran";
}

async function server() {
  await (await serve({ port: 0, workers: 1 })).close();
  return "started";
}

async function main() {
  for (const use of [pool, batch, server]) console.log(await use().catch(({ code, message }) => `${code} ${message}`));
}
void main();

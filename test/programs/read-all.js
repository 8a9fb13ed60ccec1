// Prints, as JSON, what Quern makes of each file in a folder. It has no top-level await, which CommonJS lacks.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AutoDetectParser, DomContentHandler, extract, writeMetadata } from "quern";

async function readAll(folder) {
  const results = {};
  const key = readFileSync(join(folder, "key.p12"));
  for (const name of readdirSync(folder).sort()) {
    const options = { password: "millstone", detectLanguage: true, pdf: { key, keyPassword: "mill" } };
    results[name] = await extract(join(folder, name), options).then(
      ({ type, content, metadata, warnings }) => ({ type: String(type), content, metadata, warnings }),
      ({ code, reason }) => ({ warnings: [{ code, reason }] }),
    );
  }

  const dom = new DomContentHandler();
  await AutoDetectParser.parse(join(folder, "mill.html"), dom);
  results.dom = { content: dom.document.root().node.textContent, warnings: [] };

  const pieces = [];
  const output = new WritableStream({ write: (piece) => void pieces.push(Buffer.from(piece)) });
  await writeMetadata(join(folder, "untagged.pdf"), { "dc:title": "Rye" }, output);
  results.written = { content: (await extract(Buffer.concat(pieces))).metadata.get("dc:title"), warnings: [] };
  return results;
}

readAll(process.argv[2]).then((results) => process.stdout.write(JSON.stringify(results)));

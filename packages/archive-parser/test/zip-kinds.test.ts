import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { archivePlugin } from "../src/index.js";

const parser = new AutoDetectParser([archivePlugin]);

test.each([
  ["application/vnd.etsi.asic-e+zip", { mimetype: "application/vnd.etsi.asic-e+zip", "META-INF/MANIFEST.MF": "a" }],
  ["application/vnd.etsi.asic-e+zip", { "META-INF/ASiCManifest1.xml": "a" }],
  ["application/vnd.etsi.asic-s+zip", { "a.txt": "a", mimetype: "application/vnd.etsi.asic-s+zip\r\n" }],
  ["image/openraster", { mimetype: "image/openraster" }],
  ["model/3mf", { "_rels/.rels": "a", "3D/3dmodel.model": "a" }],
  ["application/x-wacz", { "datapackage.json": "a", "archive/data.warc.gz": "a" }],
  ["application/x-vnd.datapackage+zip", { "datapackage.json": "a" }],
  ["application/x-xmind", { "content.json": "a", "metadata.json": "a", "Thumbnails/thumbnail.png": "a" }],
  ["application/x-xliff+zip", { "content.xlf": "a", "skeleton.skl": "a" }],
  ["application/zip", { "content.xlf": "a", "notes.txt": "a" }],
  ["application/zip", { mimetype: "text/html" }],
])("%s is known by its entries, which are all read", async (expected, entries) => {
  const { type, embedded } = await parser.extract(buildZip(entries), { embedded: "separate" });
  expect([type.essence, embedded.length]).toEqual([expected, Object.keys(entries).length]);
});

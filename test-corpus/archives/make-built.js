// Makes the samples that no free packer writes. make.sh runs it.
import { writeFileSync } from "node:fs";
import { buildRar4, buildRar5 } from "../../packages/archive-parser/test/support/build-rar.js";
import { buildChm } from "../../packages/chm-parser/test/build-chm.js";
import { buildCab } from "../../packages/toolkit/test/support/build-cab.js";
import { prose } from "../../packages/toolkit/test/support/reading.js";

const save = (name, bytes) => writeFileSync(new URL(name, import.meta.url), bytes);
const files = [
  { name: "ledger.txt", data: prose(2000) },
  { name: "notes/later.txt", data: prose(1000, 2) },
];
save("sacks-4.rar", buildRar4(files, { solid: true }));
save("sacks-5.rar", buildRar5(files, { solid: true }));
save("sacks-lzx.cab", buildCab(Object.fromEntries(files.map(({ name, data }) => [name, data])), { method: "lzx" }));

const book = {
  "/cover.htm": '<h1>The Mill</h1><img src="art/wheel.gif">',
  "/html/ledger.htm": `<pre>${prose(500)}</pre>`,
  "/art/wheel.gif": "GIF89a\x01\0\x01\0\0\0\0;",
  "/book.hhc": '<object type="text/sitemap"><param name="Local" value="html/ledger.htm"></object>',
};
save("sacks.chm", buildChm(book, { system: { 0: "book.hhc", 2: "cover.htm", 3: "The Mill" } }));

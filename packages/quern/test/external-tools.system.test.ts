import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import tools from "../../../examples/external-tools.js";
import { AutoDetectParser } from "../dist/library.js";

const parser = new AutoDetectParser([tools]);
const GIF = Buffer.from("47494638396101000100800000000000ffffff2c00000000010001000002024401003b", "hex");

test("the text filter", async () => {
  expect((await parser.extract(Buffer.from("\x03\0\0\x07first words\0\x01\x02second\0\0"))).content).toMatch(
    /first words\nsecond\n/,
  );
});

test("exiftool writes values that look like options, and reads them back", async () => {
  const output = new PassThrough();
  const written = buffer(output);
  await parser.writeMetadata(GIF, { "dc:title": "-all= <Жернов> $(id)", "dc:creator": ["@args", "-o"] }, output);
  output.end();
  expect((await parser.readMetadata(await written)).toJSON()).toMatchObject({
    "dc:title": "-all= <Жернов> $(id)",
    "dc:creator": ["@args", "-o"],
  });
});

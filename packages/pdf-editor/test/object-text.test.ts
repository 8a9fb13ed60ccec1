import { accessBytes } from "@quern/core";
import { atOnce, Dict, ObjectStore, Ref } from "@quern/pdf-parser/internal/objects";
import { expect, test } from "vitest";
import { dictOf } from "../src/objects/values.js";
import { objectText } from "../src/writer/object-text.js";
import { objectsOf, Pdf, seeded } from "./editing.js";

const plain = (value) =>
  value instanceof Dict
    ? Array.from(value.entries, ([key, item]) => ({ [key]: plain(item) }))
    : Array.isArray(value)
      ? value.map(plain)
      : value;

test("random objects are read back as they were", async () => {
  const { host } = (await objectsOf(new Pdf().page("").bytes())).store;
  const random = seeded(7);
  const list = (make, most = 6) => Array.from({ length: random(most) }, make);
  const name = () => String.fromCharCode(...list(() => 1 + random(255)));
  const kinds = [
    () => (random(2e9) - 1e9) / 10 ** random(8) || 0,
    () => random(2) === 0,
    name,
    () => Uint8Array.from(list(() => [13, 10, 40, 41, 92, random(256)][random(6)], 3000)),
    () => new Ref(1 + random(1e6), random(2) * random(9)),
    (depth) => list(() => (random(9) ? value(depth + 1) : null)),
    (depth) => dictOf(list(() => [name(), value(depth + 1)])),
  ];
  const value = (depth) => kinds[random(depth > 3 ? 5 : 7)](depth);
  for (let round = 0; round < 500; round++) {
    const object = [value(0), value(0)];
    const store = atOnce(
      ObjectStore.open(accessBytes(Buffer.from(`1 0 obj ${objectText(object)} endobj`, "latin1")), host, false),
    );
    expect(plain(store.resolve(new Ref(1, 0)))).toEqual(plain(object));
  }
});

test("numbers have no exponent, and a string no bare carriage return", () => {
  expect(objectText([1e-7, 1e21, -0.5, 2 ** 40, Number.NaN, Buffer.from("a\r")])).toBe(
    "[0.0000001 1000000000000000000000 -0.5 1099511627776 0(a\\r)]",
  );
});

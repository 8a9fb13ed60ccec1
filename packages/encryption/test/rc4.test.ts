import { expect, test } from "vitest";
import { Rc4, rc4 } from "../src/rc4.js";

const KEY = Uint8Array.of(1, 2, 3, 4, 5);
const hex = (bytes) => Buffer.from(bytes).toString("hex");

test("gives the key stream of RFC 6229, at once or in steps", () => {
  expect(hex(rc4(KEY, new Uint8Array(16)))).toBe("b2396305f03dc027ccc3524a0a1118a8");
  const cipher = new Rc4(KEY);
  cipher.skip(16);
  expect(hex(cipher.update(new Uint8Array(8)))).toBe("6982944f18fc82d5");
});

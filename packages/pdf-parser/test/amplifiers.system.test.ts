import { expect, test } from "vitest";
import { CHEAP, COUNTED } from "./amplifiers.js";
import { read } from "./reading.js";

// Their text runs far off the page, and must still reach layout.
const pdf = { offPageText: true };

// A low limit ends them sooner than the ratio would, and is passed by none that does not count its work.
test.each(Object.entries(COUNTED))(
  "%s is counted",
  async (_name, make) => {
    const file = make();
    await expect(
      read(file, { pdf, limits: { expandedBytes: 2 ** 24, workRatio: 2 ** 24 / Math.max(2 ** 15, file.length) } }),
    ).rejects.toThrow(/raise limits\.(workRatio|expandedBytes)/);
  },
  60_000,
);

test.each(Object.entries(CHEAP))(
  "%s is read",
  async (_name, make) => {
    expect((await read(make(), { pdf })).keys["xmpTPg:NPages"]).toBe("1");
  },
  60_000,
);

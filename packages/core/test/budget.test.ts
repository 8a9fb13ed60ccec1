import { describe, expect, test } from "vitest";
import { AutoDetectParser, attempt, DEFAULT_LIMITS } from "../src/index.js";

const MI = 2 ** 20;

/** Parses with `outer`, whose `embed(act)` hands over a document that is parsed by `act`. */
function run(outer, options, size = 1) {
  const acts = [outer];
  const parse = async (_input, handler, _metadata, context) => {
    const embed = (act, more) => {
      acts.push(act);
      return context.embed({ source: Buffer.from("ACT["), name: "part", ...more }, handler);
    };
    await acts.pop()({ context, handler, embed });
  };
  const parser = new AutoDetectParser([]).register({
    mediaTypes: [{ type: "application/x-act", signatures: [{ bytes: "ACT[" }] }],
    parsers: [{ name: "act", types: ["application/x-act"], parse }],
  });
  return parser.extract(Buffer.from("ACT[".padEnd(size)), options);
}

const working =
  (steps) =>
  ({ context }) =>
    context.countWork(steps);

describe("the limit of work", () => {
  test.each([
    ["a small input", 1, {}, 32e6],
    ["a larger input", 100_000, {}, 1e8],
    ["a raised expansionRatio", 1, { ...DEFAULT_LIMITS, expansionRatio: 400 }, 64e6],
    ["a lowered expansionRatio", 1, { expansionRatio: 1 }, 32e6],
    ["its own setting", 1, { expansionRatio: 400, workRatio: 10 }, 320_000],
  ])("with %s", async (_name, size, limits, most) => {
    expect((await run(working(most), { limits }, size)).warnings).toEqual([]);
    await expect(run(working(most + 1), { limits }, size)).rejects.toThrow(/steps of work.*raise limits\.workRatio/);
  });

  test("takes nothing from the limits of expansion", async () => {
    expect((await run(working(1000), { limits: { expandedBytes: 0 } })).warnings).toEqual([]);
  });
});

describe.each([
  ["workRatio", ({ context }, amount) => context.countWork(amount)],
  ["expansionRatio", ({ context }, amount) => context.countExpanded(amount)],
  ["expansionRatio", ({ handler }, amount) => handler.characters("a".repeat(amount))],
])("an embedded document that passes limits.%s", (limit, use) => {
  const options = { embedded: "separate" };

  test("is a warning even if its parser swallows the error, and leaves room for the rest", async () => {
    const { embedded } = await run(async (outer) => {
      await outer.embed((inner) => {
        try {
          for (;;) use(inner, MI);
        } catch {}
      });
      await outer.embed((inner) => use(inner, 8 * MI));
    }, options);
    expect(embedded.map(({ warnings }) => warnings)).toEqual([
      [{ code: "LIMIT", message: expect.stringContaining(`raise limits.${limit}`) }],
      [],
    ]);
  });

  test("many times over uses two allowances at most, and the outermost document still ends", async () => {
    let [used, opened] = [0, 0];
    const { content, warnings } = await run(async (outer) => {
      for (let count = 0; count < 150; count++) {
        await outer.embed((inner) => {
          for (opened++; ; used += MI) use(inner, MI);
        });
      }
      use(outer, 2 * MI);
      outer.handler.characters("The end");
    }, options);
    expect(used).toBeLessThanOrEqual(64 * MI);
    expect(opened).toBe(100);
    expect(warnings).toMatchObject([{ code: "LIMIT", message: expect.stringContaining("the rest are left out") }]);
    expect(content.trim().slice(-7)).toBe("The end");
  });

  test("is an error if it is all that the outermost document holds", async () => {
    const parse = run(({ embed }) => embed((inner) => use(inner, 40 * MI), { isWholeContent: true }));
    await expect(parse).rejects.toMatchObject({ code: "LIMIT" });
  });
});

test("a streamed log may expand five times as far as filler", async () => {
  const streaming = (line, mebibytes) => {
    const chunk = Buffer.alloc(MI, line);
    return run(({ context }) => {
      for (let count = 0; count < mebibytes; count++) context.countExpanded(chunk.length, chunk);
    });
  };
  const LOG = "10.0.0.7 - - GET /health HTTP/1.1 200 2 probe\n";
  expect((await streaming(LOG, 159)).warnings).toEqual([]);
  await expect(streaming(LOG, 161)).rejects.toThrow("limits.expansionRatio");
  await expect(streaming("\0", 33)).rejects.toThrow("limits.expansionRatio");
  await expect(streaming("Rye and oats.", 33)).rejects.toThrow("limits.expansionRatio");
});

test("attempt gives the result, or makes a failure a warning, but does not hide a limit", async () => {
  const fail = () => {
    throw new Error("torn");
  };
  const results = [];
  const { warnings } = await run(async ({ context }) => {
    results.push(attempt(context, "a", () => 1));
    results.push(attempt(context, "b", fail), await attempt(context, "c", async () => fail()));
  });
  expect([results, warnings.map(({ where }) => where)]).toEqual([
    [1, undefined, undefined],
    ["b", "c"],
  ]);
  await run(({ embed }) => embed((inner) => results.push(attempt(inner.context, "d", () => working(Infinity)(inner)))));
  expect(results).toHaveLength(3);
});

import { deepStrictEqual, ok, rejects, strictEqual } from "node:assert";
import { IGNORING_HANDLER } from "../events/content-handler.js";
import type { Source } from "../input/document-input.js";
import { Keys } from "../metadata/keys.js";
import { AutoDetectParser } from "../parse/auto-detect-parser.js";
import type { Parser, Plugin } from "../parse/contracts.js";
import type { ParseOptions } from "../parse/options.js";
import { checkAbort } from "./abort-check.js";
import { BalanceChecker } from "./balance-checker.js";
import { withoutLeaks } from "./leak-check.js";
import { assertSurvives } from "./outcome.js";
import { everySource, nodeStreamOf, webStreamOf } from "./sources.js";

export interface ContractSample {
  /** The file's name; it helps detection. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Phrases that its text must hold. */
  readonly contains?: readonly string[];
  readonly options?: ParseOptions;
}

export interface ContractCheck {
  readonly name: string;
  run(): Promise<void>;
}

/**
 * What every parser must do, as checks for any test runner. Run them one at a time:
 * `for (const { name, run } of parserContract(parser, samples)) test(name, run)`.
 */
export function parserContract(
  subject: Parser | Plugin | readonly Plugin[],
  samples: readonly ContractSample[],
): ContractCheck[] {
  ok(samples.length > 0, "the contract needs at least one sample");
  const plugins: readonly (Parser | Plugin)[] = Array.isArray(subject) ? subject : [subject];
  return samples.flatMap((sample) =>
    Object.entries(CHECKS).map(([name, check]) => ({
      name: `${sample.name}: ${name}`,
      run: () =>
        withoutLeaks((scratch) => {
          const options = { name: sample.name, ...sample.options };
          return check({ ...sample, options, parser: new AutoDetectParser(plugins), scratch });
        }),
    })),
  );
}

interface Trial extends ContractSample {
  readonly options: ParseOptions;
  readonly parser: AutoDetectParser;
  readonly scratch: string;
}

const CHECKS: Readonly<Record<string, (trial: Trial) => Promise<void>>> = {
  async "reaches a parser and gives its text"({ parser, bytes, options, contains = [] }) {
    const { content, metadata, type } = await parser.extract(bytes, options);
    ok(metadata.has(Keys.parsedBy), `it was detected as ${type}, which the parser does not name`);
    for (const phrase of contains) ok(content.includes(phrase), `the text lacks ${JSON.stringify(phrase)}`);
  },

  async "gives the same for every kind of source"({ parser, bytes, options, scratch }) {
    const read = async (source: Source): Promise<unknown> => {
      const { content, metadata, warnings } = await parser.extract(source, {
        ...options,
        format: "xhtml",
        digest: "sha256",
      });
      // The head lacks the size when it is written before a stream has ended.
      return { body: content.slice(content.indexOf("<body>")), metadata: metadata.toJSON(), warnings };
    };
    const original = Buffer.from(bytes);
    const expected = await read(bytes);
    ok(original.equals(bytes), "the parser changed the caller's bytes");
    for (const [kind, source] of Object.entries(everySource(bytes, scratch))) {
      deepStrictEqual({ [kind]: await read(source) }, { [kind]: expected });
    }
  },

  async "closes every element that it opens"({ parser, bytes, options }) {
    const faults: string[] = [];
    for (const inner of [...parser.parsers]) {
      parser.register({
        name: inner.name,
        types: inner.types,
        accepts: inner.accepts?.bind(inner),
        async parse(input, handler, metadata, context) {
          const checker = new BalanceChecker(handler);
          await inner.parse(input, checker, metadata, context);
          faults.push(...checker.verdict());
        },
      });
    }
    await parser.parse(bytes, IGNORING_HANDLER, undefined, options);
    deepStrictEqual(faults, []);
  },

  "stops on an abort, with balanced events": ({ parser, bytes, options }) => checkAbort(parser, bytes, options),

  async "gives a result or a QuernError for a truncated file"({ parser, bytes, options }) {
    const lengths = [
      0,
      1,
      16,
      100,
      bytes.length - 1,
      ...Array.from({ length: 11 }, (_, at) => (bytes.length * (at + 1)) / 12),
    ];
    for (const length of lengths) await assertSurvives(parser, bytes.subarray(0, Math.floor(length)), options);
  },

  async "leaves the caller's stream open"({ parser, bytes, options }) {
    const failing = {
      ...IGNORING_HANDLER,
      startElement(): void {
        throw new Error("the handler gives up");
      },
    };
    for (const handler of [IGNORING_HANDLER, failing]) {
      let cancelled = false;
      const node = nodeStreamOf(bytes);
      const web = webStreamOf(bytes, () => {
        cancelled = true;
      });
      for (const stream of [node, web]) {
        const parsing = parser.parse(stream, handler, undefined, options);
        await (handler === failing ? rejects(parsing, { code: "HANDLER" }) : parsing);
      }
      deepStrictEqual(
        { destroyed: node.destroyed, locked: web.locked, cancelled },
        { destroyed: false, locked: false, cancelled: false },
      );
    }
  },

  async "gives the same type when only metadata is read"({ parser, bytes, options }) {
    const { metadata } = await parser.extract(bytes, options);
    strictEqual((await parser.readMetadata(bytes, options)).get(Keys.contentType), metadata.get(Keys.contentType));
  },
};

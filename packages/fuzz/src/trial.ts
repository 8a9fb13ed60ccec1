import { subscribe } from "node:diagnostics_channel";
import { Writable } from "node:stream";
import { type AutoDetectParser, handlerFor, type ParseOptions, QuernError, type Warning } from "@quern/facade";
import { type Ending, type Fault, faultOf, MISTAKE_WORDS, mistakeIn } from "./faults.js";
import type { Input } from "./inputs.js";
import { editPdf, PDF_EDITS } from "./pdf-edits.js";
import { whyIllFormed } from "./well-formed.js";

const CHANGES = {
  "dc:title": "Mühle <&> 水車",
  "dc:creator": ["Ann", "Bo"],
  "dc:subject": null,
  "dcterms:created": new Date(1e12),
};
/** Codes that blame the caller, the machine or a parser: anything but the input. */
const WRONG_CODES = new Set(["CONFIG", "HANDLER", "IO", "ABORTED", "CRASHED", "PARSER_FAULT"]);

export interface Verdict extends Omit<Ending, "cpuMs"> {
  readonly faults: readonly Fault[];
}

let faults: Fault[] = [];
subscribe("quern:parser-fault", (error) => faults.push(faultOf(mistakeIn(error) ?? error)));

/** Runs one input. Only one may run at a time. */
export async function tryInput(parser: AutoDetectParser, input: Input): Promise<Verdict> {
  faults = [];
  try {
    const warnings = await perform(parser, input);
    for (const warning of warnings) judgeMessage(warning);
    return { outcome: warnings.length > 0 ? "warned" : "result", refusals: refusalsIn(warnings), faults };
  } catch (error) {
    if (!(error instanceof QuernError)) return { outcome: "thrown", refusals: [], faults: [faultOf(error)] };
    const mistake = mistakeIn(error);
    if (mistake) faults.push(faultOf(mistake));
    else judgeMessage({ code: error.code, message: error.reason });
    return { outcome: error.code, refusals: refusalsIn([error]), faults };
  }
}

function refusalsIn(problems: readonly Warning[]): string[] {
  return problems.filter(({ code }) => code === "LIMIT" || code === "TIMEOUT").map(({ message }) => message);
}

function judgeMessage({ code, message }: Warning): void {
  if (faults.length > 0 || !(WRONG_CODES.has(code) || MISTAKE_WORDS.test(message))) return;
  faults.push({ kind: code, place: message.replace(/\d+/g, "N").slice(0, 80), detail: message });
}

async function perform(parser: AutoDetectParser, input: Input): Promise<readonly Warning[]> {
  const { bytes, name, password, limits, operation } = input;
  // Without a timer to keep it alive, a process whose parse never settles ends, and that is reported.
  const options: ParseOptions = {
    name,
    password,
    archive: { rar: true },
    limits: { timeMs: Number.POSITIVE_INFINITY, ...limits },
  };
  const edit = PDF_EDITS.find((each) => each === operation);
  if (edit) return editPdf(edit, bytes, options);
  switch (operation) {
    case "detect":
      return parser.detect(bytes, bytes.length % 2 ? options : {}).then(() => []);
    case "metadata":
      return (await parser.readMetadata(bytes, options)).getAll("quern:warning").map((message) => ({
        code: message.slice(0, message.indexOf(":")),
        message,
      }));
    case "markdown":
    case "text":
      return (await parser.extract(bytes, { ...options, format: operation })).warnings;
    case "write": {
      const pieces: Buffer[] = [];
      const output = new Writable({ write: (piece, _, done) => pieces.push(piece) && done() });
      const { warnings } = await parser.writeMetadata(bytes, CHANGES, output, { ...options, allowLoss: true });
      return [
        ...warnings,
        ...(await perform(parser, { ...input, bytes: Buffer.concat(pieces), operation: "metadata" })),
      ];
    }
    default: {
      const handler = handlerFor("xhtml");
      try {
        const source = operation === "stream" ? inPieces(bytes) : bytes;
        return (await parser.parse(source, handler, undefined, options)).warnings;
      } finally {
        const detail = whyIllFormed(handler.toString());
        if (detail) faults.push({ kind: "ill-formed", place: detail.slice(0, detail.indexOf(":")), detail });
      }
    }
  }
}

async function* inPieces(bytes: Buffer): AsyncGenerator<Buffer> {
  const size = 7 + (bytes.length >> 4);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

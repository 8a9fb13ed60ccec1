import { closeSync, openSync, writeFileSync } from "node:fs";
import { type BatchOptions, type BatchSummary, type ItemResult, ioError } from "@quern/pipes";
import { counted, duration, grouped, ProgressLine } from "./progress-line.js";
import { oneLine, say } from "./report.js";

interface ReportSettings {
  readonly file: string | undefined;
  readonly isQuiet: boolean | undefined;
  readonly isDry: boolean | undefined;
  readonly prunes: boolean | undefined;
}

export function sayFailure({ id, failure }: ItemResult): void {
  if (failure) say(`failed: ${id}: ${failure.reason} (${failure.code})`);
}

/** What `quern batch` tells its user. Failures are told as they come, so none is held, or lost with a killed run. */
export class BatchReport {
  readonly listeners: Pick<BatchOptions, "onItem" | "onPrune" | "onProgress" | "onWarning">;
  readonly #settings: ReportSettings;
  readonly #line = new ProgressLine();
  readonly #failures = new Map<string, number>();
  readonly #descriptor: number | undefined;

  constructor(settings: ReportSettings) {
    const { file, isQuiet, isDry } = settings;
    this.#settings = settings;
    this.#descriptor = file && !isDry ? this.#inFile(() => openSync(file, "w")) : undefined;
    this.listeners = {
      onItem: (result) => this.#add(result),
      onPrune: isDry ? ({ id }) => process.stdout.write(`prune: ${oneLine(id)}\n`) : undefined,
      onProgress: isQuiet || isDry ? undefined : (progress) => this.#line.show(progress),
      onWarning: isQuiet ? undefined : (message) => this.#say(`warning: ${message}`),
    };
  }

  summarize(summary: BatchSummary): void {
    if (this.#settings.isQuiet) return;
    const { done, parsed, cached, unchanged, planned, failed, warned, elapsedMs, complete } = summary;
    const causes = [...this.#failures]
      .sort(([, a], [, b]) => b - a)
      .map(([code, count]) => `${grouped(count)} ${code}`);
    const parts = [
      this.#settings.isDry ? `${grouped(planned)} to do` : `${grouped(parsed)} parsed, ${grouped(cached)} cached`,
      `${grouped(unchanged)} unchanged`,
      `${grouped(failed)} failed${failed > 0 ? ` (${causes.join(", ")})` : ""}`,
    ];
    const warnings =
      warned > 0 ? `; ${grouped(warned)} with warnings, which ${this.#settings.file ?? "--report"} lists` : "";
    this.#say(
      `${counted(done, "document")} in ${duration(elapsedMs)}: ${parts.join(", ")}${warnings}${this.#goneOf(summary)}`,
    );
    if (!complete) this.#say("interrupted; run the same command to go on");
    else if (done === 0) this.#say("warning: no document was found; check the input, the list and the globs");
  }

  close(): void {
    this.#line.clear();
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #goneOf({ gone, pruned }: BatchSummary): string {
    if (!gone) return "";
    if (pruned) return `; ${grouped(pruned)} pruned`;
    return this.#settings.prunes
      ? `; ${grouped(gone)} to prune`
      : `; ${grouped(gone)} gone or failing but still in the output, which --prune removes`;
  }

  #add(result: ItemResult): void {
    const { id, status, failure, warnings } = result;
    const descriptor = this.#descriptor;
    if (status === "planned") process.stdout.write(`${oneLine(id)}\n`);
    if (descriptor !== undefined && (failure || warnings?.length))
      this.#inFile(() => writeFileSync(descriptor, `${JSON.stringify(result)}\n`));
    if (!failure) return;
    this.#failures.set(failure.code, (this.#failures.get(failure.code) ?? 0) + 1);
    this.#line.clear();
    sayFailure(result);
  }

  #say(message: string): void {
    this.#line.clear();
    say(message);
  }

  #inFile<T>(act: () => T): T {
    try {
      return act();
    } catch (error) {
      throw ioError(`write ${this.#settings.file}`, error);
    }
  }
}

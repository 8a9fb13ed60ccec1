// Writes the files that are derived from the built code, or with --check fails when a committed one is out of date.
import { runStep } from "./workspace.js";

runStep(process.execPath, ["scripts/build.js"]);
await import("./formats-page.js");
await import("./option-tables.js");
await import("./speed-chart.js");
await import("./api-report.js");

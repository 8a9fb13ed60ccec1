/** ECMA-48: control sequences such as colours, and operating system commands such as links. */
const ESCAPE = /\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\))/g;

/** What a terminal would show: no colour codes, and of a progress bar only its last state. */
export function terminalText(written: string): string {
  const lines = written.replace(ESCAPE, "").split("\n");
  return lines.map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n");
}

import { main } from "./main.js";

// This stands if the process runs out of work before the command has ended.
process.exitCode = 1;
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});

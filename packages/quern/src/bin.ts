#!/usr/bin/env node
// The command of a checkout. It runs the build that users install, which starts sooner than these modules would.
await import(new URL("../../../out/bin.js", import.meta.url).href);

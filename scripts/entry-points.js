/**
 * What users can import: `quern/NAME` (`quern` for "index"), and the module of a package that it gives. The build,
 * the exports of package.json and the API report all follow this table. After a change, run
 * `node scripts/sync-dependencies.js`.
 */
export const ENTRY_POINTS = {
  index: "packages/quern/dist/library.js",
  core: "packages/core/dist/index.js",
  parsers: "packages/quern/dist/parsers.js",
  pdf: "packages/pdf-editor/dist/index.js",
  pipes: "packages/quern/dist/pipes.js",
  server: "packages/quern/dist/server.js",
  testing: "packages/core/dist/testing.js",
  toolkit: "packages/toolkit/dist/index.js",
};

/** The program behind the `quern` command. */
export const COMMAND = "packages/quern/dist/cli/start.js";

/** What `quern` itself names: it loads that program through a cache of compiled code. */
export const LAUNCHER = "packages/quern/dist/launch/launcher.js";

/** The libraries whose types are part of Quern's, and which are therefore installed with it. */
export const TYPE_DEPENDENCIES = ["xmlbuilder2"];

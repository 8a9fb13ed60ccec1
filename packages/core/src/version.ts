/** The version in the root's package.json. It is repeated here because a bundled Quern has no such file to read. */
export const VERSION = "0.2.0";

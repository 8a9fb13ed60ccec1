/** Obsidian and other note programs read these characters in a link as a heading, a block or the link's end. */
export function linkableName(name: string): string {
  return name.replaceAll("[", "(").replaceAll("]", ")").replace(/[#^]/g, "_");
}

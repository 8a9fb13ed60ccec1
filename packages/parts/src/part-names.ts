/** Folders and a file's name, with nothing to resolve or unescape. */
const PLAIN_PATH = /^(?:\w+\/){0,8}\w[\w.-]*$/;

/** The name of the part that `target` refers to from the part `base`. Names have no leading slash. */
export function resolvePart(base: string, target: string): string {
  if (PLAIN_PATH.test(target)) return base.slice(0, base.lastIndexOf("/") + 1) + target;
  const path = unescaped(target).replaceAll("\\", "/");
  const segments = path.startsWith("/") ? [] : base.split("/").slice(0, -1);
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The last segment of a part's name, or of a Windows path. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** References are URIs, in which a space is "%20". */
function unescaped(reference: string): string {
  if (!reference.includes("%")) return reference;
  return reference.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

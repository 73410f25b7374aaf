import path from "node:path";
import picomatch from "picomatch";
import { EXTENSION_PATTERN, isTemplate } from "../../compiler/parse/extensions.js";
import type { Patterns, PluginOptions } from "./options.js";

/** Queries that ask for something other than the component, such as its styles, or belong to a Vue component. */
export const FOREIGN_QUERY = /[?&](?:raw|url|inline|no-inline|pugm-sheet|vue)(?:[&=]|$)/;

export const TEMPLATE_ID = new RegExp(`${EXTENSION_PATTERN}(?:\\?|$)`, "i");

/** A path as Vite spells it, and as globs match it. */
export const slashed = (file: string): string => file.replaceAll(path.sep, "/");

/**
 * A glob as one for absolute paths. `paths` is the system's path library: on Windows, a glob
 * from `path.resolve("src/*.pug")` has backslashes between its folders, which are no escapes.
 */
export function absoluteGlob(glob: string, root: string, paths: path.PlatformPath = path): string {
  const withSlashes = (text: string): string => text.replaceAll(paths.sep, "/");
  const base = withSlashes(root);
  // The root's own name is no pattern, even if it is `app (copy)`.
  const literalBase = base.replace(/[()[\]{}*?!+@|]/g, "\\$&");
  if (glob.startsWith("**")) return glob;
  if (!paths.isAbsolute(glob)) return path.posix.join(literalBase, glob);
  const absolute = glob.startsWith(paths.parse(glob).root.replaceAll("/", "\\"))
    ? withSlashes(glob)
    : glob;
  return absolute.startsWith(`${base}/`) ? literalBase + absolute.slice(base.length) : absolute;
}

function matcherOf(patterns: Patterns, root: string): (file: string) => boolean {
  const tests = [patterns].flat().map((pattern) => {
    if (pattern instanceof RegExp) return (file: string) => file.search(pattern) >= 0;
    return picomatch(absoluteGlob(pattern, root), { dot: true });
  });
  return (file) => tests.some((test) => test(file));
}

/** Makes a function that gives a module's template file, if it is one of this plugin's. */
export function createFilter(
  { include, exclude }: PluginOptions,
  root: string,
): (id: string) => string | undefined {
  const isIncluded = include ? matcherOf(include, root) : isTemplate;
  const isExcluded = matcherOf(exclude ?? [], root);
  return (id) => {
    if (id.startsWith("\0") || FOREIGN_QUERY.test(id)) return undefined;
    const file = id.replace(/\?.*/s, "");
    if (!isIncluded(file) || isExcluded(file)) return undefined;
    // `views/**` means the templates in there. Another extension counts if the pattern names it.
    return isTemplate(file) || !isIncluded(file.replace(/\.\w*$|$/, ".-")) ? file : undefined;
  };
}

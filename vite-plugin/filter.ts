import path from "node:path";
import picomatch from "picomatch";
import { fail } from "../src/diagnostics/diagnostic.js";
import { isTemplate } from "../src/compiler/parse/extensions.js";
import type { Patterns, ViteOptions } from "./options.js";

/** Queries that ask for something other than the component, or belong to a Vue component. */
const FOREIGN_QUERY = /[?&](?:raw|url|inline|no-inline|vue)(?:[&=]|$)/;

export const TEMPLATE_ID = /\.(?:pug|jade)(?:\?|$)/i;

/** A path as Vite spells it. */
export const slashed = (file: string): string => file.replaceAll(path.sep, "/");

function matcherOf(name: string, patterns: Patterns, root: string): (file: string) => boolean {
  const tests = [patterns].flat().map((pattern) => {
    if (pattern instanceof RegExp) return (file: string) => file.search(pattern) >= 0;
    if (typeof pattern !== "string" || pattern === "") {
      const given = JSON.stringify(pattern) ?? typeof pattern;
      fail("invalid-option", undefined, {
        name,
        given,
        expected: "a glob, a RegExp or a list of them",
      });
    }
    const isAnchored = pattern.startsWith("**") || path.isAbsolute(pattern);
    const base = slashed(root).replace(/[()[\]{}*?!+@|]/g, "\\$&");
    return picomatch(isAnchored ? pattern : path.posix.join(base, pattern), { dot: true });
  });
  return (file) => tests.some((test) => test(file));
}

/** Makes a function that gives a module's template file, if it is one of this plugin's. */
export function createFilter(
  { include, exclude }: ViteOptions,
  root: string,
): (id: string) => string | undefined {
  const isIncluded = include ? matcherOf("include", include, root) : isTemplate;
  const isExcluded = matcherOf("exclude", exclude ?? [], root);
  return (id) => {
    if (id.startsWith("\0") || FOREIGN_QUERY.test(id)) return undefined;
    const file = id.replace(/\?.*/s, "");
    if (!isIncluded(file) || isExcluded(file)) return undefined;
    // `views/**` means the templates in there. Another extension counts if the pattern names it.
    return isTemplate(file) || !isIncluded(file.replace(/\.\w*$|$/, ".-")) ? file : undefined;
  };
}

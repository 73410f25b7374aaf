// Finds the constant URLs in markup that may name files, such as `img(src="./logo.svg")`.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import { spanOf } from "../js/notes.js";
import { stringOf } from "../js/values.js";
import type { Reference } from "./scope/reference.js";
import type { Element } from "./tree.js";

export interface AssetUrl {
  readonly written: string;
  /** Decoded, and without the query and the fragment. */
  readonly path: string;
  /** Each with its `?` or `#`, or empty. */
  readonly query: string;
  readonly fragment: string;
  /** Its file is the one that the path is relative to. */
  readonly span: Span;
  /** It comes from `require()`, so the file must exist. */
  readonly isRequired: boolean;
}

/** An attribute's string or a call of `require()`, cut into URLs and the text between them. */
export type AssetValues = ReadonlyMap<t.Node, readonly (string | AssetUrl)[]>;

/** The elements whose `href` is something to load, and not a place to go. */
const LOADS_HREF = new Set(["use", "image", "link"]);

/** A scheme or a host, or a path that is empty or ends in a folder. */
const NAMES_NO_FILE = /^([a-z][a-z\d+.-]*:|\/\/)|(^|\/)\.{0,2}$/i;

/** A `require()` of code or data, which is not asked for its URL. */
const NAMES_MODULE = /(^|\/)[^.]*$|\.([cm]?[jt]sx?|json|pug|jade)$/i;

/** In a `srcset`: a URL, which may hold commas but not end in one, and its width or density. */
const CANDIDATE = /([\s,]*)(\S*[^\s,])(,|[^,]*)|[\s,]+/g;

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A browser leaves a stray `%` as it is.
    return path;
  }
}

function urlOf(written: string, span: Span, isRequired = false): AssetUrl | string {
  const [, path = "", query = "", fragment = ""] =
    /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(written.trim()) ?? [];
  if (NAMES_NO_FILE.test(path)) return written;
  return { written, path: isRequired ? path : decoded(path), query, fragment, span, isRequired };
}

function partsOf(tag: string, name: string, text: string, span: Span): (string | AssetUrl)[] {
  if (name === "srcset") {
    return [...text.matchAll(CANDIDATE)].flatMap(([whole, before = "", url, after = ""]) =>
      url ? [before, urlOf(url, span), after] : whole,
    );
  }
  const isHref = (name === "href" || name === "xlink:href") && LOADS_HREF.has(tag);
  return isHref || name === "src" || name === "poster" ? [urlOf(text, span)] : [];
}

/** The file that an undeclared `require` in markup asks for, as in `require("./a.png")`. */
export function requiredUrl({ node, parent, scope }: Reference): AssetUrl | undefined {
  if (node.name !== "require" || scope.region !== "view") return undefined;
  if (parent?.type !== "CallExpression" || parent.callee !== node) return undefined;
  const [argument, another] = parent.arguments;
  const [text, span] = [stringOf(argument), argument && spanOf(argument)];
  const url = text && span && !another ? urlOf(text, span, true) : undefined;
  return typeof url === "object" && !NAMES_MODULE.test(url.path) ? url : undefined;
}

export function findAssets(
  elements: readonly Element[],
  undeclared: readonly Reference[],
): AssetValues {
  const values = new Map<t.Node, (string | AssetUrl)[]>();
  for (const { tag, attributes } of elements) {
    for (const { name, value, span } of attributes) {
      const text = stringOf(value);
      const parts = text ? partsOf(tag, name.toLowerCase(), text, spanOf(value) ?? span) : [];
      if (parts.some((part) => typeof part === "object")) values.set(value, parts);
    }
  }
  for (const reference of undeclared) {
    const url = requiredUrl(reference);
    if (url && reference.parent) values.set(reference.parent, [url]);
  }
  return values;
}

export const urlsIn = (values: AssetValues): AssetUrl[] =>
  [...values.values()].flat().filter((part) => typeof part === "object");

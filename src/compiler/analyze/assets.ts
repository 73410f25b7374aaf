// Finds the constant URLs in markup that may name files, such as `img(src="./logo.svg")`.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import { spanOf } from "../js/notes.js";
import { stringOf } from "../js/values.js";
import type { Asset } from "../options.js";
import type { Reference } from "./scope/reference.js";
import type { Element } from "./tree.js";

export interface Url {
  readonly written: string;
  /** Decoded, and without the query and the fragment. */
  readonly path: string;
  /** Each with its `?` or `#`, or empty. */
  readonly query: string;
  readonly fragment: string;
  /** It starts with `./` or `../`, which says that a file is meant. */
  readonly isRelative: boolean;
}

export interface AssetUrl extends Url {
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

/** Files that work as a `data:` URL too, and whose query is meant for the bundler, as `?inline` is. */
const MEDIA = /\.(a?png|jpe?g|gif|webp|avif|jxl|svg|ico|bmp|mp[34]|webm|og[agv]|wav|flac|m4a)$/i;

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

/** The parts of a URL, unless it cannot name a file of the project. */
export function parseUrl(written: string): Url | undefined {
  const [, path = "", query = "", fragment = ""] =
    /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(written.trim()) ?? [];
  if (NAMES_NO_FILE.test(path)) return undefined;
  return { written, path: decoded(path), query, fragment, isRelative: /^\.\.?\//.test(path) };
}

/** What to ask a bundler for, and the rest of the URL, which follows its answer. */
export function assetOf(file: string, { query, fragment }: Url): { asset: Asset; suffix: string } {
  // Browsers refuse a `data:` URL in `use`, and it loses the meaning of a fragment such as `#t=10`.
  const isMedia = MEDIA.test(file) && !fragment;
  const asset = { file, isMedia, query: isMedia ? query : "" };
  return { asset, suffix: isMedia ? "" : query + fragment };
}

function urlOf(written: string, span: Span, isRequired = false): AssetUrl | string {
  const url = parseUrl(written);
  return url ? { ...url, span, isRequired } : written;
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

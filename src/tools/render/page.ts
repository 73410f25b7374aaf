import { pathToFileURL } from "node:url";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/span.js";
import { draw } from "../../server/draw.js";
import { write } from "../../server/write.js";
import type { Page } from "../../server/nodes.js";
import { isPugmError } from "../../host/errors.js";
import { describe } from "../../host/script-errors.js";
import { orStalled, placeInStack } from "./thrown.js";

const BROWSER = /^(window|document|navigator|location|localStorage|sessionStorage)\b/;

const HINTS: [reason: RegExp, hint: string][] = [
  [
    /properties of (undefined|null)|is not a function/,
    "Check that the data has what the template reads.",
  ],
  [
    /^Cannot find (module|package)|does not provide an export/,
    "Mend the import. Node needs a file's extension.",
  ],
  [
    /^Unknown file extension/,
    "Node cannot import that kind of file: render through a bundler such as Vite.",
  ],
];

function hintFor(reason: string, span: Span | undefined): string {
  // In a template, a missing global is `undefined`, so only the code tells which one it was.
  const code = span?.file.text.slice(span.start, span.start + 20) ?? "";
  if (BROWSER.test(reason) || BROWSER.test(code)) {
    return "A server has no browser: move that code to `oncreate` or a handler.";
  }
  return HINTS.find(([pattern]) => pattern.test(reason))?.[1] ?? "";
}

/**
 * Imports a template, which must be registered, and draws it: as a tree, or else straight to HTML.
 * What its code throws gets a place.
 */
export async function drawTemplate(filename: string, data: object, asTree: boolean): Promise<Page> {
  const load = import(pathToFileURL(filename).href) as Promise<{ default: unknown }>;
  try {
    return await orStalled(
      load.then((template) => (asTree ? draw : write)(template.default, data)),
    );
  } catch (error) {
    if (isPugmError(error)) throw error;
    const reason = describe(error);
    const span = placeInStack(error);
    fail("render-failed", span ?? filename, { reason, hint: hintFor(reason, span) });
  }
}

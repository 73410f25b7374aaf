import { pathToFileURL } from "node:url";
import { fail } from "../diagnostics/diagnostic.js";
import { draw } from "../server/draw.js";
import type { Page } from "../server/nodes.js";
import { describe, orStalled, placeInStack } from "./thrown.js";

const HINTS: [reason: RegExp, hint: string][] = [
  [
    /^(window|document|navigator|location|localStorage|sessionStorage) is not defined/,
    "A server has no browser: move that code to `oncreate` or a handler.",
  ],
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

/** Imports a template, which must be registered, and draws it. What its code throws gets a place. */
export async function drawTemplate(filename: string, data: object): Promise<Page> {
  const load = import(pathToFileURL(filename).href) as Promise<{ default: unknown }>;
  try {
    return await orStalled(load.then((template) => draw(template.default, data)));
  } catch (error) {
    if ((error as Error | undefined)?.name === "PugmError") throw error;
    const reason = describe(error);
    const hint = HINTS.find(([pattern]) => pattern.test(reason))?.[1] ?? "";
    fail("render-failed", placeInStack(error) ?? filename, { reason, hint });
  }
}

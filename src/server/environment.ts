// Stands in for the few parts of a browser that a view reaches for while it is drawn.
import { decodeHTML } from "entities/decode";
import m from "mithril";
import { DECODE } from "../runtime/marks.js";

const NO_REQUESTS =
  "m.request needs a browser's XMLHttpRequest, which a server does not have. " +
  "Use fetch, pass the data in as attrs, or make the request in oncreate, which a server skips.";

/** How Mithril's own `m.request` fails without a window, or with one that is an empty stub. */
const lacksWindow = (error: unknown): boolean =>
  error instanceof TypeError && /FormData|XMLHttpRequest|'instanceof'/.test(error.message);

let explainedRequest: unknown;

/** It wraps whatever is there, since a program may have put in an `m.request` that works. */
function explainRequests(): void {
  if (m.request === explainedRequest || typeof XMLHttpRequest !== "undefined") return;
  const request = m.request as (...args: unknown[]) => Promise<unknown>;
  const explained = (...args: unknown[]): Promise<unknown> => {
    // Made here, so that its stack leads to the caller.
    const explanation = new Error(NO_REQUESTS);
    return Promise.resolve(request(...args)).catch((error: unknown) => {
      throw lacksWindow(error) ? Object.assign(explanation, { cause: error }) : error;
    });
  };
  explainedRequest = m.request = explained as typeof m.request;
}

/**
 * With no frames to wait for, Mithril's first redraw throws and stays pending, and later ones do
 * nothing. Spending that first one lets an `oninit` call `m.redraw()`, as most do.
 */
function silenceRedraws(): void {
  if (typeof requestAnimationFrame !== "undefined") return;
  try {
    m.redraw();
  } catch {
    // This is the first one.
  }
}

export function prepareEnvironment(): void {
  if (!(DECODE in globalThis)) Object.assign(globalThis, { [DECODE]: decodeHTML });
  silenceRedraws();
  explainRequests();
}

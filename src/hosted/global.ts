// pugm/global: the page's own `m`, as a module that can stand in for "mithril".
import type { Static } from "mithril";

const { m }: typeof globalThis & { m?: Static } = globalThis;

if (typeof m !== "function") {
  throw new Error(
    'pugm: with `mithril: "global"`, the page must set the global `m` before this script runs.',
  );
}

export default m;

export const { buildPathname, buildQueryString, censor, fragment, mount, parsePathname } = m;
export const { parseQueryString, redraw, render, request, route, trust } = m;

// The modules that stand in for Mithril and the helpers under the option `mithril`.

/** The module that hands a template's Mithril to the helpers. */
export const HOSTED = "pugm/hosted";

/** What to import in place of each specifier. It is empty where `m` is the package's own. */
export function substitutesFor(mithril = "mithril"): ReadonlyMap<string, string> {
  if (mithril === "mithril") return new Map();
  return new Map([
    ["mithril", mithril === "global" ? "pugm/global" : mithril],
    ["pugm/internal", `${HOSTED}/internal`],
    ["pugm/runtime", `${HOSTED}/runtime`],
  ]);
}

// Hot updates in the browser. Only the dev server ever sends this folder to one.
import type m from "mithril";
import { componentOf, type Template } from "./component.js";
import { page } from "./page.js";
import { inherit, type Version } from "./versions.js";

/** The part of `import.meta.hot` that is used. `data` lasts from one run of a module to the next. */
interface Hot {
  data: { template?: Template; component?: m.ClosureComponent; accept(): void };
  invalidate(message: string): void;
}

/** Returns the same component for each version of a template, so no importer need run again. */
export function defineHot(hot: Hot, mithril: m.Static, version: Version): m.ClosureComponent {
  const { data } = hot;
  const template = (data.template ??= { version });
  const old = template.version;
  let exportsChanged = false;
  if (old !== version) {
    exportsChanged = inherit(version, old);
    template.version = version;
    page.updates++;
  }
  data.accept = () => {
    if (page.isBroken) return location.reload();
    if (exportsChanged) hot.invalidate("its named exports changed");
    exportsChanged = false;
    mithril.redraw();
  };
  return (data.component ??= componentOf(template, mithril));
}

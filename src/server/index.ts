// pugm/server
import type m from "mithril";
import { toHtml } from "./html.js";
import { write } from "./write.js";

/** The HTML of a component's first draw, with its doctype. It needs no DOM. */
export function renderToString<Attrs, State>(
  view: m.ComponentTypes<Attrs, State>,
  ...attrs: object extends Attrs ? [attrs?: NoInfer<Attrs>] : [attrs: NoInfer<Attrs>]
): Promise<string>;
/** The HTML of vnodes. */
export function renderToString(vnodes: m.Children): Promise<string>;
export async function renderToString(view: unknown, attrs?: unknown): Promise<string> {
  // The likeliest cause is an import of a name that the template does not export.
  if (view === undefined) throw new TypeError("renderToString needs a view, but got undefined.");
  if (Object(view) === view && "default" in (view as object)) {
    throw new TypeError(
      "renderToString needs a view, but got a module. Give it the default export.",
    );
  }
  return toHtml(await write(view, attrs as object | undefined));
}

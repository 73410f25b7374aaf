import { before, type ElementAttrs } from "../hooks.js";
import { attrsOf, type View } from "./target.js";

/** Where in the data an element stands. */
interface Position {
  path?: string;
  item?: unknown;
  index?: unknown;
  array?: unknown;
}

/** `viewName` is the template's, which an island's own name replaces. */
type Emission = [name: string | undefined, view: View, viewName: string, position?: Position];

function emit(event: Event, [name, view, viewName, position]: Emission): void {
  const { $context, $viewName = viewName, $modelName, $ctrl, $model = view.attrs } = attrsOf(view);
  const { path = "", item, index, array } = position ?? {};
  ($context as { emit(...args: unknown[]): void } | undefined)?.emit(
    name ?? `tapedOn${$viewName}`,
    event,
    $viewName,
    $modelName,
    event.currentTarget,
    $ctrl,
    $model,
    path,
    { item, index, array },
  );
}

export const emitOn = (attrs: ElementAttrs, type: string, ...emission: Emission): ElementAttrs =>
  before(attrs, `on${type}`, (event: Event) => emit(event, emission));

export function tap(attrs: ElementAttrs, ...emission: Emission): ElementAttrs {
  before(attrs, "onkeydown", (event: KeyboardEvent) => {
    const dom = event.target as HTMLElement;
    // The browser turns these keys into a click on some elements, and types them into others.
    const native = `button,input,select,textarea,summary${event.key === " " ? "" : ",a[href]"}`;
    if (dom !== event.currentTarget || !/^( |Enter)$/.test(event.key)) return;
    if (dom.matches(native) || dom.isContentEditable) return;
    event.preventDefault();
    if (!event.repeat) tapped(event);
  });
  function tapped(event: Event): void {
    if (!(event.currentTarget as Element).matches(":disabled,[disabled],.disabled"))
      emit(event, emission);
  }
  return before(attrs, "onclick", tapped);
}

import { attrsOf, type View } from "./target.js";

/** Where in the data an element stands. */
interface Position {
  path?: string;
  item?: unknown;
  index?: unknown;
  array?: unknown;
}

/** `viewName` is the template's, which an island's own name replaces. */
type Emission = [
  name: string | true | null | undefined,
  view: View,
  viewName: string,
  at: Position,
];

export function emit(event: Event, ...[name, view, viewName, at]: Emission): void {
  const { $context, $viewName = viewName, $modelName, $ctrl, $model = view.attrs } = attrsOf(view);
  const { path = "", item = $model, index, array } = at;
  const dom = event.currentTarget as Element;
  if (!name || dom.matches(":disabled,[disabled],.disabled")) return;
  ($context as { emit?(...args: unknown[]): void } | undefined)?.emit?.(
    name === true ? `tapedOn${$viewName}` : name,
    event,
    $viewName,
    $modelName,
    dom,
    $ctrl,
    $model,
    path,
    { item, index, array },
  );
}

export function emitOnKey(event: KeyboardEvent, ...emission: Emission): void {
  const dom = event.target as HTMLElement;
  // The browser turns Enter on a link into a click. A component's root may be a button.
  const isTap = event.key === " " || (event.key === "Enter" && !dom.matches("a[href]"));
  if (isTap && dom === event.currentTarget && !dom.matches("button,input,:read-write")) {
    event.preventDefault();
    emit(event, ...emission);
  }
}

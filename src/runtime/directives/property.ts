// Bindings to state that is no part of a form. An element may have several, beside its field's binding.
import { afterDraw, before, type ElementAttrs, type ElementVnode } from "../hooks.js";
import { converted, type Modifiers } from "./conversions.js";
import { isEcho, withoutEcho } from "./echo.js";
import { remember, write, type Target } from "./target.js";
import { read, type Owner } from "./values.js";

export interface Property<Dom> {
  name: string;
  /** The handlers in which the element has a new value. */
  on: string[];
  /** For a property that HTML can show: the attr's value in a first draw, which a server prints. */
  format?(value: unknown): unknown;
  /** It changes all the time, so a change of the model that is not drawn yet wins over it. */
  drifts?: boolean;
  get(dom: Dom): unknown;
  /** `report` makes the model follow the element, as when the browser refuses the value. */
  set(dom: Dom, value: unknown, report: () => void): void;
}

/** By element and name: the value that was last heard from the element, or given to it. */
const known = new WeakMap<object, Map<string, unknown>>();

export const knownOf = (dom: object): Map<string, unknown> => remember(known, dom, () => new Map());

/** Mithril redraws after a handler of its own, in whatever way the tree was rendered. */
export function dispatch(dom: Element, type: string): void {
  dom.dispatchEvent(new (dom.ownerDocument.defaultView ?? globalThis).Event(type));
}

/**
 * An element reports some changes late, so a draw may come between a change and its event. It is
 * therefore written to only when the model differs from what is known of it.
 */
export function bindState<Dom extends Element>(
  property: Property<Dom>,
  attrs: ElementAttrs,
  place: unknown[],
): ElementAttrs {
  const { name } = property;
  const target = place as Target;
  const current = (): unknown => read(target[0], target[1]);
  function hear(event: Event): void {
    const dom = event.currentTarget as Dom;
    const values = knownOf(dom);
    if (isEcho(event, values.has(name))) return;
    const [old, next] = [values.get(name), property.get(dom)];
    if (Object.is(next, old) || (property.drifts && !Object.is(old, current()))) return;
    values.set(name, next);
    if (!Object.is(next, current())) write(target, next);
  }
  for (const handler of [...property.on, `onreport${name}`]) before(attrs, handler, hear);

  if (property.format) {
    attrs[name] = property.format(current());
    // After the first draw, Mithril must neither set the attr nor remove it.
    const drop = (vnode: ElementVnode): void => void (vnode.attrs[name] = undefined);
    before(before(attrs, "oncreate", drop), "onbeforeupdate", drop);
  }
  return afterDraw<Dom>(attrs, ({ dom }) => {
    const [values, value] = [knownOf(dom), current()];
    if (values.has(name) && Object.is(values.get(name), value)) return;
    values.set(name, value);
    // A redraw cannot start inside a draw, so the report waits for its end.
    const report = (): void => queueMicrotask(() => dispatch(dom, `report${name}`));
    withoutEcho(dom, () => property.set(dom, value, report));
  });
}

/** An attribute cannot show an object. */
export const attributeFor = (value: unknown): unknown =>
  Object(value) === value ? undefined : value;

export function setProperty(dom: Element & Owner, name: string, value: unknown): void {
  // A text property would show "undefined".
  const shown = typeof dom[name] === "string" ? (value ?? "") : value;
  if (dom[name] !== shown) dom[name] = shown;
  const registry = dom.ownerDocument.defaultView?.customElements;
  if (!dom.localName.includes("-") || !registry || registry.get(dom.localName)) return;
  // A property that was set before the element was defined would hide the class's accessor.
  void registry.whenDefined(dom.localName).then((Class) => {
    if (!Object.hasOwn(dom, name) || !(name in Class.prototype)) return;
    const early = dom[name];
    Reflect.deleteProperty(dom, name);
    dom[name] = early;
  });
}

/** Any property, on the given events: a custom element's own, or a checkbox's `indeterminate`. */
export function bindProperty(
  attrs: ElementAttrs,
  name: string,
  modifiers: Modifiers & { isAttribute?: boolean },
  ...target: unknown[]
): ElementAttrs {
  const property: Property<Element & Owner> = {
    name,
    on: modifiers.on ?? ["oninput", "onchange"],
    get: (dom) => converted(dom[name], modifiers),
    set: (dom, value) => setProperty(dom, name, value),
  };
  if (modifiers.isAttribute) property.format = attributeFor;
  return bindState(property, attrs, target);
}

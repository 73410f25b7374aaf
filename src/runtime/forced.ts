// What Mithril cannot put on an element is put there after the draw.
import { afterDraw, before, type ElementAttrs, type ElementVnode } from "./hooks.js";
import { FORCED } from "./marks.js";

export type Forced = Record<string, string | undefined>;

const force =
  (forced: Forced) =>
  ({ dom, state }: ElementVnode<Element, { forced?: Forced }>): void => {
    for (const name in { ...state.forced, ...forced }) {
      const text = forced[name];
      if (text === undefined) dom.removeAttribute(name);
      else if (text !== state.forced?.[name]) dom.setAttribute(name, text);
    }
    state.forced = forced;
  };

/** One hook for all elements with nothing to force, so that two draws of one have the same attrs. */
const clear = /* @__PURE__ */ force({});

/** Sets these attributes, and removes those that the last draw set and this one does not. */
export function forceAttributes(attrs: ElementAttrs, forced: Forced | undefined): ElementAttrs {
  if (!forced) return before(attrs, "onupdate", clear);
  attrs[FORCED] = forced;
  return afterDraw(attrs, force(forced));
}

/** The same for the properties of a custom element. Data cannot set `innerHTML` this way. */
export const forceProperties = (attrs: ElementAttrs, properties: ElementAttrs): ElementAttrs =>
  afterDraw<Element, { properties?: ElementAttrs }>(attrs, ({ dom, state }) => {
    for (const name in { ...state.properties, ...properties }) {
      if (!name.endsWith("HTML")) Reflect.set(dom, name, properties[name]);
    }
    state.properties = properties;
  });

// The rules of src/lower/attributes.ts, for attributes whose names are only known during the draw.
import m from "mithril";
import { isAttributeName, isEventName, spellsBooleans } from "../html/names.js";
import { aria, attr, classes, style } from "../html/values.js";
import { component } from "./children.js";
import { afterDraw, type ElementAttrs, type ElementVnode } from "./hooks.js";
import { liveChecked, liveSelected, liveValue, ownValue, resync } from "./live.js";
import { FORCED, PLAIN } from "./marks.js";
import type { AttrsOf, Untyped } from "./types.js";

/** Marks a handler string as written in the template. No JSON can hold a boxed string. */
export const inline = <Code>(code: Code): Code =>
  typeof code === "string" ? (Object(code) as Code) : code;

type Merged<Sources> = Sources extends [infer First, ...infer Rest]
  ? NonNullable<First> & Merged<Rest>
  : unknown;

/** As `&attributes` does: classes and styles add up, and otherwise the last one wins. */
export function merge<Sources extends unknown[]>(...sources: Sources): Merged<Sources> {
  const all: ElementAttrs = {};
  for (const source of sources) {
    for (const [name, value] of Object.entries(source ?? {})) {
      if (name === "class") all.class = classes([all.class, value]);
      else if (name === "style" && all.style) all.style = style([all.style, value]);
      else if (name !== "__proto__") all[name] = value;
    }
  }
  return all as Merged<Sources>;
}

/** Sets what Mithril cannot, and takes away what the last draw set and this one does not. */
function setLate(
  attrs: ElementAttrs,
  values: ElementAttrs,
  set: (dom: Element, name: string, value: unknown) => unknown,
): void {
  afterDraw(attrs, ({ dom, state }: ElementVnode) => {
    const memory = state as { late?: ElementAttrs };
    for (const name in { ...memory.late, ...values }) set(dom, name, values[name]);
    memory.late = values;
  });
}

export function spread(tag: string, source: object, svg?: boolean): ElementAttrs {
  const attrs: ElementAttrs = {};
  const live: ElementAttrs = {};
  const late: ElementAttrs = {};
  const custom = !svg && (tag.includes("-") || "is" in source);
  for (const [written, value] of Object.entries(source)) {
    const name = written.toLowerCase();
    const isObject = Object(value) === value && !(value instanceof String);
    if (!isAttributeName(name) || /^[$\d]|^__/.test(name)) continue;
    if (name === "key" || name === "is") attrs[name] = value;
    else if (name === "class") attrs.class = classes(value);
    else if (name === "style") attrs.style = style(value);
    else if (isEventName(name) && !(value instanceof String)) {
      if (isObject) attrs[custom && /^on/.test(written) ? written : name] = value;
    } else if (custom && isObject) {
      // Mithril sets a property in time for `connectedCallback`, but only one that exists.
      const known = globalThis.customElements?.get(tag)?.prototype ?? {};
      (written in known && !/^(tag|on.*|.*HTML)$/.test(written) ? attrs : late)[written] = value;
    } else {
      const text = spellsBooleans(name) ? aria(value) : attr(value);
      if (!svg) attrs[name.startsWith("xlink:") ? name : name.replace(/^./, upper)] = text;
      else (/^(on.*|tag|xmlns|contenteditable)$/.test(name) ? late : attrs)[written] = text;
      if (custom && /^(value|checked|selected)$/.test(name)) late[name] = value;
      if (/^(video|audio) muted$/.test(`${tag} ${name}`)) live.muted = text != null;
      const helper = LIVE[`${tag} ${name}`];
      if (helper) {
        delete attrs[name.replace(/^./, upper)];
        Object.assign(live, helper(value));
      }
    }
  }
  if (custom) {
    setLate(attrs, late, (dom, name, value) => /HTML$/.test(name) || Reflect.set(dom, name, value));
  } else if (svg) {
    attrs[FORCED] = late;
    setLate(attrs, late, (dom, name, value) =>
      value == null ? dom.removeAttribute(name) : dom.setAttribute(name, value as string),
    );
  }
  Object.assign(attrs, live);
  attrs[PLAIN] = !Object.keys(live)[0] && !Object.keys(attrs).some((name) => HOOK.test(name));
  return (tag === "select" ? live.value : live.selected) == null ? attrs : resync(attrs);
}

const HOOK = /^on(init|create|(before)?(update|remove))$/;

const upper = (letter: string): string => letter.toUpperCase();

const LIVE: Record<string, (value: unknown) => ElementAttrs> = {
  "input value": liveValue,
  "textarea value": liveValue,
  "select value": liveValue,
  "option value": ownValue,
  "input checked": liveChecked,
  "option selected": liveSelected,
};

/** `#{tag}`: an element's name, or a component. */
export function dynamic<Tag>(
  tag: Tag,
  attrs: AttrsOf<Tag>,
  children?: m.Children,
  svg?: boolean,
): m.Vnode {
  if (Object(tag) === tag) return component<Untyped>(tag, attrs as Untyped, children);
  // `m()` would read anything more as a selector, and "<" as trusted HTML.
  if (typeof tag !== "string" || !/^[a-z][\w:-]*$/i.test(tag)) {
    throw Error(`pugm: "${tag}" is neither a tag name nor a component`);
  }
  const name = svg ? tag : tag.toLowerCase();
  return m(name, spread(name, attrs as object, svg || name === "svg"), children ?? []);
}

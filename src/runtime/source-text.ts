// Where what Pug prints is not parsed as markup, or is parsed only for its entities.
import type m from "mithril";
import { ENTITIES, escape } from "../html/escape.js";
import { isAttributeName, isEventName } from "../html/names.js";
import { attr, classes, style } from "../html/values.js";
import { DECODE, JADE } from "./marks.js";
import type { Written } from "./merge.js";

export const string = (value: unknown): string => "" + ((value ?? "") as string);

/** With neither a document nor pugm/server, only numeric references and Pug's four are known. */
export const decode = <Value>(value: Value): Value =>
  typeof value === "string"
    ? (value.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|([a-z\d]+));/gi, (found, code, name) => {
        if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name]!;
        const parser = globalThis.document?.createElement("textarea");
        const onServer = (globalThis as { [DECODE]?: (entity: string) => string })[DECODE];
        if (!parser) return onServer?.(found) ?? (code ? String.fromCodePoint(+`0${code}`) : found);
        parser.innerHTML = found;
        return parser.value;
      }) as Value)
    : value;

export const decodeAll = <Attrs>(attrs: Attrs): Attrs => ({
  // The spread keeps the marks.
  ...attrs,
  ...Object.fromEntries(Object.entries(attrs ?? {}).map(([name, value]) => [name, decode(value)])),
});

/** One string, since a script runs as soon as its first text node arrives. */
export const joined = (parts: unknown): string =>
  Array.isArray(parts)
    ? parts.map(joined).join("")
    : Object(parts) === parts
      ? joined((parts as m.Vnode).children)
      : string(parts);

/** Attributes as Pug prints them. `unescaped` names those that were written with `!=`. */
export function attributeText(attrs: object, ...unescaped: string[]): string {
  const { class: names, [JADE]: jade, ...rest } = attrs as Written;
  return joined(
    Object.entries<unknown>({ class: classes(names), ...rest }).map(([name, value]) => {
      const text = name === "style" ? style(value) : attr(jade ? jade(value, name) : value);
      if (text == null || !isAttributeName(name)) return;
      if (isEventName(name) && !(value instanceof String)) return;
      return value === true
        ? ` ${name}`
        : ` ${name}="${unescaped.includes(name) ? text : escape(text)}"`;
    }),
  );
}

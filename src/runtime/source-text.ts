// Where what Pug prints is not parsed as markup, or is parsed only for its entities.
import type m from "mithril";
import { ENTITIES, escape } from "../html/escape.js";
import { isAttributeName, isEventName } from "../html/names.js";
import { attr, classes, style } from "../html/values.js";

export const string = (value: unknown): string => "" + ((value ?? "") as string);

/** Without a document, only numeric references and the four that `escape` writes are known. */
export const decode = <Value>(value: Value): Value =>
  typeof value === "string"
    ? (value.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|([a-z\d]+));/gi, (found, code, name) => {
        if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name]!;
        const parser = globalThis.document?.createElement("textarea");
        if (!parser) return code ? String.fromCodePoint(+`0${code}`) : found;
        parser.innerHTML = found;
        return parser.value;
      }) as Value)
    : value;

export const decodeAll = <Attrs>(attrs: Attrs): Attrs =>
  Object.fromEntries(
    Object.entries(attrs ?? {}).map(([name, value]) => [name, decode(value)]),
  ) as Attrs;

/** One string, since a script runs as soon as its first text node arrives. */
export const joined = (parts: unknown): string =>
  Array.isArray(parts)
    ? parts.map(joined).join("")
    : Object(parts) === parts
      ? joined((parts as m.Vnode).children)
      : string(parts);

export function attributeText(attrs: object): string {
  const { class: names, ...rest } = attrs as Record<string, unknown>;
  return joined(
    Object.entries<unknown>({ class: classes(names), ...rest }).map(([name, value]) => {
      const text = name === "style" ? style(value) : attr(value);
      if (text == null || !isAttributeName(name)) return;
      if (isEventName(name) && !(value instanceof String)) return;
      return value === true ? ` ${name}` : ` ${name}="${escape(text)}"`;
    }),
  );
}

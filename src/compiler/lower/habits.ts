// Attributes that come from another library's habits, and do not do here what their author means.
import type { Attribute, Element } from "../analyze/tree.js";
import { constantOf, keyOf } from "../js/values.js";
import type { Context } from "./context.js";
import { handlerKind } from "./handler.js";

const PROPERTY_NAMES = new Map([
  ["className", "`class`"],
  ["htmlFor", "`for`"],
  ["defaultValue", "`value`, or `data-bind` for a field that is edited"],
  ["defaultChecked", "`checked`, or `data-bind` for a box that is ticked"],
  ["innerHTML", "`!= html` as the content"],
  ["dangerouslySetInnerHTML", "`!= html` as the content"],
  ["textContent", "`= text` as the content"],
]);

/** The attribute names of Vue, React and Svelte. `$1` is the first group. */
const SYNTAX: [RegExp, string][] = [
  [/^(?:v-bind)?:([a-z][\w-]*)$/, "`$1=value`, with no quotes around the expression"],
  [/^(?:v-)?on:([a-z]+).*/, "`on$1=handler`"],
  [/^(on[a-z]+)\..*/, "`$1=handler`, and call `event.preventDefault()` in it if need be"],
  [/^class:([\w-]+)$/, '`class={ "$1": test }`'],
  [/^(?:#|v-slot:)([\w-]+)$/, '`template(slot="$1" let="data")` under the tag'],
  [/^(?:v-slot|slot-scope|let:.+)$/, '`template(slot="name" let="data")` under the tag'],
  [/^v-(?:bind|on)$/, "`&attributes($$rest)` after the tag, or `&attributes(object)`"],
  [/^\{?\.\.\.(?:\$\$restProps|\$attrs)\}?$/, "`&attributes($$rest)` after the tag"],
  [/^\{?\.\.\.([\w$.]+)\}?$/, "`&attributes($1)` after the tag"],
];

export function warnOfForeignSyntax({ name, span }: Attribute, { report }: Context): void {
  if (!/[:#.]|^(v|slot)-/.test(name)) return;
  const rule = SYNTAX.find(([pattern]) => pattern.test(name));
  if (rule) report.warn("foreign-syntax", span, { written: name, instead: name.replace(...rule) });
}

/** The `url` of `href={url}`, which here is an object. */
function nameInBraces({ name, value }: Attribute): string | undefined {
  if (value.type !== "ObjectExpression" || /^(class|style|key|on.*|data-.*)$/i.test(name))
    return undefined;
  const [only, other] = value.properties;
  return !other && only?.type === "ObjectProperty" && only.shorthand ? keyOf(only) : undefined;
}

export function warnOfHabits(attribute: Attribute, { tag }: Element, context: Context): void {
  const { name, value, span } = attribute;
  const { report } = context;
  if (tag.includes("-")) return;
  const inBraces = nameInBraces(attribute);
  if (inBraces) {
    const [written, instead] = [`${name}={${inBraces}}`, `\`${name}=${inBraces}\``];
    report.warn("foreign-syntax", span, { written, instead });
  }
  const instead = PROPERTY_NAMES.get(name);
  if (instead) report.warn("property-as-attribute", span, { name, instead });
  if (/^on[A-Z]/.test(name) && handlerKind(value, context) === "function" && !constantOf(value)) {
    report.warn("handler-case", span, { name, instead: name.toLowerCase() });
  }
  if (name === "config" && !constantOf(value)) {
    const hooks = "`oncreate` and `onupdate`, or `Link` in place of `config=m.route`";
    report.warn("old-mithril", span, { habit: "config", instead: hooks });
  }
}

// The attributes whose state a user can change. A constant is the starting state, as in HTML.
// Any other value is also set as the property on each draw.
import type * as t from "@babel/types";
import { asAttribute } from "../../html/keys.js";
import { hasFixedValue, isLive, LIVE_NAMES } from "../../html/live.js";
import { lowerCase } from "../../html/names.js";
import { attr } from "../../html/values.js";
import type { Element } from "../analyze/tree.js";
import * as b from "../js/build.js";
import type { Helper } from "../js/names.js";
import { constantOf, keyOf, stringOf } from "../js/values.js";
import { helper, type Context } from "./context.js";
import type { Parts } from "./parts.js";

/** The members of the attrs for such an attribute, or `undefined` if it is not one. */
export function lowerLive(
  { tag, svg }: Element,
  name: string,
  value: t.Expression,
  parts: Parts,
  context: Context,
): b.Member[] | undefined {
  const isOptionValue = tag === "option" && name === "value";
  if (svg || !(isLive(tag, name) || isOptionValue)) return undefined;
  const constant = constantOf(value);
  const text = constant && attr(constant.value);
  const wrapIn = (wrapper: Helper): void => {
    parts.wrappers.push((attrs) => helper(context, wrapper, attrs));
  };
  const membersFrom = (source: Helper): b.Member[] => {
    parts.live = true;
    return [b.spread(helper(context, source, value))];
  };

  const type = parts.attributes.find((attribute) => attribute.name === "type")?.value;
  const isFixed = isOptionValue || (tag === "input" && hasFixedValue(stringOf(type) ?? ""));
  if (name === "value" && (isFixed || (constant && tag === "input"))) {
    return stringOf(value) === undefined ? membersFrom("ownValue") : [b.property("Value", value)];
  }
  if (constant) {
    if (text === undefined) return [];
    const attribute = b.property(asAttribute(name), b.string(text));
    if (name === "checked" || name === "selected") return [attribute];
    wrapIn("printable");
    // Only a parser mutes a video for its attribute, and browsers refuse to autoplay one with sound.
    if (name === "muted") return [attribute, b.property(name, b.boolean(true))];
    wrapIn("startValue");
    return membersFrom("liveValue");
  }
  wrapIn("printable");
  if (name === "selected" || tag === "select") wrapIn("resync");
  if (name === "muted") return membersFrom("liveMuted");
  if (name === "value") return membersFrom("liveValue");
  return membersFrom(name === "checked" ? "liveChecked" : "liveSelected");
}

/** Tells `spread` which live attributes of an object literal are constants. */
export function markConstants(attrs: t.Expression, context: Context): t.Expression {
  if (attrs.type !== "ObjectExpression") return attrs;
  let names: string[] = [];
  for (const member of attrs.properties) {
    const name = keyOf(member);
    // A spread or a computed key may replace any member before it.
    if (name === undefined) names = [];
    else if (member.type === "ObjectProperty" && constantOf(member.value)) names.push(name);
  }
  const live = names.filter((name) => LIVE_NAMES.includes(lowerCase(name)));
  return live.length > 0 ? helper(context, "constants", attrs, ...live.map(b.string)) : attrs;
}

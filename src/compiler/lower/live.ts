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
import { constantOf, stringOf } from "../js/values.js";
import type { Context } from "./context.js";
import { apply, prop } from "./nodes.js";
import type { Parts } from "./parts.js";
import type { Member } from "./tree.js";

/** The members of the attrs for such an attribute, or `undefined` if it is not one. */
export function lowerLive(
  { tag, svg }: Element,
  name: string,
  value: t.Expression,
  parts: Parts,
  { names }: Context,
): Member[] | undefined {
  const isOptionValue = tag === "option" && name === "value";
  if (svg || !(isLive(tag, name) || isOptionValue)) return undefined;
  const constant = constantOf(value);
  const text = constant && attr(constant.value);
  const membersFrom = (source: Helper): Member[] => {
    parts.isLive = true;
    return [{ type: "Spread", value: names.call(source, value) }];
  };

  const type = parts.attributes.find((attribute) => attribute.name === "type")?.value;
  const isFixed = isOptionValue || (tag === "input" && hasFixedValue(stringOf(type) ?? ""));
  if (name === "value" && (isFixed || (constant && tag === "input"))) {
    return stringOf(value) === undefined ? membersFrom("ownValue") : [prop("Value", value)];
  }
  if (constant) {
    if (text === undefined) return [];
    const attribute = prop(asAttribute(name), b.string(text));
    if (name === "checked" || name === "selected") return [attribute];
    parts.steps.push(apply("printable"));
    // Only a parser mutes a video for its attribute, and browsers refuse to autoplay one with sound.
    if (name === "muted") return [attribute, prop(name, b.boolean(true))];
    parts.steps.push(apply("startValue"));
    return membersFrom("liveValue");
  }
  parts.steps.push(apply("printable"));
  if (name === "selected" || tag === "select") parts.steps.push(apply("resync"));
  if (name === "muted") return membersFrom("liveMuted");
  if (name === "value") return membersFrom("liveValue");
  return membersFrom(name === "checked" ? "liveChecked" : "liveSelected");
}

/** The names of the live attributes that have constant values, which `spread` has to be told. */
export const constantNames = (entries: [string, t.Node][]): t.Expression[] =>
  entries
    .filter(
      ([name, value]) =>
        constantOf(value) && [...LIVE_NAMES, "indeterminate"].includes(lowerCase(name)),
    )
    .map(([name]) => b.string(name));

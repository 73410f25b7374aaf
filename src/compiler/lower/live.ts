// The attributes that a user can change, and that each draw sets back.
import type * as t from "@babel/types";
import { attr } from "../../html/values.js";
import type { Element } from "../analyze/tree.js";
import * as b from "../js/build.js";
import type { Helper } from "../js/names.js";
import { constantOf, stringOf } from "../js/values.js";
import { helper, type Context } from "./context.js";
import type { Parts } from "./parts.js";

const HELPERS: Record<string, Helper | undefined> = {
  "input value": "liveValue",
  "textarea value": "liveValue",
  "select value": "liveValue",
  "option value": "ownValue",
  "input checked": "liveChecked",
  "option selected": "liveSelected",
};

/** For these types, the `value` property only mirrors the attribute. */
const FIXED_VALUE = /^(button|checkbox|hidden|image|radio|reset|submit)$/i;

/** Adds the members for such an attribute to `members`, and tells whether it is one. */
export function lowerLive(
  { tag, svg }: Element,
  name: string,
  value: t.Expression,
  parts: Parts,
  members: b.Member[],
  context: Context,
): boolean {
  if (svg) return false;
  // Only a parser mutes a video for its attribute, and browsers refuse to autoplay one with sound.
  if (name === "muted" && (tag === "video" || tag === "audio")) {
    const constant = constantOf(value);
    if (constant && attr(constant.value) === undefined) return true;
    const source = b.object([b.property(name, value)]);
    parts.live ||= !constant;
    if (!constant) members.push(b.spread(helper(context, "spread", b.string(tag), source)));
    else members.push(b.property("Muted", b.boolean(true)), b.property(name, b.boolean(true)));
    return true;
  }
  const live = HELPERS[`${tag} ${name}`];
  if (!live) return false;
  const type = parts.attributes.find((attribute) => attribute.name === "type")?.value;
  const isFixed = tag === "option" || (tag === "input" && FIXED_VALUE.test(stringOf(type) ?? ""));
  if (name === "value" && isFixed && stringOf(value) !== undefined) {
    members.push(b.property("Value", value));
    return true;
  }
  parts.live = true;
  members.push(b.spread(helper(context, name === "value" && isFixed ? "ownValue" : live, value)));
  if (name === "selected" || tag === "select") {
    parts.wrappers.push((attrs) => helper(context, "resync", attrs));
  }
  return true;
}

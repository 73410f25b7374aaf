import { HOOKS } from "../html/names.js";
import { parents } from "./directives/target.js";
import type { Untyped } from "./types.js";

/** `$rest`: the attrs that are not the component's own. `used` names those that its template reads. */
export function restOf(attrs: object, ...used: string[]): Record<string, Untyped> {
  const rest: Record<string, unknown> = {};
  const bound = [...(parents.get(attrs) ?? [])].flatMap(([name, { on }]) => [name, ...on]);
  for (const [name, value] of Object.entries(attrs)) {
    const isOwn = used.includes(name) || name === "key" || name[0] === "$" || HOOKS.has(name);
    if (!isOwn && !bound.includes(name)) rest[name] = value;
  }
  return rest;
}

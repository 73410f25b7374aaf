import { HOOKS } from "../html/names.js";
import { parents } from "./directives/target.js";
import type { Untyped } from "./types.js";

/** `$rest`: the attrs that are not the component's own. `used` names those that its template reads. */
export function restOf(attrs: object, ...used: string[]): Record<string, Untyped> {
  const rest: Record<string, unknown> = {};
  const links = parents.get(attrs);
  const bound = links && [...links].flatMap(([name, { on }]) => [name, ...on]);
  for (const name of Object.keys(attrs)) {
    const isOwn = used.includes(name) || name === "key" || name[0] === "$" || HOOKS.has(name);
    if (isOwn || name === "__proto__" || bound?.includes(name)) continue;
    rest[name] = (attrs as typeof rest)[name];
  }
  return rest;
}

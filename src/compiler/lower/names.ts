import { namesOf } from "../analyze/declared-attrs.js";
import type { Analyzed } from "../analyze/index.js";
import { Names } from "../js/names.js";

/** What CommonJS and TypeScript output name, beside the generated variables. */
const NEEDED = ["exports", "module", "require", "Object", "Promise", "Function", "Attrs"];

/** The allocator of generated names. It avoids every name that the user's code declares or reads. */
export function namesFor({ template, scopes }: Analyzed): Names {
  const taken = [...NEEDED, ...scopes.bindings.map(({ name }) => name)];
  for (const statement of template.setup?.module ?? []) taken.push(...namesOf(statement));
  for (const { node, referent } of scopes.references.values()) {
    if (referent.kind === "global") taken.push(node.name);
  }
  const names = new Names(taken);
  names.get("component", template.name);
  return names;
}

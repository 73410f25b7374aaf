import type * as t from "@babel/types";
import type { TwoWayBinding } from "../../analyze/directives/tree.js";
import type { Reference } from "../../analyze/scope/reference.js";
import { CALL, type Path } from "../../analyze/scope/streams.js";
import * as b from "../../js/build.js";
import type { Context } from "../context.js";
import { expressionFor, ownerOf } from "../variables.js";

/** The last argument of a binding whose place may lie in the value of a stream. */
export function notifierOf(binding: TwoWayBinding, context: Context): t.Expression[] {
  const { scopes, names } = context;
  const scope = scopes.scopeOf(binding);
  const valueOf = (reference: Reference): t.Expression =>
    expressionFor({ ...reference, scope, parent: undefined }, context);
  const keyOf = (key: Path["keys"][number]): t.Expression =>
    key === CALL ? { type: "NullLiteral" } : typeof key === "string" ? b.string(key) : valueOf(key);
  const streams = scopes.streamsOf(binding).map(({ root, keys, isOfLoop }) => {
    if (keys.length === 0) return valueOf(root);
    // A field that is called needs its owner for `this`.
    const { referent, node } = root;
    const [start, steps] =
      referent.kind === "field"
        ? [ownerOf(referent.row, scope, context), [node.name, ...keys]]
        : [valueOf(root), keys];
    const mayCall = !isOfLoop && keys.includes(CALL) ? [b.boolean(true)] : [];
    return names.call("follow", start, b.array(steps.map(keyOf)), ...mayCall);
  });
  return streams.length > 0 ? [names.call("notifier", ...streams)] : [];
}

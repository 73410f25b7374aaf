import type * as t from "@babel/types";
import type { TwoWayBinding } from "../../analyze/directives/tree.js";
import type { Reference } from "../../analyze/scope/reference.js";
import { CALL } from "../../analyze/scope/streams.js";
import * as b from "../../js/build.js";
import type { Context } from "../context.js";
import { expressionFor } from "../variables.js";

/** The last argument of a binding whose place may lie in the value of a stream. */
export function notifierOf(binding: TwoWayBinding, context: Context): t.Expression[] {
  const { scopes, names } = context;
  const scope = scopes.scopeOf(binding);
  const valueOf = (reference: Reference): t.Expression =>
    expressionFor({ ...reference, scope, parent: undefined }, context);
  const streams = scopes.streamsOf(binding).map(({ root, keys }) =>
    keys.reduce<t.Expression>((owner, key) => {
      if (key === CALL) return names.call("unwrap", owner);
      return names.call("fieldAt", owner, typeof key === "string" ? b.string(key) : valueOf(key));
    }, valueOf(root)),
  );
  return streams.length > 0 ? [names.call("notifier", ...streams)] : [];
}

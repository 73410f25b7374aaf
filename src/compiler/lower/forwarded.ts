// `&attributes($attrs)` hands on a component's attrs, but for those that are the component's own.
import type * as t from "@babel/types";
import type { Receiver } from "../../runtime/directives/forwarded.js";
import * as b from "../js/build.js";
import type { Context } from "./context.js";

/** Also finds the attrs in `{ ...$attrs, id }`. Without a `$model`, `$root` is the attrs too. */
export function forwarded(source: t.Expression, to: Receiver, context: Context): t.Expression {
  const referent = context.scopes.references.get(source)?.referent;
  if (referent?.kind === "instance" && (referent.name === "$attrs" || referent.name === "$root")) {
    return context.names.call("forwarded", source, b.string(to));
  }
  for (const member of source.type === "ObjectExpression" ? source.properties : []) {
    if (member.type === "SpreadElement") member.argument = forwarded(member.argument, to, context);
  }
  return source;
}

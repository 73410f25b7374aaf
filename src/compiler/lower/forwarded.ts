// `&attributes($attrs)` hands on a component's attrs, but for those that are the component's own.
import type * as t from "@babel/types";
import type { Receiver } from "../../runtime/directives/forwarded.js";
import * as b from "../js/build.js";
import { helper, type Context } from "./context.js";
import type { Parts } from "./parts.js";

/** Also finds the attrs in `{ ...$attrs, id }`. Without a `$model`, `$root` is the attrs too. */
export function forwarded(source: t.Expression, to: Receiver, context: Context): t.Expression {
  if (source.type === "Identifier" && /^\$(attrs|root)$/.test(source.name))
    return helper(context, "forwarded", source, b.string(to));
  for (const member of source.type === "ObjectExpression" ? source.properties : [])
    if (member.type === "SpreadElement") member.argument = forwarded(member.argument, to, context);
  return source;
}

export function forwardAttrs({ node, spreads }: Parts, context: Context): void {
  const isBound = node.attributes.some(({ name }) => /^data-(bind|member)$/i.test(name));
  const to = node.type === "Component" ? "component" : isBound ? "control" : "element";
  spreads.forEach((source, at) => (spreads[at] = forwarded(source, to, context)));
}

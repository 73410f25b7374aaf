// Markup as statements. Only the code in it matters here, so text leaves nothing behind.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import type { Branch, Node } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { eachChild } from "../../js/walk.js";
import { expression, statements } from "./code.js";
import { component } from "./component.js";
import { assuming } from "./conditions.js";
import type { Argument, Context } from "./context.js";
import { element, plainAttributes } from "./element.js";
import { loop } from "./loop.js";
import { mixinCall, mixinFunction } from "./mixin.js";

export const statementAt = (span: Span, value: t.Expression): t.Statement =>
  at(span, b.statement(value));

/** A statement that has the values checked, and expects nothing of them. */
export const use = (span: Span, values: Argument[], { checking }: Context): t.Statement[] =>
  values.length > 0 ? [statementAt(span, checking.call("use", ...values))] : [];

/** A function that is called where it stands. It has its own `var`s, and keeps what is narrowed. */
export const ownScope = (body: t.Statement[]): t.Statement =>
  b.statement(b.call(b.arrow([], body)));

export const markup = (nodes: readonly Node[], context: Context): t.Statement[] =>
  nodes.flatMap((node) => statementsOf(node, context));

function statementsOf(node: Node, context: Context): t.Statement[] {
  const { span } = node;
  switch (node.type) {
    case "Element":
      return element(node, context);
    case "Component":
      return component(node, context);
    case "Value": {
      const helper = node.format === "text" ? "text" : "use";
      return [statementAt(span, context.checking.call(helper, expression(node.value, context)))];
    }
    case "AttributeText":
      return plainAttributes(node, context);
    case "Source":
      return markup(node.children, context);
    case "If":
      return branches(node.branches, context).map((one) => at(span, one));
    case "Loop":
      return loop(node, context);
    case "Definition":
      return use(
        span,
        node.mixins.map((mixin) => mixinFunction(mixin, context)),
        context,
      );
    case "Call":
      return mixinCall(node, context);
    case "Script":
      return statements(node.statements, context);
    case "Text":
    case "Block":
    case "Yield":
      return [];
  }
}

function branches([first, ...rest]: readonly Branch[], context: Context): t.Statement[] {
  if (!first) return [];
  if (!first.test) return [b.block(markup(first.children, context))];
  const test = expression(first.test, context);
  blameWhen(test);
  const body = markup(first.children, assuming(test, true, [first.test], context));
  const [otherwise] = branches(rest, assuming(test, false, [first.test], context));
  return [b.ifThen(test, b.block(body), otherwise)];
}

/** A `case` compares its subject with each `when`, and a value that cannot match is the `when`'s fault. */
function blameWhen(test: t.Node): void {
  if (typeof test.start === "number") return;
  if (test.type === "LogicalExpression") eachChild(test, blameWhen);
  else if (test.type === "BinaryExpression") at(spanOf(test.right), test);
}

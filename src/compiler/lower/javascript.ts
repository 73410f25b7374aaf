// The user's JavaScript as a module can run it: each name is replaced by what it refers to.
import type * as t from "@babel/types";
import { isMarkup } from "../analyze/markup.js";
import { isBlockCall } from "../analyze/scope/index.js";
import * as b from "../js/build.js";
import { at, spanOf } from "../js/notes.js";
import { constantOf } from "../js/values.js";
import { eachChild, isCall } from "../js/walk.js";
import { RESERVED_IN_MODULES } from "../js/words.js";
import { lowerAsset } from "./assets.js";
import type { Context } from "./context.js";
import { contextWithin, lowerJump, lowerMarkup } from "./script.js";
import { expressionFor, saveToData } from "./variables.js";

/** `if "text"` is `if true`, and TypeScript accepts only the latter. */
export function asTest(test: t.Expression): t.Expression {
  const constant = constantOf(test);
  return constant ? at(spanOf(test), b.boolean(Boolean(constant.value))) : test;
}

/** Changes the code in place. An expression stays an expression, and a statement a statement. */
export function lowerCode(node: t.Expression, context: Context): t.Expression;
export function lowerCode<N extends t.Node>(node: N, context: Context): N;
export function lowerCode(node: t.Node, context: Context): t.Node {
  const asset = lowerAsset(node, context);
  if (asset) return asset;
  switch (node.type) {
    case "StringLiteral":
      return node;
    case "Identifier": {
      const reference = context.scopes.references.get(node);
      if (reference) return at(spanOf(node), expressionFor(reference, context));
      break;
    }
    case "UnaryExpression":
      // Strict mode refuses to even try deleting a variable.
      if (node.operator === "delete" && node.argument.type === "Identifier") {
        return b.boolean(false);
      }
      if (node.operator === "!") node.argument = asTest(node.argument);
      break;
    case "IfStatement":
    case "ConditionalExpression":
      node.test = asTest(node.test);
      break;
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
      if (node.label && RESERVED_IN_MODULES.has(node.label.name)) node.label.name += "_";
  }
  if (isMarkup(node)) return lowerMarkup(node, context);
  const inner = contextWithin(node, context);
  eachChild(node, (child) => lowerCode(child, inner));

  if (node.type === "AssignmentExpression" || node.type === "UpdateExpression") {
    return saveToData(node, context);
  }
  if (context.script && isCall(node) && isBlockCall(node, context.scopes)) {
    return b.call(b.member(context.names.get("output"), "push"), node);
  }
  return lowerJump(node, context) ?? node;
}

// Which paths in a directive are read. A path that ends at a function is read by calling it, and
// `path()` reads a plain value too. That is what makes streams, getter-setters and plain values alike.
import type * as t from "@babel/types";
import { calledPath, propertyName } from "../../js/values.js";
import { isCall, isMember, isTypeWrapper, type MemberAccess } from "../../js/walk.js";

/** `hand` leaves a path uncalled where it is the value itself, or stands in the value's literals. */
export type Mode = "read" | "hand";

/** A call of one of these stays a call, and fails loudly on a stream that was not read first. */
const METHODS = /^(join|slice|trim|to((Upper|Lower)Case|Fixed|(ISO|Locale\w*)?String))$/;

/** The path that a node reads: the node itself, or the `path` of `path()`. */
export function pathReadBy(node: t.Node, mode: Mode): t.Identifier | MemberAccess | undefined {
  const called = calledPath(node);
  if (called) {
    const isMethod = isMember(called) && METHODS.test(propertyName(called) ?? "");
    return isMethod ? undefined : called;
  }
  return mode === "read" && (node.type === "Identifier" || isMember(node)) ? node : undefined;
}

/** In `user?.tags().length`, the read of `user?.tags` is a call, which ends the optional chain. */
export function restartChain(node: t.Node): void {
  if (node.type !== "OptionalMemberExpression" && node.type !== "OptionalCallExpression") return;
  const before = isCall(node) ? node.callee : node.object;
  node.optional ||= before.type === "OptionalCallExpression" && !!calledPath(before);
}

/** The mode of the child under `key`. Types, and names that are no values, have none. */
export function modeOf(node: t.Node, key: string, mode: Mode): Mode | undefined {
  if (/^(id|params?|label|meta|type\w+|returnType)$/.test(key)) return undefined;
  if (/^(key|property)$/.test(key)) return "computed" in node && node.computed ? "read" : undefined;
  if (/^(object|callee|tag|arguments|superClass)$/.test(key)) return "hand";
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left" ? undefined : "read";
    case "UpdateExpression":
      return undefined;
    case "UnaryExpression":
      return node.operator === "delete" ? "hand" : "read";
    case "BinaryExpression":
      return node.operator === "instanceof" && key === "right" ? "hand" : "read";
    case "LogicalExpression":
      return node.operator === "&&" && key === "left" ? "read" : mode;
    case "ConditionalExpression":
      return key === "test" ? "read" : mode;
    case "ArrayExpression":
    case "ObjectExpression":
    case "ObjectProperty":
      return mode;
    default:
      return isTypeWrapper(node) ? mode : "read";
  }
}

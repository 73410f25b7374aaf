// In a directive, a path that ends at a function is read by calling it, and `path()` reads a plain
// value too. That is what makes streams, getter-setters and plain values alike.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { calledPath, dottedPath, isPath } from "../../js/values.js";
import { contains, eachChild, isCall, isMember, isTypeWrapper } from "../../js/walk.js";
import type { MemberAccess } from "../../js/walk.js";
import { words } from "../../js/words.js";
import type { Context } from "../context.js";
import { checkedOwner } from "../dev.js";
import { fieldOf, ownerOf } from "../variables.js";

/** `hand` leaves a path uncalled where it is the value itself, or stands in the value's literals. */
type Mode = "read" | "hand";

interface Reading {
  readonly context: Context;
  /** The paths that the expression takes fields from, which therefore hold no getter. */
  readonly owners: ReadonlySet<string | undefined>;
}

const NEVER_GETTERS = words("undefined NaN Infinity $root $attrs $index $vnode $errors $valid");

/** Where the data has no such field, the window's function must not be called in its place. */
const FIELDS_OR_GLOBALS = words("alert confirm escape fetch prompt");

/** A call of one of these stays a call, and fails loudly on a stream that was not read first. */
const METHODS = /^(join|slice|trim|to((Upper|Lower)Case|Fixed|(ISO|Locale\w*)?String))$/;

function start(node: t.Expression, mode: Mode, context: Context): t.Expression {
  const owners = new Set<string | undefined>();
  contains(node, (part) => (isMember(part) && owners.add(dottedPath(part.object)), false));
  owners.delete(undefined);
  return visit(node, mode, { context, owners });
}

/** Adds the calls that read each path. The names in the result still have to be lowered. */
export const read = (node: t.Expression, context: Context): t.Expression =>
  start(node, "read", context);

/** The same, but a path that is the value itself is handed over uncalled. */
export const handOver = (node: t.Expression, context: Context): t.Expression =>
  start(node, "hand", context);

/** The key of `owner.key` or `owner[key]`, as an expression. */
export const keyIn = ({ computed, property }: MemberAccess): t.Expression =>
  property.type === "PrivateName"
    ? b.string(`#${property.id.name}`)
    : !computed && property.type === "Identifier"
      ? at(spanOf(property), b.string(property.name))
      : property;

function visit(node: t.Expression, mode: Mode, reading: Reading): t.Expression {
  const called = calledPath(node);
  const isMethod = called && isMember(called) && METHODS.test(dottedPath(called.property) ?? "");
  // The `user` of `user && user.name` is left alone.
  const isRead = mode === "read" && !reading.owners.has(dottedPath(node));
  const path = called && !isMethod ? called : isRead ? node : undefined;
  if (path?.type === "Identifier") return readName(path, path !== node, reading.context);
  if (path && isMember(path)) return readMember(path, reading);
  return visitParts(node, mode, reading);
}

function readName(name: t.Identifier, isCalled: boolean, context: Context): t.Expression {
  const reference = context.scopes.references.get(name);
  if (!reference) return name;
  const { referent, scope } = reference;
  if (!isCalled && (NEVER_GETTERS.has(name.name) || referent.kind === "global")) return name;
  const isField =
    referent.kind === "field" ||
    (referent.kind === "field-or-global" && !isCalled && FIELDS_OR_GLOBALS.has(name.name));
  const owner = isField ? ownerOf(referent.row, scope, context) : undefined;
  const args = owner ? [at(spanOf(name), fieldOf(owner, name)), owner] : [name];
  return at(spanOf(name), context.names.call("unwrap", ...args));
}

function readMember(node: MemberAccess, reading: Reading): t.Expression {
  const { context } = reading;
  const canRepeat = isPath(node.object);
  visitParts(node, "hand", reading);
  if (node.object.type === "Super" || node.property.type === "PrivateName") return node;
  const owner = checkedOwner(node.object, node, context);
  // Written out, a member keeps its narrowed type and is the fastest to read.
  if (canRepeat) return at(spanOf(node), context.names.call("unwrap", node, owner));
  const helper = node.type === "OptionalMemberExpression" ? "readOptional" : "read";
  return at(spanOf(node), context.names.call(helper, owner, keyIn(node)));
}

function visitParts(node: t.Expression, mode: Mode, reading: Reading): t.Expression {
  if (node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression") {
    // A helper's call ends the chain that this link belongs to.
    const before = isCall(node) ? node.callee : node.object;
    node.optional ||= before.type === "OptionalCallExpression" && !!calledPath(before);
  }
  eachChild(node, (child, key) => {
    const childMode = modeOf(node, key, mode);
    return childMode && visit(child as t.Expression, childMode, reading);
  });
  return node;
}

/** The mode of the child under `key`. Types, and names that are no values, have none. */
function modeOf(node: t.Node, key: string, mode: Mode): Mode | undefined {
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

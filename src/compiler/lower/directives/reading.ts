// In a directive, a path that ends at a function is read by calling it, and `path()` reads a plain
// value too. That is what makes streams, getter-setters and plain values alike.
import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import { copy } from "../../js/copy.js";
import { at, marks } from "../../js/marks.js";
import { isPath } from "../../js/values.js";
import { contains, eachChild, isCall, isMember } from "../../js/walk.js";
import { words } from "../../js/words.js";
import { ask, helper, type Context } from "../context.js";
import { checkedOwner } from "../dev.js";
import { addGuards } from "./guards.js";
import { calledPath, isTypeWrapper, keyIn, spelling, type Member } from "./paths.js";
import { parse } from "./source.js";

/** `hand` leaves a path uncalled where it is the value itself, or stands in the value's literals. */
type Mode = "read" | "hand";

interface Reading {
  readonly context: Context;
  /** The paths that the expression takes fields from, which therefore hold no getter. */
  readonly owners: ReadonlySet<string | undefined>;
  readonly guards?: ReadonlySet<t.Node>;
}

const NEVER_GETTERS = words("undefined NaN Infinity $root $attrs $index $vnode $errors $valid");

/** Where the data has no such field, the window's function must not be called in its place. */
const FIELDS_OR_GLOBALS = words("alert confirm escape fetch prompt");

/** A call of one of these stays a call, and fails loudly on a stream that was not read first. */
const METHODS = /^(join|slice|trim|to((Upper|Lower)Case|Fixed|(ISO|Locale\w*)?String))$/;

function start(node: t.Expression, mode: Mode, context: Context): t.Expression {
  const owners = new Set<string | undefined>();
  contains(node, (part) => (isMember(part) && owners.add(spelling(part.object)), false));
  owners.delete(undefined);
  const guards = context.settings.lang === "ts" ? addGuards(node, owners) : undefined;
  return visit(node, mode, { context, owners, guards });
}

export const read = (node: t.Expression, context: Context): t.Expression =>
  start(node, "read", context);

export const handOver = (node: t.Expression, context: Context): t.Expression =>
  start(node, "hand", context);

export const valueOf = (attribute: Attribute, context: Context): t.Expression =>
  read(parse(attribute), context);

function visit(node: t.Expression, mode: Mode, reading: Reading): t.Expression {
  if (reading.guards?.has(node)) return node;
  const called = calledPath(node);
  const isMethod = called && isMember(called) && METHODS.test(spelling(called.property) ?? "");
  // Left alone, the `user` of `user && user.name` still narrows its type.
  const isRead = mode === "read" && !reading.owners.has(spelling(node));
  const path = called && !isMethod ? called : isRead ? node : undefined;
  if (path?.type === "Identifier") return readName(path, path !== node, reading.context);
  if (path && isMember(path)) return readMember(path, reading);
  return visitParts(node, mode, reading);
}

function readName(name: t.Identifier, isCalled: boolean, context: Context): t.Expression {
  if (!isCalled && NEVER_GETTERS.has(name.name)) return name;
  const { span } = marks(name);
  return ask(name, {
    writes: !isCalled && FIELDS_OR_GLOBALS.has(name.name),
    answer(meaning) {
      const { kind, value } = meaning!;
      if (kind === "global" && value.type === "Identifier" && !isCalled) return value;
      const self = meaning!.kind === "data" ? [meaning!.owner] : [];
      return at(span, helper(context, "unwrap", value, ...self));
    },
  });
}

function readMember(node: Member, reading: Reading): t.Expression {
  const { context } = reading;
  const { span } = marks(node);
  const canRepeat = isPath(node.object);
  visitParts(node, "hand", reading);
  if (node.object.type === "Super" || node.property.type === "PrivateName") return node;
  // Written out, a member keeps its narrowed type and is the fastest to read.
  if (canRepeat)
    return at(
      span,
      helper(context, "unwrap", node, checkedOwner(copy(node.object), node, context)),
    );
  const name = node.type === "OptionalMemberExpression" ? "readOptional" : "read";
  return at(span, helper(context, name, checkedOwner(node.object, node, context), keyIn(node)));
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

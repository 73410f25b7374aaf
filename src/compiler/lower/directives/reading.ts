// In a directive, a path that ends at a function is read by calling it, and `path()` reads a plain
// value too. That is what makes streams, getter-setters and plain values alike.
import type * as t from "@babel/types";
import { modeOf, pathReadBy, restartChain, type Mode } from "../../analyze/directives/reading.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { dottedPath, isPath } from "../../js/values.js";
import { contains, eachChild, isMember } from "../../js/walk.js";
import type { MemberAccess } from "../../js/walk.js";
import { words } from "../../js/words.js";
import type { Context } from "../context.js";
import { checkedOwner } from "../dev.js";
import { fieldOf, ownerOf } from "../variables.js";

interface Reading {
  readonly context: Context;
  /** The paths that the expression takes fields from, which therefore hold no getter. */
  readonly owners: ReadonlySet<string | undefined>;
}

const NEVER_GETTERS = words("undefined NaN Infinity $root $attrs $index $vnode $errors $valid");

/** Where the data has no such field, the window's function must not be called in its place. */
const FIELDS_OR_GLOBALS = words("alert confirm escape fetch prompt");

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
  const path = pathReadBy(node, mode);
  // The `user` of `user && user.name` is left alone.
  if (path && !(path === node && reading.owners.has(dottedPath(node)))) {
    return isMember(path)
      ? readMember(path, reading)
      : readName(path, path !== node, reading.context);
  }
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
  restartChain(node);
  eachChild(node, (child, key) => {
    const childMode = modeOf(node, key, mode);
    return childMode && visit(child as t.Expression, childMode, reading);
  });
  return node;
}

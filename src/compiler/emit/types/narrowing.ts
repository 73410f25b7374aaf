// TypeScript forgets what `if user` proved about `$root.user` inside a function, and loops, blocks
// and handlers are functions. Nor does it learn from a directive's test of `unwrap($root.user)`. So
// there a tested path gets an assertion: `!` if it is known to be present, and otherwise `as any`.
import type * as t from "@babel/types";
import { declaredAttrs } from "../../analyze/declared-attrs.js";
import { constantOf, dottedPath, propertyName } from "../../js/values.js";
import { eachChild, isCall, isFunction, isMember, withoutTypes } from "../../js/walk.js";
import type { Module } from "../client/module.js";
import type { Annotations } from "./annotations.js";
import { any, cast } from "./build.js";
import type { Bindings } from "./typescript.js";

/** What a test has shown about a path. */
interface Fact {
  readonly path: string | undefined;
  readonly kind: "present" | "narrowed";
  /** TypeScript keeps what it knows of a constant, in functions too. */
  readonly lasts: boolean;
  readonly isForgotten: boolean;
}

function pathOf(written: t.Node): string | undefined {
  const node = withoutTypes(written);
  if (!isMember(node)) return node.type === "Identifier" ? node.name : undefined;
  const owner = pathOf(node.object);
  const key =
    propertyName(node) ?? constantOf(node.property)?.value ?? `[${pathOf(node.property)}]`;
  return owner && `${owner}.${key}`;
}

const leaves = (node: t.Node | undefined): boolean =>
  node?.type === "BlockStatement"
    ? leaves(node.body.at(-1))
    : /^(Return|Throw|Continue|Break)Statement$/.test(node?.type ?? "");

export function keepNarrowing(
  root: t.Node,
  { names, scopes, template }: Module,
  bindings: Bindings,
  types: Annotations,
): void {
  const data = names.find("$root");
  const attrs = declaredAttrs(template.setup);
  const asserted = new Set<t.Node>();

  function about(subject: t.Node, kind: Fact["kind"], isForgotten = false): Fact[] {
    const node = withoutTypes(subject);
    const [read] = types.calls(node, "unwrap") ? node.arguments : [];
    if (read) return about(read, kind, true);
    const path = pathOf(node);
    if (path === undefined || (!attrs && path.split(".")[0] === data)) return [];
    if (path === data && (attrs?.type !== "TSTypeAliasDeclaration" || kind === "present"))
      return [];
    const binding = bindings.get(node);
    const isVariable = binding ? binding.isReassigned || /^(let|var)$/.test(binding.kind) : false;
    const lasts = !isMember(node) && !isVariable && !(path === data && scopes.setupUsesDraw);
    // Each link of `a?.b` is present if the whole is.
    const owner =
      node.type === "OptionalMemberExpression" ? about(node.object, "present", isForgotten) : [];
    return [{ path, kind, lasts, isForgotten }, ...owner];
  }

  /** A test of `shape.kind` may narrow `shape` too. */
  function discriminated(subject: t.Node): Fact[] {
    const [read] = types.calls(subject, "unwrap") ? subject.arguments : [];
    const node = read ?? subject;
    const isField = isMember(node) && !/^(length|size)$/.test(propertyName(node) ?? "");
    return isField ? about(node.object, "narrowed", read !== undefined) : [];
  }

  function factsOf(test: t.Node, holds: boolean): Fact[] {
    if (test.type === "UnaryExpression" && test.operator === "!")
      return factsOf(test.argument, !holds);
    if (test.type === "LogicalExpression")
      return [test.left, test.right].flatMap((one) => factsOf(one, holds));
    if (test.type === "OptionalCallExpression") return holds ? about(test.callee, "present") : [];
    const given = isCall(test) ? test.arguments : undefined;
    if (given && !types.calls(test, "unwrap"))
      return given.flatMap((one) => about(one, "narrowed"));
    if (test.type !== "BinaryExpression") {
      return [...discriminated(test), ...(holds ? about(test, "present") : [])];
    }
    const { left, operator, right } = test;
    if (operator === "in") return about(right, "narrowed");
    if (operator === "instanceof") return about(left, "narrowed");
    if (!/^[!=]=/.test(operator)) return [];
    const isFixed = (node: t.Node): boolean =>
      !!constantOf(node) || /^[A-Z]/.test(dottedPath(node) ?? "");
    const [subject, value] = isFixed(left) ? [right, left] : [left, right];
    if (!isFixed(value)) return [];
    if (subject.type === "UnaryExpression") return about(subject.argument, "narrowed");
    const isNullTest = (constantOf(value) ?? { value: 0 }).value == null;
    if (!isNullTest) return [...discriminated(subject), ...about(subject, "narrowed")];
    return holds === operator.startsWith("!") ? about(subject, "present") : [];
  }

  /** What is known in the child under `key`, besides what is known around the node. */
  function factsUnder(node: t.Node, key: string): Fact[] {
    if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      return key === "test" ? [] : factsOf(node.test, key === "consequent");
    }
    if (node.type === "SwitchStatement" && key === "cases") {
      return [...discriminated(node.discriminant), ...about(node.discriminant, "narrowed")];
    }
    const isGuard = node.type === "LogicalExpression" && node.operator !== "??" && key === "right";
    return isGuard ? factsOf(node.left, node.operator === "&&") : [];
  }

  function visit(node: t.Node, outer: readonly Fact[]): void {
    let facts = isFunction(node)
      ? outer.map((fact) => (fact.lasts ? fact : { ...fact, isForgotten: true }))
      : outer;
    eachChild(node, (child, key) => {
      const isName = /^(key|property)$/.test(key) && "computed" in node && !node.computed;
      if (isName || asserted.has(child) || /^(id|params|label|type\w+|returnType)$/.test(key))
        return;
      visit(child, [...facts, ...factsUnder(node, key)]);
      if (child.type === "IfStatement" && leaves(child.consequent)) {
        facts = [...facts, ...factsOf(child.test, false)];
      }
      const isTarget = key === "left" && /^(Assignment|For)/.test(node.type);
      const isPath = child.type === "Identifier" || child.type === "MemberExpression";
      if (!isPath || isTarget || facts.length === 0) return;
      const path = pathOf(child);
      const kinds = facts.flatMap((fact) =>
        fact.isForgotten && fact.path === path ? fact.kind : [],
      );
      if (kinds.length === 0) return;
      const assertion: t.Node = kinds.includes("narrowed")
        ? cast(child, any())
        : { type: "TSNonNullExpression", expression: child };
      asserted.add(assertion);
      return assertion;
    });
  }

  visit(root, []);
}

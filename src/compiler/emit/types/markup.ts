// Types for what the markup compiles to: handlers, the attrs of components, mixins and builders.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { at, marks, roleOf, type Role } from "../../js/marks.js";
import { copy } from "../../js/copy.js";
import { constantOf, keyOf } from "../../js/values.js";
import { contains, eachChild, isCall, isFunction, isMember } from "../../js/walk.js";
import type { Binding } from "../../names/scope.js";
import * as ts from "./build.js";
import type { Typing, Variable } from "./context.js";

type Handler = Extract<Role, { kind: "handler" }>;

export function typeMarkup(body: t.Statement[], typing: Typing): void {
  const { types, module } = typing;
  const temporaries = new Map<Variable | undefined, t.VariableDeclarator>();
  /** For each of the user's functions: the handlers that it is, or `undefined` for another use. */
  const uses = new Map<Binding, (Handler | undefined)[]>();
  const functions = new Map<Binding | undefined, t.Function>();

  const tagType = ({ tag, svg }: Handler): t.TSType =>
    tag === undefined ? { type: "TSStringKeyword" } : ts.literal(svg ? `svg:${tag}` : tag);
  const eventType = (role: Handler): t.TSType[] => [tagType(role), ts.literal(role.name.slice(2))];

  function handler(value: t.Expression, role: Handler): t.Expression {
    if (contains(value, (node) => typing.helperOf(node) === "inline")) return value;
    if (HOOKS.has(role.name)) {
      const checked = ts.satisfies(value, types.get("Hook", tagType(role), ts.literal(role.name)));
      // Mithril skips a hook that is `null` or `false`, but its types refuse one.
      return isFunction(value) ? checked : ts.cast(checked, ts.any());
    }
    const needsTypes = (node: t.Node): boolean =>
      isFunction(node) && !(node.params[0] && ts.isAnnotated(node.params[0]));
    const kind = contains(value, needsTypes, (node) => !isFunction(node)) ? "Handler" : "Listener";
    return ts.satisfies(value, types.get(kind, ...eventType(role)));
  }

  /** The `component` helper has one signature where `m` has four, so errors land on attributes. */
  function component(call: t.CallExpression): void {
    const [tag, second] = call.arguments as [t.Expression, t.Expression?];
    if (!typing.helperOf(call)) {
      call.callee = module.names.helper("component");
      const isAttrs = second && !marks(second).role && isAttrsOf(second);
      if (!isAttrs) call.arguments.splice(1, 0, at(marks(call).span, b.object([])));
    }
    const isLink =
      isMember(tag) &&
      isMember(tag.object) &&
      marks(tag.object.object).generated === module.names.mithril;
    if (isLink) call.arguments[0] = ts.cast(tag, types.get("Link"));
    const tagOf = (): t.TSType => (isLink ? types.get("Link") : typeOf(tag));

    const written = (attrs: t.Expression, isDirect: boolean): t.Expression => {
      const temporary = temporaries.get(marks(attrs).generated);
      if (temporary) temporary.init = written(temporary.init!, false);
      else if (typing.helperOf(attrs) && isCall(attrs)) {
        attrs.arguments[0] = written(attrs.arguments[0] as t.Expression, false);
      } else if (attrs.type === "ObjectExpression" && attrs.properties.length > 0) {
        for (const member of attrs.properties) {
          if (member.type === "SpreadElement") member.argument = written(member.argument, false);
          else if (member.type === "ObjectProperty") ownHandler(member, isLink, attrs);
        }
        if (!isDirect) return ts.satisfies(attrs, types.get("SomeAttrsOf", tagOf()));
      }
      return attrs;
    };
    call.arguments[1] = written(call.arguments[1] as t.Expression, true);
  }

  /** A component's own types say what its handlers take. A link's are those of an element. */
  function ownHandler(member: t.ObjectProperty, isLink: boolean, attrs: t.ObjectExpression): void {
    const { value } = member;
    const role = roleOf(value, "handler");
    if (!role) return;
    const isAnchor = !attrs.properties.some((one) => keyOf(one) === "selector");
    marks(value).role = isLink ? { ...role, tag: isAnchor ? "a" : undefined } : undefined;
  }

  function isAttrsOf(node: t.Expression): boolean {
    const temporary = temporaries.get(marks(node).generated);
    if (temporary) return roleOf(temporary, "temporary")!.holds === "attrs";
    return (
      node.type === "ObjectExpression" ||
      /^(bindComponent|withModel|merge|before|constants|jadeAttrs)$/.test(
        typing.helperOf(node) ?? "",
      )
    );
  }

  // A temporary holds attrs before their tag is reached, so components go first.
  function findComponents(node: t.Node): void {
    if (node.type === "VariableDeclarator" && roleOf(node, "temporary")) {
      temporaries.set(typing.variableOf(node.id), node);
    }
    if (roleOf(node, "component")) component(node as t.CallExpression);
    eachChild(node, findComponents);
  }

  function visit(node: t.Node): t.Node {
    const { role } = marks(node);
    const binding = typing.bindingOf(node);
    if (binding && !binding.declarations.includes(node as t.Identifier)) {
      if (!uses.has(binding)) uses.set(binding, []);
      uses.get(binding)!.push(roleOf(node, "handler"));
    }
    if (node.type === "FunctionDeclaration" && node.id)
      functions.set(typing.bindingOf(node.id), node);
    if (node.type === "VariableDeclarator" && node.init && isFunction(node.init)) {
      if (!ts.isAnnotated(node.id)) functions.set(typing.bindingOf(node.id), node.init);
    }
    eachChild(node, visit);
    if (role?.kind === "handler") return handler(node as t.Expression, role);
    if (role?.kind === "mixin") {
      const mixin = node as t.Function;
      if (role.context) ts.setType(mixin.params[0]!, types.get("MixinContext"));
      mixin.returnType = ts.annotation(types.get("Children"));
    } else if (role?.kind !== "component" && role?.kind !== "builder" && isCall(node)) {
      const isFragment =
        isMember(node.callee) && marks(node.callee.object).generated === module.names.mithril;
      if (role?.kind === "element" || isFragment) allowAnyKey(node, typing);
    }
    return node;
  }

  for (const statement of body) findComponents(statement);
  for (const statement of body) visit(statement);

  // `function save(event)` gets the events of the attributes that name it.
  for (const [binding, roles] of uses) {
    const parameter = functions.get(binding)?.params[0];
    if (!parameter || !roles.every((role) => role !== undefined)) continue;
    const distinct = new Map(roles.map((role) => [`${role.tag} ${role.name}`, role]));
    const each = [...distinct.values()].map((role) =>
      HOOKS.has(role.name)
        ? types.get("TagVnode", tagType(role))
        : types.get("EventOf", ...eventType(role)),
    );
    ts.setType(parameter, ts.union(each));
  }
}

/** The type of a tag, if it is a path of names. */
function typeOf(tag: t.Expression): t.TSType {
  const entity = (node: t.Node): t.TSEntityName | undefined => {
    if (node.type === "Identifier") return copy(node);
    const left = node.type === "MemberExpression" && !node.computed && entity(node.object);
    const right = left && b.id((node.property as t.Identifier).name);
    return left && right ? { type: "TSQualifiedName", left, right } : undefined;
  };
  const exprName = entity(tag);
  return exprName ? { type: "TSTypeQuery", exprName } : ts.any();
}

function allowAnyKey(call: t.CallExpression | t.OptionalCallExpression, { types }: Typing): void {
  const attrs = call.arguments.find((argument) => argument.type === "ObjectExpression");
  for (const member of attrs?.properties ?? []) {
    if (member.type !== "ObjectProperty" || keyOf(member) !== "key") continue;
    const key = member.value as t.Expression;
    if (!constantOf(key) && key.type !== "TemplateLiteral")
      member.value = ts.cast(key, types.get("Key"));
  }
}

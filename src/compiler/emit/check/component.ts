// A component's tag is a call with one object of attrs, so that an error lands on its attribute.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import { isEventName } from "../../../html/names.js";
import type { Directive, TwoWayBinding } from "../../analyze/directives/tree.js";
import { bindingOf } from "../../analyze/scope/index.js";
import type { Attribute, Component, Slot } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { isString } from "../../js/values.js";
import { linkTo, targetArguments } from "./binding.js";
import { code, expression } from "./code.js";
import { addGuards } from "./conditions.js";
import type { Context } from "./context.js";
import { checkField } from "./controls.js";
import { directiveValues } from "./element.js";
import { handler, tagType } from "./handler.js";
import { markup, ownScope, statementAt, use } from "./markup.js";

function attr(name: string, value: t.Expression, span: Span, nameSpan = span): t.ObjectProperty {
  const property = b.property(name, value);
  at(nameSpan, property.key);
  return at(span, property);
}

function writtenAttrs(node: Component, context: Context): t.ObjectProperty[] {
  const { checking } = context;
  // A link hands its attrs to an element, so its handlers are that element's.
  const isLink = checking.scopes.references.get(node.tag)?.referent.kind === "link";
  const linkTag = tagType(
    node.attributes.some(({ name }) => name === "selector") ? undefined : "a",
  );
  const classes = node.attributes.filter(({ name }) => name === "class");
  const valueOf = ({ name, value }: Attribute): t.Expression => {
    if (isLink && isEventName(name)) return handler(name, value, linkTag, context);
    if (name !== "class" || (classes.length === 1 && isString(value)))
      return expression(value, context);
    return checking.call("className", ...classes.map((one) => expression(one.value, context)));
  };
  return node.attributes
    .filter((one) => one.name !== "class" || one === classes[0])
    .map((one) => attr(one.name, valueOf(one), one.span, one.nameSpan));
}

/** A named binding is spelled out as attrs, so that the child must take each, and of the field's type. */
function boundAttrs(binding: TwoWayBinding, written: Set<string>, context: Context): b.Member[] {
  const { checking } = context;
  const { property, modifiers, span } = binding;
  // Under `.number`, a component of text is bound to a number.
  const partOfPair = (name: string): t.Expression =>
    modifiers.number
      ? checking.helper("untyped")
      : checking.repeat(
          b.member(checking.call("pairOf", ...targetArguments(binding, context)), name),
        );
  const names = [property, ...modifiers.on].filter((name) => !written.has(name));
  for (const name of names) written.add(name);
  return names.map((name) =>
    attr(name, partOfPair(name === property ? "value" : "callback"), span),
  );
}

/** Only an import is asked, since the type of another tag may depend on a type parameter. */
function bindable({ tag, dynamic }: Component, span: Span, { checking }: Context): t.Statement[] {
  const binding = dynamic ? undefined : bindingOf(tag, checking.scopes);
  if (binding?.kind !== "import") return [];
  return [statementAt(span, checking.call("bindable", at(span, b.id(binding.name))))];
}

/** The attr through which a directive reaches the child, which must therefore take it. */
function attrOf(directive: Directive): string | undefined {
  if (directive.kind === "tap" || directive.kind === "event") return `on${directive.event}`;
  if (/^(style|visible|display)$/.test(directive.kind)) return "style";
  return /^(class-enable|enable|select)$/.test(directive.kind) ? "class" : undefined;
}

/** A slot that takes data is a function, whose parameters get their types from the component's attr. */
function slotValue({ parameters, children, span }: Slot, context: Context): t.Expression {
  const { checking } = context;
  if (!parameters) return checking.helper("slot");
  const firstUse = checking.uses.length;
  const params = parameters.map((parameter) => code(parameter, context));
  const body = markup(children, { ...context, choose: undefined });
  // The markup is a function of its own, so that a `return` in it says nothing of the result.
  const value = b.arrow(params, [ownScope(body), b.returns(checking.helper("slot"))]);
  addGuards(value, checking.uses.slice(firstUse), context);
  return at(span, value);
}

export function component(node: Component, context: Context): t.Statement[] {
  const { checking } = context;
  const tag = expression(node.tag, context);
  const spreadOf = (source: t.Expression): t.SpreadElement =>
    at(spanOf(source), b.spread(checking.call("spreadOn", checking.repeat(tag), source)));
  // Spreads come first, so that they never hide a mistake in what is written.
  const members: b.Member[] = node.spreads.map((source) => spreadOf(expression(source, context)));
  const after: t.Statement[] = [];
  const names = new Set(node.attributes.map(({ name }) => name));
  let { span } = node;

  for (const directive of node.directives) {
    if (directive.kind === "bind" && directive.control === "this") {
      after.push(...checkField(directive, node, context));
    } else if (directive.kind === "bind" && directive.name.toLowerCase() !== "data-bind") {
      members.push(...boundAttrs(directive, names, context));
      after.push(...checkField(directive, node, context));
    } else if (directive.kind === "bind") {
      // The attrs as a whole are wrong if the child takes another type of value, so they stand here.
      span = spanOf(directive.value) ?? span;
      const args = targetArguments(directive, context);
      members.push(b.spread(checking.call("bindComponent", b.object([]), ...args)));
      after.push(...linkTo(directive, context), ...bindable(node, span, context));
    } else if (directive.kind === "model") {
      members.push(attr("$model", expression(directive.value, context, "read"), node.span));
    } else {
      const name = attrOf(directive);
      if (name && !names.has(name)) {
        names.add(name);
        members.push(attr(name, checking.helper("untyped"), directive.span));
      }
      if (directive.kind.startsWith("attr")) members.push(spreadOf(checking.helper("untyped")));
      after.push(
        ...use(directive.span, directiveValues(directive, tagType(undefined), context), context),
      );
    }
  }
  members.push(
    ...writtenAttrs(node, context),
    ...node.slots.map((slot) =>
      attr(slot.name, slotValue(slot, context), slot.span, slot.nameSpan),
    ),
  );

  const isDynamic =
    node.dynamic || checking.scopes.references.get(node.tag)?.referent.kind === "element";
  // TypeScript names what is missing only if some attr matches, and any component takes a hook.
  if (members.length === 0 && !isDynamic)
    members.push(b.property("onremove", checking.helper("untyped")));
  const mayHaveModel =
    names.has("$model") ||
    node.spreads.length > 0 ||
    node.directives.some(({ kind }) => kind === "model" || kind.startsWith("attr"));
  const place = isDynamic
    ? checking.helper("dynamic")
    : checking.call(mayHaveModel ? "placer" : "dataPlacer", checking.repeat(tag));
  const call = b.call(place, tag, at(span, b.object(members)));
  const children = [
    ...node.slots.flatMap((slot) => (slot.parameters ? [] : slot.children)),
    ...node.children,
  ];
  // The component decides what its children go into.
  return [
    statementAt(node.span, call),
    ...after,
    ...markup(children, { ...context, choose: undefined }),
  ];
}

import type * as t from "@babel/types";
import { isEventName } from "../../html/names.js";
import { isField } from "../analyze/directives/controls.js";
import type * as view from "../analyze/tree.js";
import type { Context } from "./context.js";
import { applyDirectives } from "./directives/index.js";
import { forwarded } from "./forwarded.js";
import { warnOfForeignSyntax, warnOfHabits } from "./habits.js";
import { warnOfHandler } from "./handler.js";
import { warnOfCancelling } from "./handler-result.js";
import { lowerCode } from "./javascript.js";
import type { Receiver } from "./raw-attributes.js";
import { addScopeClass } from "./scope-class.js";
import type { Member, Step } from "./tree.js";

/** What a tag is made of, once its directives have had their say. */
export interface Parts {
  readonly node: view.Tag;
  /** They follow Pug's rules, and `class` may come more than once. */
  attributes: view.Attribute[];
  /** As from `&attributes`. */
  spreads: t.Expression[];
  /** More classes and styles, in any form that Pug takes. They come after `&attributes`. */
  classes: t.Expression[];
  styles: t.Expression[];
  /** Put into the attrs as they are. Their code is lowered already, as is that of `steps`. */
  readonly members: Member[];
  /** What the finished attrs go through. With any step, an element is diffed on every draw. */
  readonly steps: Step[];
  children: readonly view.Node[];
  isLive: boolean;
}

export function partsOf(node: view.Tag, context: Context): Parts {
  const isBound = node.directives.some(isField);
  const to = node.type === "Component" ? "component" : isBound ? "control" : "element";
  const parts: Parts = {
    node,
    attributes: [...node.attributes],
    spreads: node.spreads.map((source) => forwarded(source, to, context)),
    classes: [],
    styles: [],
    members: [],
    steps: [],
    children: node.children,
    isLive: false,
  };
  applyDirectives(parts, context);
  for (const attribute of parts.attributes) {
    warnOfForeignSyntax(attribute, context);
    warnOfCancelling(attribute, node, context);
    if (node.type === "Element") warnOfHabits(attribute, node, context);
  }
  const receiver = node.type === "Component" && !node.dynamic ? "component" : "element";
  const own = { attributes: parts.attributes, spreads: parts.spreads, span: node.span };
  const { attributes, spreads } = lowerValues(own, receiver, context);
  parts.attributes = [...attributes];
  parts.spreads = spreads;
  parts.classes = parts.classes.map((value) => lowerCode(value, context));
  parts.styles = parts.styles.map((value) => lowerCode(value, context));
  addScopeClass(parts, context);
  return parts;
}

/** The same attributes, with their code lowered. */
export function lowerValues(
  { attributes, spreads, span }: view.Attributed,
  receiver: Receiver,
  context: Context,
): view.Attributed {
  const lowered = attributes.map((attribute) => {
    if (receiver !== "component" && isEventName(attribute.name)) warnOfHandler(attribute, context);
    const value = lowerCode(attribute.value, context);
    return value === attribute.value ? attribute : { ...attribute, value };
  });
  return { attributes: lowered, spreads: spreads.map((one) => lowerCode(one, context)), span };
}

export function mayHaveKey({ attributes, node, spreads }: Parts, context: Context): boolean {
  const isRest = (source: t.Expression): boolean => {
    const referent = context.scopes.references.get(source)?.referent;
    return referent?.kind === "instance" && referent.name === "$rest";
  };
  return (
    attributes.some(({ name }) => name === "key") ||
    spreads.length > node.spreads.length ||
    (context.template.facts.hasKeys && !node.spreads.every(isRest))
  );
}

// `template(slot="name")` under a component's tag, which becomes one of its attrs.
import { fail } from "../../diagnostics/diagnostic.js";
import * as b from "../js/build.js";
import { stringOf } from "../js/values.js";
import { parseParameters } from "../parse/javascript.js";
import type { Parameter, PugNode, Tag } from "../parse/tree.js";
import { analyzeAttributes } from "./attributes.js";
import { blocksOf } from "./blocks.js";
import { analyzeChildren } from "./children.js";
import { declaring, takeAll, type Context } from "./context.js";
import { contentOf } from "./directives/source.js";
import type { Attribute, Slot } from "./tree.js";

/** How Vue and Svelte write a slot and its data. The group is the slot's name. */
const FOREIGN = /^(?:slot-scope|scope|let:.*|v-slot|(?:v-slot:|#)(.+))$/;

export const isSlot = ({ name, attributes }: Tag): boolean =>
  name === "template" && attributes.some((attribute) => attribute.name === "slot");

export function analyzeSlot(node: Tag, context: Context): Slot {
  const { attributes } = analyzeAttributes(node, context);
  const slot = attributes.find((attribute) => attribute.name === "slot");
  const name = stringOf(slot?.value) || fail("dynamic-slot", slot?.span ?? node.span);
  const data = attributes.find((attribute) => attribute.name === "let");
  for (const other of attributes) if (other !== slot && other !== data) warn(other, name, context);
  const parameters = data && declaring(parametersOf(data, context), context);
  const children = analyzeChildren(node.children, context);
  const nameSpan = slot?.quoted ? contentOf(slot).span : node.span;
  return { name, nameSpan, parameters, children, span: node.span };
}

function parametersOf(data: Attribute, { analysis: { report } }: Context): Parameter[] {
  if (data.quoted) return takeAll(parseParameters(contentOf(data), report));
  if (!data.isBare) report.error("unquoted-slot-data", data.span);
  return [];
}

/** Shows our form of what an attribute of a `template` was meant to do. */
function warn({ name, value, span }: Attribute, slot: string, { analysis }: Context): void {
  const isForeign = FOREIGN.test(name);
  const given = isForeign || name === "let" ? stringOf(value) : undefined;
  const data = /^let:(.+)/.exec(name)?.[1] ?? given;
  const instead = `\`template(slot="${slot}"${data ? ` let="${data}"` : ""})\``;
  analysis.report.warn(isForeign ? "foreign-syntax" : "not-a-slot", span, {
    written: name,
    instead,
  });
}

/** Finds what was meant to be a slot among a component's other children. */
export function checkForStraySlot(node: PugNode, context: Context, isNested = false): void {
  if (node.type !== "Tag") {
    for (const child of blocksOf(node).flat()) checkForStraySlot(child, context, true);
  } else if (isSlot(node)) {
    if (isNested) context.analysis.report.error("nested-slot", node.span);
  } else if (node.name === "template") {
    for (const attribute of analyzeAttributes(node, context).attributes) {
      const { name, nameSpan, value, span } = attribute;
      // Pug reads `template#header` as an id.
      const id = name === "id" && nameSpan?.start === nameSpan?.end && stringOf(value);
      if (id) warn({ name: `#${id}`, value: b.nil(), escape: true, span }, id, context);
      else if (name === "let" || FOREIGN.test(name))
        warn(attribute, FOREIGN.exec(name)?.[1] ?? "name", context);
    }
  }
}

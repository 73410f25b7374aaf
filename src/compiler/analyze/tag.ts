import { VOID } from "../../html/elements.js";
import { SVG_TAGS } from "../../html/svg.js";
import { fail } from "../../diagnostics/diagnostic.js";
import * as b from "../js/build.js";
import { at } from "../js/notes.js";
import { stringOf } from "../js/values.js";
import { failNesting, MAX_NESTING } from "../parse/limits.js";
import type { PugNode, Tag } from "../parse/tree.js";
import { analyzeAttributes } from "./attributes.js";
import { analyzeChildren, analyzeItems } from "./children.js";
import { expression, type Context } from "./context.js";
import { contentMode, isComponentName } from "./elements.js";
import { analyzeDirectives } from "./directives/index.js";
import type { Literal } from "./items.js";
import { hasCode } from "./markup.js";
import { checkNesting } from "./nesting.js";
import { analyzeSlot, checkForStraySlot, isSlot } from "./slots.js";
import { warnOfStyleElement } from "./styles.js";
import type { Attributed, Component, Element, Node, Slot } from "./tree.js";

export function analyzeTag(node: Tag, context: Context): Node {
  const { name, span } = node;
  if (typeof name !== "string" || isComponentName(name) || context.analysis.capitals.has(name)) {
    return analyzeComponent(node, context);
  }
  if (node.selfClosing || VOID.has(name.toLowerCase())) {
    const content = node.children.find(isContent);
    if (content) fail("content-in-void-element", content.span, { tag: name });
  }
  warnOfStyleElement(node, context.analysis.report);
  if (name === "m" && stringOf(node.attributes[0]?.value?.node) === "route") {
    context.analysis.report.warn("dotted-tag", span, { tag: "m.route.Link", instead: "Link" });
  }
  return element(name, analyzeAttributes(node, context), context, (inner) =>
    VOID.has(name.toLowerCase()) ? [] : analyzeChildren(node.children, inner),
  );
}

const isContent = (node: PugNode): boolean => node.type !== "Text" || node.text.trim() !== "";

export function analyzeLiteralElement(node: Literal, context: Context): Element {
  const own = { attributes: node.attributes, spreads: [], span: node.span };
  return element(node.tag, own, context, (inner) => analyzeItems(node.children, inner));
}

function element(
  name: string,
  own: Attributed,
  context: Context,
  analyzeContent: (context: Context) => readonly Node[],
): Element {
  const lower = name.toLowerCase();
  // Under a known HTML parent, an SVG name is just an unknown element.
  const mayBeInSvg = !context.ancestors && SVG_TAGS.has(lower);
  const svg = context.mode === "svg" || lower === "svg" || lower === "math" || mayBeInSvg;
  const tag = (svg && SVG_TAGS.get(lower)) || lower;
  if (!svg) checkNesting(tag, own.span, context);
  const { analysis, conditional, inMixin } = context;
  const ancestors = { tag, parent: context.ancestors, depth: (context.ancestors?.depth ?? 0) + 1 };
  if (ancestors.depth > MAX_NESTING) failNesting(own.span);
  const mode = contentMode(tag, svg);
  const content = analyzeContent({ analysis, conditional, inMixin, mode, ancestors });
  const { spreads, span } = own;
  const html = svg ? undefined : tag;
  const owner = { attributes: own.attributes, spreads, html, component: undefined };
  const { attributes, directives, children } = analyzeDirectives(owner, content, context);
  const custom = !svg && (tag.includes("-") || own.attributes.some(({ name }) => name === "is"));
  const code = children.some(hasCode);
  return {
    type: "Element",
    tag,
    svg,
    custom,
    attributes,
    spreads,
    directives,
    children,
    hasCode: code,
    span,
  };
}

function analyzeComponent(node: Tag, context: Context): Component {
  const { name, span } = node;
  const dynamic = typeof name !== "string";
  const tag = dynamic ? expression(name) : at(node.nameSpan, b.id(name));
  const member = node.attributes.find((attribute) => attribute.name === "class");
  const memberName = stringOf(member?.value?.node);
  if (!dynamic && /^[A-Z][a-z]\w*$/.test(memberName ?? "")) {
    const dotted = `${name}.${memberName}`;
    context.analysis.report.warn("dotted-tag", span, { tag: dotted, instead: `#{${dotted}}` });
  }
  const own = analyzeAttributes(node, context);
  // The component decides where its children go.
  const inner = { ...context, ancestors: undefined };
  const slots: Slot[] = [];
  const written = node.children.filter((child) => child.type === "Tag").filter(isSlot);
  for (const child of written) {
    const slot = analyzeSlot(child, inner);
    const isTaken = [...slots, ...own.attributes].some(({ name }) => name === slot.name);
    if (isTaken) context.analysis.report.error("duplicate-slot", child.span, { name: slot.name });
    slots.push(slot);
  }
  const rest = node.children.filter((child) => child.type !== "Tag" || !isSlot(child));
  for (const child of rest) checkForStraySlot(child, context);
  const owner = { ...own, html: undefined, component: tag };
  const parts = analyzeDirectives(owner, analyzeChildren(rest, inner), context);
  const code = [parts, ...slots.filter((slot) => !slot.parameters)].some(({ children }) =>
    children.some(hasCode),
  );
  const svg = context.mode === "svg";
  return { type: "Component", tag, dynamic, svg, ...own, ...parts, slots, hasCode: code };
}

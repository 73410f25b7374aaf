// From Pug's linked tree to ours, in which blocks that are only lists have disappeared.
import type { Span } from "../../diagnostics/span.js";
import { doctypeHtml } from "./doctypes.js";
import { failNesting, MAX_NESTING } from "./limits.js";
import { placeOf, type Block, type Element, type Node, type Text } from "./pug-ast.js";
import type { Case, PugNode } from "./tree.js";

type Children = (block: Block | null | undefined) => PugNode[];

function text(val: Text["val"], span: Span): PugNode {
  if (typeof val === "string") return { type: "Text", text: val, span, anchors: undefined };
  return { type: "Text", text: val.text, span: val.span, anchors: val.anchors };
}

function element(node: Element, span: Span, children: PugNode[]): PugNode {
  const { attrs: attributes, attributeBlocks: spreads } = node;
  if (node.type === "Mixin") {
    const { name, args, block } = node;
    return {
      type: "Call",
      span,
      nameSpan: span,
      name,
      args,
      attributes,
      spreads,
      children: block ? children : undefined,
    };
  }
  const name = node.type === "Tag" ? node.name : node.expr;
  const selfClosing = node.selfClosing === true;
  return { type: "Tag", span, nameSpan: span, name, attributes, spreads, selfClosing, children };
}

function clauses(block: Block, children: Children): Case["clauses"] {
  return block.nodes
    .filter((node) => node.type === "When")
    .map(({ expr, block, ...at }) => ({
      span: placeOf(at),
      test: expr === "default" ? undefined : expr,
      children: block && children(block),
    }));
}

function line(node: Node, span: Span, depth: number): PugNode | undefined {
  const children: Children = (block) => {
    if (depth >= MAX_NESTING) failNesting(span);
    return block ? flatten(block.nodes, depth + 1, []) : [];
  };
  switch (node.type) {
    case "Text":
      return text(node.val, span);
    case "Tag":
    case "InterpolatedTag":
      return element(node, span, children(node.block));
    case "Code":
      if (node.buffer) return { type: "Output", span, value: node.val, escape: node.mustEscape };
      return { type: "Code", span, code: node.val, children: node.block && children(node.block) };
    case "Conditional": {
      const branches = node.branches.map(({ test, negated, block }) => ({
        span,
        test,
        negated,
        children: children(block),
      }));
      return { type: "If", span, branches, otherwise: node.alternate && children(node.alternate) };
    }
    case "Each":
      return {
        type: "Each",
        span,
        variables: node.val,
        list: node.obj,
        of: node.of,
        children: children(node.block),
        otherwise: node.alternate && children(node.alternate),
      };
    case "Mixin": {
      const body = children(node.block);
      if (node.call) return element(node, span, body);
      return {
        type: "Mixin",
        span,
        nameSpan: span,
        name: node.name,
        parameters: node.args,
        children: body,
      };
    }
    case "Case":
      return { type: "Case", span, subject: node.expr, clauses: clauses(node.block, children) };
    case "While":
      return { type: "While", span, test: node.test, children: children(node.block) };
    case "Comment":
    case "BlockComment": {
      const rest = node.block ? children(node.block) : [];
      return { type: "Comment", span, children: [text(node.val, span), ...rest] };
    }
    case "Setup":
      return { type: "Setup", span, code: node.val };
    case "Doctype":
      return { type: "Doctype", span, html: doctypeHtml(node.val) };
    case "MixinBlock":
      return { type: "MixinBlock", span };
    case "YieldBlock":
      return node.included ? undefined : { type: "Yield", span };
    default:
      throw new Error(`Linking left a node of the type ${node.type}.`);
  }
}

function flatten(nodes: readonly Node[], depth: number, into: PugNode[]): PugNode[] {
  for (const node of nodes) {
    if (node.type === "Block" || node.type === "NamedBlock") flatten(node.nodes, depth, into);
    else {
      const converted = line(node, placeOf(node), depth);
      if (converted && (converted.type !== "Text" || converted.text)) into.push(converted);
    }
  }
  return into;
}

export const convert = (root: Block): PugNode[] => flatten(root.nodes, 0, []);

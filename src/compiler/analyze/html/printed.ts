// What a node prints, as far as the template spells it out.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { isString, stringOf } from "../../js/values.js";
import { contains } from "../../js/walk.js";
import type { Output, PugNode } from "../../parse/tree.js";
import { blocksOf } from "../blocks.js";

/** The HTML source of a text, or of a literal string that is printed unescaped. */
export function sourceOf(node: PugNode | undefined): string | undefined {
  if (node?.type === "Text") return node.text;
  return node?.type === "Output" && !node.escape ? stringOf(node.value.node) : undefined;
}

/** A part of a concatenation, which prints `null` as a word. */
export interface Operand extends Output {
  readonly isOperand?: boolean;
}

const holdsSyntax = (node: t.Node): boolean =>
  contains(node, (inner) =>
    /[<>"']/.test(inner.type === "TemplateElement" ? inner.value.raw : (stringOf(inner) ?? "")),
  );

function operandsOf(node: t.Expression): t.Expression[] | undefined {
  if (node.type === "TemplateLiteral") {
    const { quasis, expressions } = node;
    return quasis.flatMap(({ value }, index) => [
      b.string(value.cooked ?? ""),
      ...(expressions.slice(index, index + 1) as t.Expression[]),
    ]);
  }
  const operands: t.Expression[] = [];
  while (node.type === "BinaryExpression" && isString(node)) {
    operands.push(node.right);
    node = node.left as t.Expression;
  }
  return operands.length > 0 ? [node, ...operands.reverse()] : undefined;
}

/**
 * Writes `!= "</" + name + ">"` as three outputs, and `!= a ? "<b>" : ""` as an `if`, which tells
 * the template's own markup from the values in it. Any other output gives `undefined`.
 */
export function splitOutput(output: Operand): PugNode[] | undefined {
  const { value, span } = output;
  const { node } = value;
  if (stringOf(node) !== undefined) return undefined;
  const part = (inner: t.Expression, isOperand = output.isOperand): Operand => ({
    ...output,
    value: { ...value, node: inner },
    isOperand,
  });
  if (output.escape) {
    // The space of `= " " + name` is the template's own, and starts an attribute.
    const operands = operandsOf(node);
    const isSpaced = /^\s/.test(stringOf(operands?.[0]) ?? "");
    return isSpaced ? operands?.map((one) => part(one, true)) : undefined;
  }
  if (!holdsSyntax(node)) return undefined;
  if (node.type !== "ConditionalExpression") return operandsOf(node)?.map((one) => part(one, true));
  const test = { ...value, node: node.test };
  const branches = [{ span, test, negated: false, children: [part(node.consequent)] }];
  return [{ type: "If", span, branches, otherwise: [part(node.alternate)] }];
}

/** Whether any source in these nodes, at any depth, matches. */
export function prints(nodes: readonly PugNode[], pattern: RegExp): boolean {
  return nodes.some((node) => {
    const blocks = node.type === "Output" ? [splitOutput(node) ?? []] : blocksOf(node);
    return pattern.test(sourceOf(node) ?? "") || blocks.some((block) => prints(block, pattern));
  });
}

/** Whether some `!=` prints a value that the template does not spell out, which may start a tag. */
export const printsUnknownHtml = (nodes: readonly PugNode[]): boolean =>
  nodes.some((node) =>
    node.type === "Output"
      ? !node.escape && sourceOf(node) === undefined
      : blocksOf(node).some(printsUnknownHtml),
  );

const END_TAG_ASSIGNMENT = /([\w$]+)\s*=\s*(?:[^,;<=\n]*[?:]\s*)?["'`]<\//g;

/** The variables that a `-` line gives a string which begins with an end tag. */
export function endTagVariables(nodes: readonly PugNode[], names: string[] = []): string[] {
  for (const node of nodes) {
    if (node.type === "Code") {
      for (const [, name = ""] of node.code.text.matchAll(END_TAG_ASSIGNMENT)) names.push(name);
    }
    for (const block of blocksOf(node)) endTagVariables(block, names);
  }
  return names;
}

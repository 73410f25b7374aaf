import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import { spanIn } from "../../diagnostics/span.js";
import { endOf, startOf } from "../parse/syntax-tree.js";
import type { Js } from "../parse/tree.js";

// The operands may be of any type: as in JavaScript, the operator converts them.
const UNARY: Record<string, (value: number) => unknown> = {
  "-": (value) => -value,
  "+": (value) => +value,
  "!": (value) => !value,
};
const BINARY: Record<string, (left: number, right: number) => unknown> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&&": (left, right) => left && right,
  "||": (left, right) => left || right,
  "??": (left, right) => left ?? right,
};

/** The value of a filter's option. It is worked out, never run, since compiling runs no code. */
export function constantOf(js: Js): unknown {
  const refuse = (node: t.Node): never =>
    fail("filter-option-not-constant", spanIn(js, startOf(node), endOf(node)));

  function entry(property: t.ObjectExpression["properties"][number]): [string, unknown] {
    if (property.type !== "ObjectProperty") return refuse(property);
    const { key, computed, value } = property;
    return [
      !computed && key.type === "Identifier" ? key.name : String(evaluate(key)),
      evaluate(value),
    ];
  }

  const operand = (node: t.Node): number => {
    const value = evaluate(node);
    return typeof value === "object" && value !== null ? refuse(node) : (value as number);
  };

  function evaluate(node: t.Node): unknown {
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return null;
      case "Identifier":
        return node.name === "undefined" ? undefined : refuse(node);
      case "TemplateLiteral":
        return node.quasis
          .map(({ value }, at) => {
            const inner = node.expressions[at];
            return `${value.cooked}${inner ? operand(inner) : ""}`;
          })
          .join("");
      case "ArrayExpression":
        return node.elements.map((element) => (element ? evaluate(element) : undefined));
      case "ObjectExpression":
        return Object.fromEntries(node.properties.map(entry));
      case "UnaryExpression":
        return (UNARY[node.operator] ?? refuse(node))(operand(node.argument));
      case "BinaryExpression":
      case "LogicalExpression":
        return (BINARY[node.operator] ?? refuse(node))(operand(node.left), operand(node.right));
      case "ConditionalExpression":
        return evaluate(evaluate(node.test) ? node.consequent : node.alternate);
      default:
        return refuse(node);
    }
  }

  return evaluate(js.node);
}

// Builders for the output. They skip @babel/types' validation, which costs more than printing.
import type * as t from "@babel/types";
import { isIdentifierName } from "./words.js";

type Expression = t.Expression;
export type Argument = Expression | t.SpreadElement;
export type Member = t.ObjectExpression["properties"][number];
type Parameters = t.ArrowFunctionExpression["params"];

export const id = (name: string): t.Identifier => ({ type: "Identifier", name });
export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });
export const number = (value: number): t.NumericLiteral => ({ type: "NumericLiteral", value });
export const boolean = (value: boolean): t.BooleanLiteral => ({ type: "BooleanLiteral", value });
export const nil = (): t.NullLiteral => ({ type: "NullLiteral" });

export const none = (): t.Identifier => id("undefined");

export function template(parts: readonly (string | Expression)[]): Expression {
  const texts = [""];
  const expressions: Expression[] = [];
  for (const part of parts) {
    if (typeof part === "string") texts[texts.length - 1] += part;
    else texts[expressions.push(part)] = "";
  }
  if (expressions.length === 0) return string(texts[0]!);
  const quasis = texts.map((cooked, index): t.TemplateElement => {
    const raw = JSON.stringify(cooked)
      .slice(1, -1)
      .replace(/\\[^]|`|\$\{|[\u2028\u2029]/g, (match) => {
        if (match[0] === "\\") return match === '\\"' ? '"' : match;
        return match[0]! > "~" ? `\\u${match.charCodeAt(0).toString(16)}` : `\\${match}`;
      });
    return { type: "TemplateElement", value: { raw, cooked }, tail: index === expressions.length };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

export const array = (elements: Argument[]): t.ArrayExpression => ({
  type: "ArrayExpression",
  elements,
});

export const object = (properties: Member[]): t.ObjectExpression => ({
  type: "ObjectExpression",
  properties,
});

export const property = (key: string, value: t.ObjectProperty["value"]): t.ObjectProperty => ({
  type: "ObjectProperty",
  // Written plainly, `__proto__` would set the prototype.
  key: isIdentifierName(key) && key !== "__proto__" ? id(key) : string(key),
  value,
  computed: key === "__proto__",
  shorthand: key !== "__proto__",
});

export const method = (key: string, params: Parameters, body: t.Statement[]): t.ObjectMethod => ({
  type: "ObjectMethod",
  kind: "method",
  key: id(key),
  params,
  body: block(body),
  computed: false,
  generator: false,
  async: false,
});

export const spread = (argument: Expression): t.SpreadElement => ({
  type: "SpreadElement",
  argument,
});

/** `owner.key`, or `owner[key]` for an expression or a text that is no name. */
export function member(owner: Expression, key: string | Expression): t.MemberExpression {
  const computed = typeof key !== "string" || !isIdentifierName(key);
  const property = typeof key !== "string" ? key : computed ? string(key) : id(key);
  return { type: "MemberExpression", object: owner, property, computed };
}

export const optionalMember = (owner: Expression, key: Expression): t.OptionalMemberExpression => ({
  type: "OptionalMemberExpression",
  object: owner,
  property: key,
  computed: true,
  optional: true,
});

export const call = (callee: Expression, ...args: Argument[]): t.CallExpression => ({
  type: "CallExpression",
  callee,
  arguments: args,
});

export const optionalCall = (callee: Expression): t.OptionalCallExpression => ({
  type: "OptionalCallExpression",
  callee,
  arguments: [],
  optional: true,
});

export const not = (argument: Expression): t.UnaryExpression => ({
  type: "UnaryExpression",
  operator: "!",
  argument,
  prefix: true,
});

export const binary = (
  left: Expression,
  operator: t.BinaryExpression["operator"],
  right: Expression,
): t.BinaryExpression => ({ type: "BinaryExpression", left, operator, right });

export const logical = (
  left: Expression,
  operator: t.LogicalExpression["operator"],
  right: Expression,
): t.LogicalExpression => ({ type: "LogicalExpression", left, operator, right });

export const conditional = (
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): t.ConditionalExpression => ({ type: "ConditionalExpression", test, consequent, alternate });

export const assign = (
  left: t.AssignmentExpression["left"],
  right: Expression,
): t.AssignmentExpression => ({ type: "AssignmentExpression", operator: "=", left, right });

export const sequence = (...expressions: Expression[]): t.SequenceExpression => ({
  type: "SequenceExpression",
  expressions,
});

/** With statements that only return a value, the body is that value. */
export function arrow(
  params: Parameters,
  body: Expression | t.Statement[],
): t.ArrowFunctionExpression {
  if (Array.isArray(body) && body.length === 1 && body[0]!.type === "ReturnStatement") {
    body = body[0]!.argument ?? body;
  }
  return {
    type: "ArrowFunctionExpression",
    params,
    body: Array.isArray(body) ? block(body) : body,
    expression: !Array.isArray(body),
    async: false,
  };
}

export const declareFunction = (
  name: t.Identifier,
  params: Parameters,
  body: t.Statement[],
): t.FunctionDeclaration => ({
  type: "FunctionDeclaration",
  id: name,
  params,
  body: block(body),
  generator: false,
  async: false,
});

export const block = (body: t.Statement[]): t.BlockStatement => ({
  type: "BlockStatement",
  body,
  directives: [],
});

export const statement = (expression: Expression): t.ExpressionStatement => ({
  type: "ExpressionStatement",
  expression,
});

export const returns = (argument: Expression): t.ReturnStatement => ({
  type: "ReturnStatement",
  argument,
});

export const declare = (
  kind: "const" | "let" | "var",
  target: t.VariableDeclarator["id"],
  init?: Expression,
): t.VariableDeclaration => ({
  type: "VariableDeclaration",
  kind,
  declarations: [{ type: "VariableDeclarator", id: target, init }],
});

export const ifThen = (
  test: Expression,
  consequent: t.Statement,
  alternate?: t.Statement,
): t.IfStatement => ({ type: "IfStatement", test, consequent, alternate });

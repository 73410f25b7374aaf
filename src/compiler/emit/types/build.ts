// Builders for the types in the output.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";

export const any = (): t.TSType => ({ type: "TSAnyKeyword" });

export const keyword = (name: "String" | "Never" | "Unknown"): t.TSType => ({
  type: `TS${name}Keyword`,
});

export const arrayOf = (elementType: t.TSType): t.TSType => ({ type: "TSArrayType", elementType });

export const literal = (value: string | number): t.TSType => ({
  type: "TSLiteralType",
  literal: typeof value === "string" ? b.string(value) : b.number(value),
});

export const union = (types: t.TSType[]): t.TSType =>
  types.length === 1 ? types[0]! : { type: "TSUnionType", types };

export const typeArguments = (...params: t.TSType[]): t.TSTypeParameterInstantiation => ({
  type: "TSTypeParameterInstantiation",
  params,
});

export const named = (typeName: t.TSEntityName, ...params: t.TSType[]): t.TSType => ({
  type: "TSTypeReference",
  typeName,
  typeParameters: params.length > 0 ? typeArguments(...params) : null,
});

export const annotation = (typeAnnotation: t.TSType): t.TSTypeAnnotation => ({
  type: "TSTypeAnnotation",
  typeAnnotation,
});

type Annotated = t.Node & { typeAnnotation?: t.TSTypeAnnotation | null };

/** The part of a parameter or a declared name that holds its type. */
export const targetOf = (node: t.Node): Annotated =>
  (node.type === "AssignmentPattern"
    ? node.left
    : node.type === "TSParameterProperty"
      ? targetOf(node.parameter)
      : node) as Annotated;

/** Gives a parameter or a declared name a type, unless it has one. */
export function setType(node: t.Node, type: t.TSType): void {
  targetOf(node).typeAnnotation ??= annotation(node.type === "RestElement" ? arrayOf(any()) : type);
}

export const cast = (expression: t.Expression, typeAnnotation: t.TSType): t.Expression =>
  at(spanOf(expression), { type: "TSAsExpression", expression, typeAnnotation });

export const satisfies = (expression: t.Expression, typeAnnotation: t.TSType): t.Expression =>
  at(spanOf(expression), { type: "TSSatisfiesExpression", expression, typeAnnotation });

/** The type that a parameter or a declared name is written with. */
export const typeOf = (node: t.Node): t.TSType | undefined =>
  targetOf(node).typeAnnotation?.typeAnnotation;

export const isAny = (type: t.TSType | undefined): boolean => type?.type === "TSAnyKeyword";

/** `namespace.Name<…>`. */
export const qualified = (namespace: string, name: string, ...params: t.TSType[]): t.TSType =>
  named({ type: "TSQualifiedName", left: b.id(namespace), right: b.id(name) }, ...params);

export const importTypes = (
  type: "ImportNamespaceSpecifier" | "ImportDefaultSpecifier",
  name: string,
  source: string,
): t.Statement => ({
  type: "ImportDeclaration",
  importKind: "type",
  specifiers: [{ type, local: b.id(name) }],
  source: b.string(source),
});

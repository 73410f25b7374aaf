// Builders for the types in the output.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, marks } from "../../js/marks.js";
import type { Name, Names } from "../../js/names.js";

export const any = (): t.TSType => ({ type: "TSAnyKeyword" });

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

export const isAnnotated = (node: t.Node): boolean => !!targetOf(node).typeAnnotation;

/** Gives a parameter or a declared name a type, unless it has one. */
export function setType(node: t.Node, type: t.TSType): void {
  targetOf(node).typeAnnotation ??= annotation(node.type === "RestElement" ? arrayOf(any()) : type);
}

export const cast = (expression: t.Expression, typeAnnotation: t.TSType): t.Expression =>
  at(marks(expression).span, { type: "TSAsExpression", expression, typeAnnotation });

/** TypeScript reports a misfit at the keyword, which therefore has the place of the value. */
export const satisfies = (expression: t.Expression, typeAnnotation: t.TSType): t.Expression =>
  at(marks(expression).span, { type: "TSSatisfiesExpression", expression, typeAnnotation });

/** The types of src/runtime/types.ts, which the output reaches through one import. */
export class RuntimeTypes {
  private readonly namespace: Name;

  constructor(private readonly names: Names) {
    this.namespace = names.create("pugm");
  }

  get(name: string, ...params: t.TSType[]): t.TSType {
    const left = this.names.id(this.namespace);
    return named({ type: "TSQualifiedName", left, right: b.id(name) }, ...params);
  }

  importStatement(): t.Statement {
    return {
      type: "ImportDeclaration",
      importKind: "type",
      specifiers: [{ type: "ImportNamespaceSpecifier", local: this.names.id(this.namespace) }],
      source: b.string("pugm/internal"),
    };
  }
}

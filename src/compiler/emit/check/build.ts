// The types that the text for checking adds are written as text, which these builders put in the tree.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import * as ts from "../types/build.js";

const typeNamed = (text: string): t.TSType => ts.named(b.id(text));

export const annotation = (type: string): t.TSTypeAnnotation => ts.annotation(typeNamed(type));

export const typed = (name: t.Identifier, type: string): t.Identifier => ({
  ...name,
  typeAnnotation: annotation(type),
});

export const cast = (value: t.Expression, type: string): t.Expression =>
  ts.cast(value, typeNamed(type));

export const satisfies = (value: t.Expression, type: string): t.Expression =>
  ts.satisfies(value, typeNamed(type));

export const hasType = (node: t.Node): boolean => ts.typeOf(node) !== undefined;

/** Gives a parameter or a declared name a type, unless it has one. */
export const setType = (node: t.Node, type: string): void => ts.setType(node, typeNamed(type));

/** A statement of pugm's own that names nothing of the user's. */
export const line = (text: string): t.Statement => b.statement(b.id(text));

// The type of a template's data: declared in `script(setup)`, or inferred from the names it reads.
import type * as t from "@babel/types";
import { callbackFor } from "../../../html/callbacks.js";
import { HOOKS } from "../../../html/names.js";
import {
  declarationIn,
  declaredAttrs,
  membersOf,
  namesOf,
  typeParametersOf,
} from "../../analyze/declared-attrs.js";
import type { Analyzed } from "../../analyze/index.js";
import type { Setup } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import { dottedPath } from "../../js/values.js";
import { contains } from "../../js/walk.js";
import { isIdentifierName } from "../../js/words.js";
import { annotation, any, keyword, literal, named, qualified, union } from "./build.js";

const parameterNames = (setup: Setup | undefined): t.TSType[] =>
  typeParametersOf(setup).map(({ name }) => named(b.id(name)));

/** `Attrs`, or where its parameters are in scope, `Attrs<T>`. */
export const attrsType = (setup: Setup | undefined): t.TSType =>
  named(b.id("Attrs"), ...parameterNames(setup));

/** The parameters of `Attrs<T>` as those of a function, which cannot be marked `in` or `out`. */
export function typeParameters(setup: Setup | undefined): t.TSTypeParameterDeclaration | undefined {
  const params = typeParametersOf(setup).map((one) => ({ ...one, in: false, out: false }));
  return params.length > 0 ? { type: "TSTypeParameterDeclaration", params } : undefined;
}

/** The type of `$root`. Only declared `Attrs` can have a `$model`, and an interface shows if it has. */
export function dataType(setup: Setup | undefined, pugm: string): t.TSType {
  const statement = declaredAttrs(setup);
  const node = statement && declarationIn(statement);
  const isModel = (member: t.TSTypeElement): boolean =>
    "key" in member && dottedPath(member.key) === "$model";
  const isWhole = node?.type === "TSInterfaceDeclaration" && !node.extends?.length;
  const isData = !node || (isWhole && !membersOf(statement).some(isModel));
  return isData ? attrsType(setup) : qualified(pugm, "DataOf", attrsType(setup));
}

/** The arguments of `Given` and its kin in runtime/types.ts. */
function givenArguments(analyzed: Analyzed): t.TSType[] {
  const { attrs, areAttrsOpen, restReceivers } = analyzed.scopes.data;
  const oneOf = (names: Iterable<string | undefined>): t.TSType => {
    const types = [...names].map((name) =>
      name === undefined ? keyword("String") : literal(name),
    );
    return types.length > 0 ? union(types) : keyword("Never");
  };
  const beside = areAttrsOpen || hooksReadAttrs(analyzed) ? [undefined] : attrs;
  return [attrsType(analyzed.template.setup), oneOf(beside), oneOf(restReceivers)];
}

/** The component's type as its callers see it. `pugm` is the name under which the runtime's types go. */
export function componentType(analyzed: Analyzed, pugm: string): t.TSType {
  const { setup } = analyzed.template;
  if (typeParameters(setup)) return closureSignature(analyzed, pugm);
  const given = givenArguments(analyzed);
  if (analyzed.scopes.data.restReceivers.size === 0) given.pop();
  return qualified(pugm, setup ? "Closure" : "Component", ...given);
}

/** The same for a closure, spelled out as a function, which may be generic. */
export function closureSignature(analyzed: Analyzed, pugm: string): t.TSFunctionType {
  const parameters = typeParameters(analyzed.template.setup);
  const of = (name: string): t.TSType => qualified(pugm, name, ...givenArguments(analyzed));
  const signature = (takes: Record<string, t.TSType>, gives: t.TSType): t.TSFunctionType => ({
    type: "TSFunctionType",
    typeParameters: parameters,
    parameters: Object.entries(takes).map(([name, type]) => ({
      ...b.id(name),
      typeAnnotation: annotation(type),
    })),
    typeAnnotation: annotation(gives),
  });
  const children: t.TSType = { type: "TSArrayType", elementType: qualified(pugm, "Children") };
  const place = (attrs: t.TSType): t.TSFunctionType => {
    const type = signature({ tag: keyword("Unknown"), attrs }, any());
    type.parameters.push({
      type: "RestElement",
      argument: b.id("children"),
      typeAnnotation: annotation(children),
    });
    return type;
  };
  const data = qualified(pugm, "DataFor", ...givenArguments(analyzed).toSpliced(1, 1));
  const types = [of("Component"), qualified(pugm, "Generic", place(of("AttrsFor")), place(data))];
  const made: t.TSType = parameters ? { type: "TSIntersectionType", types } : of("Component");
  return signature({ vnode: of("VnodeFor") }, made);
}

/** A hook can reach any attr through its vnode. */
export function hooksReadAttrs({ template, scopes }: Analyzed): boolean {
  const isAttrs = (node: t.Node): boolean => node.type === "Identifier" && node.name === "attrs";
  const hasHook = [...scopes.instance.bindings.keys()].some((name) => HOOKS.has(name));
  return hasHook && !!template.setup?.instance.some((node) => contains(node, isAttrs));
}

/** For a template that declares no `Attrs`: each field that it uses is optional, and of any type. */
export function inferredAttrs(analyzed: Analyzed): t.Statement {
  const { fields, written, bound, isOpen } = analyzed.scopes.data;
  // A binding to one of the component's own attrs reports each change.
  const reported = written.has("value") ? ["value", ...bound] : [...bound];
  const names = new Set([...fields, ...reported.map(callbackFor)]);
  const body: t.TSTypeElement[] = [...names].map((name) => ({
    type: "TSPropertySignature",
    key: isIdentifierName(name) ? b.id(name) : b.string(name),
    optional: true,
    typeAnnotation: annotation(any()),
  }));
  if (isOpen || hooksReadAttrs(analyzed)) {
    const name = { ...b.id("name"), typeAnnotation: annotation(keyword("String")) };
    body.push({ type: "TSIndexSignature", parameters: [name], typeAnnotation: annotation(any()) });
  }
  const declaration: t.Declaration = {
    type: "TSInterfaceDeclaration",
    id: b.id("Attrs"),
    body: { type: "TSInterfaceBody", body },
  };
  return spaced({ type: "ExportNamedDeclaration", declaration, specifiers: [] });
}

/** `export type { Attrs }`, if the template declares the type and does not export it itself. */
export function attrsExport(setup: Setup | undefined): t.Statement[] {
  const exportsIt = (node: t.Statement): boolean =>
    node.type === "ExportNamedDeclaration" &&
    (namesOf(node).includes("Attrs") ||
      node.specifiers.some(({ exported }) => "name" in exported && exported.name === "Attrs"));
  if (!declaredAttrs(setup) || setup?.module.some(exportsIt)) return [];
  const name = b.id("Attrs");
  const specifiers = [{ type: "ExportSpecifier", local: name, exported: name } as const];
  return [{ type: "ExportNamedDeclaration", exportKind: "type", specifiers }];
}

// The type of a template's data: declared in `script(setup)`, or inferred from the names it reads.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import { declarationIn, declaredAttrs, namesOf } from "../../analyze/declared-attrs.js";
import type { Analyzed } from "../../analyze/index.js";
import type { Setup } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import { contains } from "../../js/walk.js";
import { isIdentifierName } from "../../js/words.js";
import { annotation, any, named } from "./build.js";

/** The type parameters that `Attrs` cannot do without. */
function parametersOf(setup: Setup | undefined): t.TSTypeParameter[] {
  const statement = declaredAttrs(setup);
  const node = statement && declarationIn(statement);
  const hasParameters =
    node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration";
  const all = hasParameters ? (node.typeParameters?.params ?? []) : [];
  return all.filter((parameter) => !parameter.default);
}

/** Inside the template, a type parameter is its constraint. A caller may give anything for it. */
export function attrsType(setup: Setup | undefined, isForCallers = false): t.TSType {
  const parameters = parametersOf(setup);
  const isParameter = (node: t.Node): boolean =>
    node.type === "Identifier" && parameters.some(({ name }) => name === node.name);
  const given = parameters.map(({ constraint }) =>
    constraint && !isForCallers && !contains(constraint, isParameter) ? constraint : any(),
  );
  return named(b.id("Attrs"), ...given);
}

/** A hook can reach any attr through its vnode. */
function hooksReadAttrs({ template, scopes }: Analyzed): boolean {
  const isAttrs = (node: t.Node): boolean => node.type === "Identifier" && node.name === "attrs";
  const hasHook = [...scopes.instance.bindings.keys()].some((name) => HOOKS.has(name));
  return hasHook && !!template.setup?.instance.some((node) => contains(node, isAttrs));
}

/** For a template that declares no `Attrs`: each field that it uses is optional, and of any type. */
export function inferredAttrs(analyzed: Analyzed): t.Statement {
  const { fields, written, isOpen } = analyzed.scopes.data;
  // A component that is bound to its `value` reports each change.
  const names = new Set(written.has("value") ? [...fields, "onchange"] : fields);
  const body: t.TSTypeElement[] = [...names].map((name) => ({
    type: "TSPropertySignature",
    key: isIdentifierName(name) ? b.id(name) : b.string(name),
    optional: true,
    typeAnnotation: annotation(any()),
  }));
  if (isOpen || hooksReadAttrs(analyzed)) {
    const name = { ...b.id("name"), typeAnnotation: annotation({ type: "TSStringKeyword" }) };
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

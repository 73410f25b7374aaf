// The type of a template's data: declared in `script(setup)`, or inferred from the names it reads.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import { declarationIn, declaredAttrs, namesOf } from "../../analyze/declared-attrs.js";
import type { Module } from "../client/module.js";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import { marks } from "../../js/marks.js";
import { propertyName, stringOf } from "../../js/values.js";
import { contains, eachChild, isCall, isMember } from "../../js/walk.js";
import { isIdentifierName } from "../../js/words.js";
import { annotation, any, named } from "./build.js";

/** The type parameters that `Attrs` cannot do without. */
export function parametersOf(statement: t.Statement | undefined): t.TSTypeParameter[] {
  const node = statement && (declarationIn(statement) as t.TSInterfaceDeclaration);
  return node?.typeParameters?.params.filter((parameter) => !parameter.default) ?? [];
}

/** Inside the template, a type parameter is its constraint. A caller may give anything for it. */
export function attrsType(module: Module, isForCallers = false): t.TSType {
  const parameters = parametersOf(declaredAttrs(module.setup));
  const isParameter = (node: t.Node): boolean =>
    node.type === "Identifier" && parameters.some(({ name }) => name === node.name);
  const given = parameters.map(({ constraint }) =>
    constraint && !isForCallers && !contains(constraint, isParameter) ? copy(constraint) : any(),
  );
  return named(b.id("Attrs"), ...given);
}

export function exportsAttrs({ setup }: Module): boolean {
  return !!setup?.module.some(
    (node) =>
      node.type === "ExportNamedDeclaration" &&
      (namesOf(node).includes("Attrs") ||
        node.specifiers.some(({ exported }) => (exported as t.Identifier).name === "Attrs")),
  );
}

export interface Inferred {
  readonly fields: string[];
  /** The template hands on its data or attrs whole, so any other field may be of use. */
  readonly open: boolean;
}

export function inferAttrs({ names, view, setup, resolution }: Module): Inferred {
  const fields = new Set(resolution.fields.keys());
  // A component that is bound to its `value` reports each change.
  if (resolution.written.has("value")) fields.add("onchange");
  const { $root, $attrs, $vnode } = names.draw;
  const [lookUp, unwrap] = [names.helpers.get("lookUp"), names.helpers.get("unwrap")];
  let open = false;

  const isData = (node: t.Node | undefined): boolean => {
    const name = node && marks(node).generated;
    return name === $root || name === $attrs;
  };
  const visit = (node: t.Node, isOwner: boolean): void => {
    if (isData(node)) return void (open = true);
    let handled: t.Node | undefined;
    if (isMember(node)) {
      const key = propertyName(node);
      open ||= key === "attrs" && marks(node.object).generated === $vnode;
      if (key !== undefined && isData(node.object)) handled = node.object;
      if (handled && !/^\$(context|ctrl|opts|validation|model)$/.test(key!)) fields.add(key!);
    } else if (isCall(node) && marks(node.callee).generated) {
      // Helpers take a field as its owner and its name.
      const index = node.arguments.findIndex(isData);
      const key = index < 0 ? undefined : stringOf(node.arguments[index + 1]);
      if (key !== undefined) handled = node.arguments[index];
      // `unwrap` takes a field, then its owner.
      else if (marks(node.callee).generated === unwrap && index === 1)
        return visit(node.arguments[0]!, false);
      // `document.title` and `confirm()` mean the globals, though the data could hide them.
      if (handled && !(isOwner && marks(node.callee).generated === lookUp)) fields.add(key!);
    } else if (isCall(node) && (node.callee as t.Identifier).name === "Object") {
      // A `var` that starts from the data, which is among the fields already.
      if (isOwner && isData(node.arguments[0])) return;
    }
    eachChild(node, (child, key) => {
      if (child !== handled) visit(child, key === "object" || key === "callee");
    });
  };
  if ($root.used || $attrs.used || $vnode.used) {
    for (const statement of [...(setup?.instance ?? []), ...view]) visit(statement, false);
  }
  return { fields: [...fields], open: open || hooksReadAttrs(setup?.instance ?? [], resolution) };
}

/** A hook can reach any attr through its vnode. */
function hooksReadAttrs(instance: readonly t.Node[], resolution: Module["resolution"]): boolean {
  const isAttrs = (node: t.Node): boolean => node.type === "Identifier" && node.name === "attrs";
  const hasHook = [...resolution.instance.bindings.keys()].some((name) => HOOKS.has(name));
  return hasHook && instance.some((node) => contains(node, isAttrs));
}

export function inferredInterface({ fields, open }: Inferred): t.Statement {
  const body: t.TSTypeElement[] = fields.map((name) => ({
    type: "TSPropertySignature",
    key: isIdentifierName(name) ? b.id(name) : b.string(name),
    optional: true,
    typeAnnotation: annotation(any()),
  }));
  if (open) {
    const name = { ...b.id("name"), typeAnnotation: annotation({ type: "TSStringKeyword" }) };
    body.push({ type: "TSIndexSignature", parameters: [name], typeAnnotation: annotation(any()) });
  }
  return exported({
    type: "TSInterfaceDeclaration",
    id: b.id("Attrs"),
    body: { type: "TSInterfaceBody", body },
  });
}

export const exported = (declaration: t.Declaration): t.ExportNamedDeclaration => ({
  type: "ExportNamedDeclaration",
  declaration,
  specifiers: [],
});

/** `export type { Attrs }`. */
export const attrsExport = (): t.Statement => ({
  type: "ExportNamedDeclaration",
  exportKind: "type",
  specifiers: [{ type: "ExportSpecifier", local: b.id("Attrs"), exported: b.id("Attrs") }],
});

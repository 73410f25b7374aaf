// `--lang ts` output is the JavaScript with types added, so that it passes `tsc --strict`.
import type * as t from "@babel/types";
import { declaredAttrs } from "../../analyze/declared-attrs.js";
import type { Binding } from "../../analyze/scope/scope.js";
import { spaced } from "../../js/notes.js";
import type { Module } from "../client/module.js";
import type { Annotations } from "./annotations.js";
import { attrsExport, inferredAttrs } from "./attrs.js";
import { importTypes } from "./build.js";
import { Loosener } from "./loosen.js";
import { keepNarrowing } from "./narrowing.js";

/** The variable of the user's that an identifier of the output stands for. */
export type Bindings = ReadonlyMap<t.Node, Binding>;

export function toTypeScript(
  body: t.Statement[],
  module: Module,
  types: Annotations,
): t.Statement[] {
  const { template, scopes, names } = module;
  const bindings = new Map<t.Node, Binding>();
  for (const binding of scopes.bindings) {
    for (const identifier of binding.identifiers()) bindings.set(identifier, binding);
  }
  const loosener = new Loosener(module, bindings, types);
  for (const statement of body) {
    // Without `script(setup)` there are no types to narrow.
    if (template.setup) keepNarrowing(statement, module, bindings, types);
    loosener.loosen(statement);
  }
  loosener.finish();

  const firstOwn = body.findIndex((statement) => statement.type !== "ImportDeclaration");
  return [
    importTypes("ImportNamespaceSpecifier", names.get("pugm").name, "pugm/internal"),
    ...body.slice(0, firstOwn),
    ...(declaredAttrs(template.setup) ? [] : [inferredAttrs(module)]),
    ...body.slice(firstOwn),
    ...attrsExport(template.setup).map((node) => spaced(node)),
  ];
}

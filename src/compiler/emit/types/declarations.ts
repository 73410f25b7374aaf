// The module's .d.ts.
import type * as t from "@babel/types";
import { declaredAttrs, namesOf } from "../../analyze/declared-attrs.js";
import * as b from "../../js/build.js";
import { NamePool } from "../../js/names.js";
import { spaced } from "../../js/notes.js";
import { contains } from "../../js/walk.js";
import type { Module } from "../client/module.js";
import { print } from "../client/print.js";
import { ambient } from "./ambient.js";
import { attrsExport, componentType, inferredAttrs } from "./attrs.js";
import { annotation, importTypes } from "./build.js";

export function emitDeclarations(module: Module): string {
  const { template, view, names, scopes } = module;
  const { setup } = template;
  const statements = view.setup?.module ?? [];
  const own = ambient(statements);
  const mentioned = new Set(["Attrs"]);
  for (const statement of own) {
    contains(statement, (node) => node.type === "Identifier" && !mentioned.add(node.name));
  }
  const pool = new NamePool([...mentioned, ...statements.flatMap(namesOf)]);
  const [pugm, name] = [pool.fresh("pugm"), pool.fresh(template.name)];

  // Of the block's imports, only those stay that its declarations name.
  const imports = statements.flatMap((node): t.Statement[] => {
    if (node.type !== "ImportDeclaration") return [];
    const specifiers = node.specifiers.filter(({ local }) => mentioned.has(local.name));
    return specifiers.length > 0 ? [{ ...node, specifiers }] : [];
  });
  imports.unshift(importTypes("ImportNamespaceSpecifier", pugm, "pugm/internal"));
  if (names.usesMithril && mentioned.has(names.m) && !scopes.module.bindings.has(names.m)) {
    imports.unshift(importTypes("ImportDefaultSpecifier", names.m, "mithril"));
  }
  const type = componentType(module, pugm);
  const component = b.declare("const", { ...b.id(name), typeAnnotation: annotation(type) });
  const body: t.Statement[] = [
    ...imports,
    ...own.map((node, index) => (index === 0 ? spaced({ ...node }) : node)),
    ...(declaredAttrs(setup) ? [] : [inferredAttrs(module)]),
    spaced({ ...component, declare: true }),
    { type: "ExportDefaultDeclaration", declaration: b.id(name) },
    ...attrsExport(setup),
  ];
  return print(body, {}).code;
}

// Turns the finished statements into TypeScript that passes `tsc --strict`.
import type * as t from "@babel/types";
import { namesOf } from "../../analyze/declared-attrs.js";
import type { Module } from "../client/module.js";
import { marks, spaced } from "../../js/marks.js";
import { contains } from "../../js/walk.js";
import { attrsExport, exportsAttrs, inferAttrs, inferredInterface } from "./attrs.js";
import { typeComponent } from "./component.js";
import { Typing } from "./context.js";
import { loosen } from "./loosen.js";
import { typeMarkup } from "./markup.js";
import { keepNarrowing } from "./narrowing.js";

export function annotate(statements: t.Statement[], module: Module): t.Statement[] {
  const typing = new Typing(module);
  const typeNames = module.setup?.module.flatMap(namesOf) ?? [];
  for (const name of ["Attrs", ...typeNames]) module.names.taken.add(name);
  const inferred = typing.declared ? [] : [spaced(inferredInterface(inferAttrs(module)))];
  const exports = typing.declared && !exportsAttrs(module) ? [attrsExport()] : [];

  const body = typeComponent(statements, typing);
  typeMarkup(body, typing);
  keepNarrowing(typing, loosen(body, typing));

  // Calls of `m` may all have become `component`, and an unused import is an error to some.
  const { mithril } = module.names;
  mithril.used &&= body.some((one) => contains(one, (node) => marks(node).generated === mithril));

  const firstOwn = body.findIndex((statement) => statement.type !== "ImportDeclaration");
  body.splice(firstOwn, 0, ...inferred);
  return [typing.types.importStatement(), ...body, ...exports];
}

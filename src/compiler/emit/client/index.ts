import type * as t from "@babel/types";
import { spaced } from "../../js/marks.js";
import type { SourceMap } from "../../options.js";
import { annotate } from "../types/annotate.js";
import { toCommonJs } from "./commonjs.js";
import { defineComponent } from "./component.js";
import { defineHotComponent } from "./hot.js";
import { ownImports, rewriteImports } from "./imports.js";
import type { Module } from "./module.js";
import { print } from "./print.js";
import { stripTypes, withoutTypeStatements } from "./strip-types.js";

export function generate(module: Module): { code: string; map: SourceMap | null } {
  const { settings, names, setup, builders } = module;
  const isTypeScript = settings.lang === "ts";
  const component = settings.hot ? defineHotComponent(module) : defineComponent(module);
  rewriteImports(module);
  const written = isTypeScript ? (setup?.module ?? []) : withoutTypeStatements(module);
  const isImport = (statement: t.Statement): boolean => statement.type === "ImportDeclaration";
  const [first, ...rest] = [...written.filter((one) => !isImport(one)), ...builders, ...component];
  let body = [...written.filter(isImport), spaced(first!), ...rest];

  // TypeScript has one syntax for modules, and the user's own build picks the format.
  const isCommonJs = settings.module === "cjs" && !isTypeScript;
  if (isTypeScript) body = annotate(body, module);
  if (isCommonJs) body = toCommonJs(body, module);
  body = [...ownImports(module, isCommonJs), ...body];
  names.spell();

  const printed = print(body, settings, isCommonJs);
  return printed.hasTypes && !isTypeScript ? stripTypes(printed) : printed;
}

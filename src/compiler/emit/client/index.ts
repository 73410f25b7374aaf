import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import { contains } from "../../js/walk.js";
import { printServerView } from "../server/index.js";
import { Annotations } from "../types/annotations.js";
import { toTypeScript } from "../types/typescript.js";
import { refusalIn } from "./babel.js";
import { toCommonJs } from "./commonjs.js";
import { defineComponent } from "./definition.js";
import { defineHotComponent } from "./hot.js";
import { ownImports } from "./imports.js";
import { printView } from "./markup/index.js";
import type { Module } from "./module.js";
import { print, type Output } from "./print.js";
import { stripTypes } from "./strip-types.js";
import { styleStatements } from "./styles.js";
import { withoutTypeStatements } from "./type-statements.js";
import { refuseUnsupported } from "./unsupported.js";

const ES_MODULE = 'Object.defineProperty(exports, "__esModule", { value: true });\n';

/** The module that draws the view in a browser. */
export function emitClient(module: Module): Output {
  const { settings, view } = module;
  const types = settings.lang === "ts" ? new Annotations(module) : undefined;
  // TypeScript has one syntax for modules, and the user's own build picks the format.
  const isCommonJs = settings.module === "cjs" && !types;
  const { builders, statements } = printView(module, types);
  const server = printServerView(module, types);
  builders.push(...(server?.shapes ?? []));
  const component = settings.hot
    ? defineHotComponent(module, statements)
    : defineComponent(module, statements, types, server?.statements);

  const ofSetup = types ? (view.setup?.module ?? []) : withoutTypeStatements(module);
  const written = [...view.assets, ...ofSetup];
  const isImport = (statement: t.Statement): boolean => statement.type === "ImportDeclaration";
  const rest = [...written.filter((one) => !isImport(one)), ...builders, ...component];
  const top = [...written.filter(isImport), ...styleStatements(module, isCommonJs)];
  const body = [...top, ...rest.map((one, at) => (at ? one : spaced(one)))];
  // The optimiser may have replaced the only call of `place`.
  const place = module.names.helpers.get("place");
  const isPlace = (node: t.Node): boolean => node.type === "Identifier" && node.name === place;
  if (place && !body.some((one) => contains(one, isPlace))) module.names.helpers.delete("place");
  const imports = ownImports(module, isCommonJs);
  if (types) return print([...imports, ...toTypeScript(body, module, types)], settings);
  if (!isCommonJs) return printJavaScript([...imports, ...body], module);

  // Mithril and the helpers are required by plain name, which keeps the markup readable.
  const head = `"use strict";\n\n${imports.length > 0 ? print(imports, {}).code : ""}`;
  if (written.length > 0) return prepend(head, printJavaScript(body, module, toCommonJs));
  // Where the component is the only export, there is no need to load Babel.
  return prepend(`${head}${ES_MODULE}\n`, printJavaScript(body.flatMap(assignDefault), module));
}

/** Prints a module without its types, and converts it. What Babel refuses is reported as the template's fault. */
function printJavaScript(
  body: t.Statement[],
  { settings, template }: Module,
  convert = (output: Output): Output => output,
): Output {
  const printed = print(body, settings);
  refuseUnsupported(printed.unerasable);
  try {
    return convert(stripTypes(printed));
  } catch (error) {
    const reason = refusalIn(error);
    if (reason === undefined) throw error;
    return fail("unsupported-syntax", template.setup?.span ?? settings.filename, { reason });
  }
}

function assignDefault(node: t.Statement): t.Statement[] {
  if (node.type !== "ExportDefaultDeclaration") return [node];
  const { declaration } = node;
  const assign = (value: t.Expression): t.Statement =>
    spaced(b.statement(b.assign(b.member(b.id("exports"), "default"), value)));
  if (declaration.type === "Identifier") return [assign(declaration)];
  if (declaration.type !== "FunctionDeclaration" || !declaration.id) return [node];
  return [spaced(declaration), assign(declaration.id)];
}

function prepend(lines: string, { code, map }: Output): Output {
  const unmapped = ";".repeat(lines.split("\n").length - 1);
  return { code: lines + code, map: map && { ...map, mappings: unmapped + map.mappings } };
}

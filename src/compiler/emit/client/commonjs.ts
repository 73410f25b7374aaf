// The module's imports and exports as CommonJS. Imports are read where they are used, so that
// templates can import each other and an exported `let` stays live.
import path from "node:path";
import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import * as b from "../../js/build.js";
import { marks, roleOf, spaced } from "../../js/marks.js";
import { morph } from "../../js/walk.js";
import { camelCase } from "../../js/words.js";
import { declaredBy } from "../../names/declare.js";
import { reference } from "../../names/loops.js";
import { requireOf } from "./imports.js";
import type { Module } from "./module.js";

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

const define = (name: string, descriptor: b.Member[]): t.Statement =>
  b.statement(
    b.call(
      b.member(b.id("Object"), "defineProperty"),
      b.id("exports"),
      b.string(name),
      b.object(descriptor),
    ),
  );

const exportLive = (name: string, value: t.Expression): t.Statement =>
  define(name, [b.property("enumerable", b.boolean(true)), b.property("get", b.arrow([], value))]);

const exportValue = (name: string, value: t.Expression): t.Statement =>
  b.statement(b.assign(b.member(b.id("exports"), name), value));

export function toCommonJs(body: t.Statement[], module: Module): t.Statement[] {
  for (const name of ["exports", "module", "require", "Object", "Promise"])
    module.names.taken.add(name);
  for (const node of module.resolution.imports) {
    if (node.type !== "CallExpression") fail("import-meta-in-commonjs", marks(node).span);
    const source = node.arguments[0] as t.Expression;
    if (!roleOf(source, "template-path")) continue;
    // Node's `import()` would give all of a CommonJS module as its default export.
    const later = b.call(b.member(b.id("Promise"), "resolve"));
    morph(node, b.call(b.member(later, "then"), b.arrow([], requireOf(source))));
  }
  const statements = body.flatMap((statement) => {
    const [first, ...rest] = convert(statement, module);
    return first ? [marks(statement).spaced ? spaced(first) : first, ...rest] : [];
  });
  return [define("__esModule", [b.property("value", b.boolean(true))]), ...statements];
}

function convert(node: t.Statement, module: Module): t.Statement[] {
  switch (node.type) {
    case "ImportDeclaration":
      return convertImport(node, module);
    case "ExportDefaultDeclaration": {
      const { declaration } = node;
      if (declaration.type !== "FunctionDeclaration")
        return [exportValue("default", declaration as t.Expression)];
      return [declaration, spaced(exportValue("default", module.names.id(module.component)))];
    }
    case "ExportAllDeclaration": {
      const all = b.object([b.spread(requireOf(node.source)), b.spread(b.id("exports"))]);
      const named = b.object([b.spread(all), b.property("default", b.none())]);
      return [b.statement(b.call(b.member(b.id("Object"), "assign"), b.id("exports"), named))];
    }
    case "ExportNamedDeclaration":
      return convertExport(node, module);
    default:
      return [node];
  }
}

/** Requires a module, and gives a function that reads one of its exports. */
function load(
  source: t.StringLiteral,
  { names }: Module,
): [t.Statement, (name: string | undefined) => t.Expression] {
  const variable = names.create(`${camelCase(path.parse(source.value).name, "imported")}Module`);
  const read = (name: string | undefined): t.Expression => {
    if (name === undefined) return names.id(variable);
    if (name !== "default" || roleOf(source, "template-path"))
      return b.member(names.id(variable), name);
    return b.call(names.helper("defaultOf"), names.id(variable));
  };
  return [b.declare("const", names.id(variable), requireOf(source)), read];
}

function convertImport(node: t.ImportDeclaration, module: Module): t.Statement[] {
  if (node.specifiers.length === 0) return [b.statement(requireOf(node.source))];
  const [declaration, read] = load(node.source, module);
  const statements = [declaration];
  for (const specifier of node.specifiers) {
    const { type, local } = specifier;
    const name =
      type === "ImportSpecifier"
        ? nameOf(specifier.imported)
        : type === "ImportDefaultSpecifier"
          ? "default"
          : undefined;
    const value = read(name);
    if (value.type !== "MemberExpression") {
      statements.push(b.declare("const", local, value));
      continue;
    }
    for (const use of module.resolution.module.bindings.get(local.name)!.references)
      morph(use, read(name));
  }
  return statements;
}

function convertExport(node: t.ExportNamedDeclaration, module: Module): t.Statement[] {
  const { declaration, specifiers, source } = node;
  if (declaration) {
    const { identifiers, kind } = declaredBy(declaration);
    const { bindings } = module.resolution.module;
    const publish = kind === "let" || kind === "var" ? exportLive : exportValue;
    return [
      declaration,
      ...identifiers.map(({ name }) => publish(name, reference(bindings.get(name)!))),
    ];
  }
  const [loading, read] = source ? load(source, module) : [];
  const exported = specifiers.map((specifier) => {
    const local = specifier.type === "ExportSpecifier" ? specifier.local : undefined;
    return exportLive(nameOf(specifier.exported), read ? read(local && nameOf(local)) : local!);
  });
  return loading ? [loading, ...exported] : exported;
}

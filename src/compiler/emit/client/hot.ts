// A component in parts that can be replaced one by one. vite-plugin/client/ puts them together.
import type * as t from "@babel/types";
import type { Binding } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import { isTypeStatement } from "../../js/typescript.js";
import { contains } from "../../js/walk.js";
import { exportDefault, hooksOf } from "./definition.js";
import { assignDrawValues, declareDrawValues, devChecks } from "./draw.js";
import type { Module } from "./module.js";
import { print } from "./print.js";
import { injects, withSheet } from "./styles.js";

/** The module that the Vite plugin serves for hot templates. */
export const HOT_CLIENT = "virtual:pugm/hot";

/** The argument of `defineHot` is a `Version` of vite-plugin/client/versions.ts. */
export function defineHotComponent(module: Module, statements: t.Statement[]): t.Statement[] {
  const { names, scopes } = module;
  const { setup } = module.view;
  const declared = [...scopes.module.bindings.values()].filter(({ kind }) => kind !== "import");
  const reassigned = declared.filter((binding) => binding.isReassigned);
  const variables = [...scopes.instance.bindings.values(), ...reassigned];
  const whole = [...(setup?.module ?? []), ...(setup?.instance ?? [])];
  const values = (setup?.module ?? []).filter((node) => !isTypeStatement(node));
  const exported = values.filter((node) => node.type !== "ImportDeclaration");
  const imports: t.Statement[] = [];
  const reexported = exported.flatMap((node) => namespaceOf(node, module, imports));

  // A variable that changes cannot be handed from one run of the module to the next, so it lives
  // and dies with the code that may write it.
  const shared = reassigned.length > 0 ? whole : exported;
  const version = b.object([
    b.property("exported", sourceOf(shared, module, reexported)),
    b.property("block", sourceOf(whole, module, injects(module) ? [names.get("sheet")] : [])),
    b.property("shared", accessors(declared, module)),
    setupOf(module, variables),
    viewOf(module, statements),
  ]);
  exported.forEach(makeAssignable);

  const defineHot = b.id(names.fresh("defineHot"));
  imports.push({
    type: "ImportDeclaration",
    specifiers: [{ type: "ImportSpecifier", imported: b.id("defineHot"), local: defineHot }],
    source: b.string(HOT_CLIENT),
  });
  const definition = b.call(defineHot, hot(), names.mithril(), version);
  return [
    ...imports,
    spaced(b.declare("const", names.get("component"), definition)),
    exportDefault(names.get("component")),
    // Vite finds this call by its text, so it cannot be left to the client.
    b.statement(b.call(b.member(hot(), "accept"), acceptance())),
  ];
}

const hot = (): t.Expression =>
  b.member({ type: "MetaProperty", meta: b.id("import"), property: b.id("meta") }, "hot");

const acceptance = (): t.Expression =>
  b.arrow([], b.call(b.member(b.member(hot(), "data"), "accept")));

/** A re-export binds no name, so its module is imported once more to tell when it has changed. */
function namespaceOf(node: t.Statement, { names }: Module, imports: t.Statement[]): t.Expression[] {
  if (!("source" in node) || !node.source) return [];
  const name = b.id(names.fresh("reexported"));
  const specifier = { type: "ImportNamespaceSpecifier", local: name } as const;
  const { source, attributes } = node;
  imports.push({ type: "ImportDeclaration", specifiers: [specifier], source, attributes });
  return [name];
}

/** What tells two versions of some statements apart: their text, and the imports that they use. */
function sourceOf(statements: t.Statement[], module: Module, others: t.Expression[]): t.Expression {
  const isUsed = ({ kind, references }: Binding): boolean => {
    const uses = new Set<t.Node>(kind === "import" ? references.map(({ node }) => node) : []);
    return statements.some((statement) => contains(statement, (node) => uses.has(node)));
  };
  const used = [...module.scopes.module.bindings.values()]
    .filter(isUsed)
    .map((binding) => binding.identifier());
  const { code } = print(statements, { sourceMap: false });
  // Not an import: the command's start-up would pay for it.
  const hash = process.getBuiltinModule("node:crypto").hash("sha256", code).slice(0, 16);
  return b.arrow([], b.array([b.string(hash), ...used, ...others]));
}

function accessors(bindings: Binding[], { names }: Module): t.Expression {
  const value = names.get("value");
  return b.object(
    bindings.flatMap((binding): b.Member[] => {
      const write = b.statement(b.assign(binding.identifier(), value));
      return [
        { ...b.method(binding.name, [], [b.returns(binding.identifier())]), kind: "get" },
        { ...b.method(binding.name, [value], [write]), kind: "set" },
      ];
    }),
  );
}

/** While its exports stay the same, a new run of the module takes over the values of the last. */
function makeAssignable(node: t.Statement): void {
  const declaration = node.type === "ExportNamedDeclaration" && node.declaration;
  if (declaration && declaration.type === "VariableDeclaration" && declaration.kind === "const")
    declaration.kind = "let";
}

/** `setup($vnode, instance)` runs the block, and returns its hooks and a way to its variables. */
function setupOf(module: Module, variables: Binding[]): b.Member {
  const { names, view, scopes } = module;
  const { setupUsesDraw } = scopes;
  const refresh = setupUsesDraw ? assignDrawValues(module) : [];
  const result = b.object([
    b.property("hooks", withSheet(b.object(hooksOf(module)), module)),
    b.property("variables", accessors(variables, module)),
    b.method("refresh", [names.get("vnode")], refresh),
  ]);
  const body = [
    ...(setupUsesDraw ? declareDrawValues("let", module, true) : []),
    ...(view.setup?.instance ?? []),
    b.returns(result),
  ];
  return b.method("setup", [names.get("$vnode"), names.get("instance")], body);
}

/** `view($vnode, instance, state)`, which finds the block's variables in `state`. */
function viewOf(module: Module, statements: t.Statement[]): b.Member {
  const check = devChecks(module);
  const body = [...declareDrawValues("const", module, true), ...check, ...statements];
  const parameters = ["$vnode", "instance", "state"].map((name) => module.names.get(name));
  return b.method("view", parameters, body);
}

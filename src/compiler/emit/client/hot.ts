// A component in parts that can be replaced one by one. vite-plugin/client/ puts them together.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, marks, spaced } from "../../js/marks.js";
import type { Name } from "../../js/names.js";
import { contains, eachChild } from "../../js/walk.js";
import { reference } from "../../names/loops.js";
import type { Binding } from "../../names/scope.js";
import { exportDefault, hooksOf } from "./component.js";
import { drawValues, writeCheck } from "./draw.js";
import type { Module } from "./module.js";
import { print } from "./print.js";
import { isTypeStatement } from "../../js/typescript.js";

/** The module that the Vite plugin serves for hot templates. */
export const HOT_CLIENT = "virtual:pugm/hot";

/** The argument of `defineHot` is a `Version` of vite-plugin/client/versions.ts. */
export function defineHotComponent(module: Module): t.Statement[] {
  const { names, component, setup, resolution } = module;
  const declared = [...resolution.module.bindings.values()].filter(({ kind }) => kind !== "import");
  const reassigned = declared.filter((binding) => binding.reassigned);
  const variables = [...resolution.instance.bindings.values(), ...reassigned];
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
    b.property("block", sourceOf(whole, module, [])),
    b.property("shared", accessors(declared, module)),
    setupOf(module, variables),
    viewOf(module, variables),
  ]);
  exported.forEach(makeAssignable);

  const defineHot = names.create("defineHot");
  imports.push({
    type: "ImportDeclaration",
    specifiers: [
      { type: "ImportSpecifier", imported: b.id("defineHot"), local: names.id(defineHot) },
    ],
    source: b.string(HOT_CLIENT),
  });
  const definition = b.call(names.id(defineHot), hot(), names.id(names.mithril), version);
  return [
    ...imports,
    spaced(b.declare("const", names.id(component), definition)),
    exportDefault(names.id(component)),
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
  const name = names.create("reexported");
  const specifier = { type: "ImportNamespaceSpecifier", local: names.id(name) } as const;
  const { source, attributes } = node;
  imports.push({ type: "ImportDeclaration", specifiers: [specifier], source, attributes });
  return [names.id(name)];
}

/** What tells two versions of some statements apart: their text, and the imports that they use. */
function sourceOf(statements: t.Statement[], module: Module, others: t.Expression[]): t.Expression {
  const isUsed = ({ kind, references }: Binding): boolean => {
    const uses = new Set<t.Node>(kind === "import" ? references : []);
    return statements.some((statement) => contains(statement, (node) => uses.has(node)));
  };
  const used = [...module.resolution.module.bindings.values()].filter(isUsed).map(reference);
  const { code } = print(statements, { sourceMap: false });
  // Not an import: the command's start-up would pay for it.
  const hash = process.getBuiltinModule("node:crypto").hash("sha256", code).slice(0, 16);
  return b.arrow([], b.array([b.string(hash), ...used, ...others]));
}

function accessors(bindings: Binding[], { names }: Module): t.Expression {
  const value = names.create("value");
  return b.object(
    bindings.flatMap((binding): b.Member[] => {
      const write = b.statement(b.assign(reference(binding), names.id(value)));
      return [
        { ...b.method(binding.name, [], [b.returns(reference(binding))]), kind: "get" },
        { ...b.method(binding.name, [names.id(value)], [write]), kind: "set" },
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
  const { names, setup, resolution } = module;
  const instance = names.create("instance");
  const vnode = names.create("vnode");
  const values = resolution.setupUsesDraw ? drawValues(module, instance) : [];
  const refresh = [
    b.statement(b.assign(names.id(names.draw.$vnode), names.id(vnode))),
    ...values.map(({ name, value }) => b.statement(b.assign(names.id(name), value()))),
  ];
  const result = b.object([
    b.property("hooks", b.object(hooksOf(module))),
    b.property("variables", accessors(variables, module)),
    b.method("refresh", [names.id(vnode)], refresh),
  ]);
  const body = [
    ...values.map(({ name, value }) => b.declare("let", names.id(name), value())),
    ...(setup?.instance ?? []),
    b.returns(result),
  ];
  return b.method("setup", [names.id(names.draw.$vnode), names.id(instance)], body);
}

/** `view($vnode, instance, state)`, which finds the block's variables in `state`. */
function viewOf(module: Module, variables: Binding[]): b.Member {
  const { names, view } = module;
  const instance = names.create("instance");
  const state = names.create("state");
  const body = b.block(view);
  reachThrough(state, body, variables, module);
  const check = writeCheck(module);
  const values = drawValues(module, instance).map(({ name, value }) =>
    b.declare("const", names.id(name), value()),
  );
  const parameters = [names.draw.$vnode, instance, state].map((name) => names.id(name));
  return b.method("view", parameters, [...values, ...check, ...body.body]);
}

function reachThrough(state: Name, root: t.Node, variables: Binding[], { names }: Module): void {
  const uses = new Set<t.Node>(variables.flatMap((binding) => binding.references));
  const visit = (node: t.Node, key: string): t.Node | undefined => {
    if (node.type !== "Identifier" || !uses.has(node)) {
      eachChild(node, visit);
      return undefined;
    }
    const field = at(marks(node).span, b.member(names.id(state), node.name));
    // A function that is called by its name gets no `this`.
    return key === "callee" || key === "tag" ? b.sequence(b.number(0), field) : field;
  };
  eachChild(root, visit);
}

import type * as t from "@babel/types";
import { adopt } from "../js/copy.js";
import { spaced, spanOf } from "../js/notes.js";
import { contains, isFunction } from "../js/walk.js";
import { parseProgram } from "../parse/javascript.js";
import type { PugNode } from "../parse/tree.js";
import { declaring, type Context } from "./context.js";
import { namesOf, typeParametersOf } from "./declared-attrs.js";
import type { Setup } from "./tree.js";

const belongsToModule = (node: t.Statement): boolean =>
  /^(Import|Export|TS(Interface|TypeAlias|Enum|Module|ImportEquals|NamespaceExport))/.test(
    node.type,
  ) ||
  ("declare" in node && node.declare === true);

const awaits = (node: t.Node): boolean =>
  node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);

function exportsDefault(node: t.Statement): boolean {
  if (node.type === "ExportDefaultDeclaration" || node.type === "TSExportAssignment") return true;
  if (node.type !== "ExportNamedDeclaration") return false;
  return node.specifiers.some(
    ({ exported }) =>
      (exported.type === "Identifier" ? exported.name : exported.value) === "default",
  );
}

/** The module imports `m` anyway. */
const importsMithril = (node: t.Statement): boolean =>
  node.type === "ImportDeclaration" &&
  node.source.value === "mithril" &&
  node.specifiers.length === 1 &&
  node.specifiers.every(
    ({ type, local }) => type === "ImportDefaultSpecifier" && local.name === "m",
  );

/** A type that names a parameter of `Attrs<T>`, or another such type, only makes sense in an instance. */
function moveGenericTypes(setup: Setup): void {
  const local = new Set(typeParametersOf(setup).map(({ name }) => name));
  const isLocal = (node: t.Statement): boolean => {
    if (node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration")
      return false;
    const own = node.typeParameters?.params.map(({ name }) => name) ?? [];
    const names = (inner: t.Node): boolean =>
      inner.type === "TSTypeReference" &&
      inner.typeName.type === "Identifier" &&
      local.has(inner.typeName.name) &&
      !own.includes(inner.typeName.name);
    return node.id.name !== "Attrs" && contains(node, names);
  };
  for (let index; (index = setup.module.findIndex(isLocal)) >= 0;) {
    const moved = setup.module.splice(index, 1);
    setup.instance.push(...moved);
    for (const name of moved.flatMap(namesOf)) local.add(name);
  }
}

export function analyzeSetup(nodes: readonly PugNode[], context: Context): Setup | undefined {
  const [block, second] = nodes.filter((node) => node.type === "Setup");
  if (!block) return undefined;
  const { report } = context.analysis;
  if (second) report.error("second-setup", second.span);
  const program = parseProgram(block.code, "setup", report);
  const setup: Setup = { code: block.code, module: [], instance: [], span: block.span };
  let previousEnd = 0;
  for (const parsed of program.node.body) {
    const node = adopt(parsed, program);
    const span = spanOf(node);
    if (/\n\s*\n/.test(program.text.slice(previousEnd, parsed.start ?? 0))) spaced(node);
    previousEnd = parsed.end ?? 0;
    if (exportsDefault(node)) report.error("default-export", span);
    if (contains(node, awaits, (inner) => !isFunction(inner))) {
      report.error("await-in-setup", span);
    }
    if (!importsMithril(node)) (belongsToModule(node) ? setup.module : setup.instance).push(node);
  }
  declaring([...setup.module, ...setup.instance], context);
  moveGenericTypes(setup);
  return setup;
}

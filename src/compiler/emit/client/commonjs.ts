// Turns a printed ES module into CommonJS, with Babel's transform. Sucrase has a quicker one, but
// it miscompiles ordinary code such as `export let a = 1, b = 2`.
import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { plugin, transform } from "./babel.js";
import { requireOf } from "./imports.js";
import type { Output } from "./print.js";

/**
 * `import * as x` and `export * as x` give the very object that `require` returns. Babel would
 * give a copy, which cannot be called, and misses later changes.
 */
const namespacesAsRequired: Babel.PluginObj = {
  visitor: {
    ImportNamespaceSpecifier(path) {
      const { parent, parentPath, node } = path;
      if (parent.type !== "ImportDeclaration") return;
      path.remove();
      const [added] = parentPath.insertAfter(
        b.declare("const", node.local, requireOf(parent.source)),
      );
      path.scope.registerDeclaration(added);
    },
    ExportNamespaceSpecifier({ parent, parentPath, node, scope }) {
      if (parent.type !== "ExportNamedDeclaration" || !parent.source) return;
      const local = scope.generateUidIdentifier("namespace");
      const specifier: t.ExportSpecifier = { ...node, type: "ExportSpecifier", local };
      const [added] = parentPath.replaceWithMultiple([
        b.declare("const", b.id(local.name), requireOf(parent.source)),
        { type: "ExportNamedDeclaration", specifiers: [specifier] },
      ]);
      if (added) scope.registerDeclaration(added);
    },
  },
};

export const toCommonJs = (module: Output): Output =>
  transform(module, [
    namespacesAsRequired,
    plugin("@babel/plugin-transform-modules-commonjs", { strictMode: false }),
  ]);

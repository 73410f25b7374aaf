// The template's own imports, as they have to read from where its module will be.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { substitutesFor } from "../js/mithril.js";
import { spanOf } from "../js/notes.js";
import { stringOf } from "../js/values.js";
import { isTemplate } from "../parse/extensions.js";
import type { Context } from "./context.js";

/** The specifier of an import or a re-export, or of `import("…")`. */
function sourceOf(node: t.Node): t.Node | undefined {
  if (node.type === "TSImportEqualsDeclaration") {
    const { moduleReference: target } = node;
    return target.type === "TSExternalModuleReference" ? target.expression : undefined;
  }
  if (node.type === "CallExpression") return node.arguments[0];
  return "source" in node ? (node.source ?? undefined) : undefined;
}

/** `statements` are those of the module. */
export function rewriteImports(statements: t.Statement[], context: Context): void {
  const { settings, scopes, report } = context;
  const isCommonJs = settings.module === "cjs" && settings.lang !== "ts";
  for (const node of [...statements, ...scopes.imports]) {
    if (isCommonJs && node.type === "MetaProperty")
      report.error("import-meta-in-commonjs", spanOf(node));
    const source = sourceOf(node);
    const specifier = stringOf(source);
    if (!source || specifier === undefined) continue;
    const rewritten =
      substitutesFor(settings.mithril).get(specifier) ??
      settings.host.rewriteImport(specifier, spanOf(source)?.file.path);
    if (rewritten !== undefined) Object.assign(source, b.string(rewritten), { extra: undefined });
    if (isCommonJs && node.type === "CallExpression" && isTemplate(specifier)) {
      // Node's `import()` would give all of a CommonJS module as its default export.
      node.callee = b.member(b.call(b.member(b.id("Promise"), "resolve")), "then");
      node.arguments = [b.arrow([], b.call(b.id("require"), b.string(rewritten ?? specifier)))];
    }
  }
}

// Replaces each URL that names a file with a variable of the module, which holds the file's final URL.
import path from "node:path";
import type * as t from "@babel/types";
import { closest } from "../../diagnostics/suggest.js";
import { assetOf, type AssetUrl } from "../analyze/assets.js";
import * as b from "../js/build.js";
import { at, spanOf } from "../js/notes.js";
import { propertyName } from "../js/values.js";
import { isMember } from "../js/walk.js";
import { camelCase } from "../js/words.js";
import type { Asset } from "../options.js";
import type { Context } from "./context.js";

/** The statement that declares each variable, by what it imports. */
export type AssetVariables = Map<string, { name: string; declaration: t.Statement }>;

/** The code for an attribute's string or a `require()` that names files, if the node is one. */
export function lowerAsset(node: t.Node, context: Context): t.Expression | undefined {
  const { assets } = context.scopes;
  if (assets.size === 0) return undefined;
  // Some of webpack's loaders taught people to write `require("./a.png").default`.
  const parts = assets.get(isMember(node) && propertyName(node) === "default" ? node.object : node);
  const pieces = parts?.flatMap((part) => (typeof part === "string" ? part : link(part, context)));
  return pieces && at(spanOf(node), b.template(pieces));
}

function link(url: AssetUrl, context: Context): (string | t.Expression)[] {
  const { host, importAsset } = context.settings;
  const file = host.resolveAsset(url.path, url.span.file.path);
  if (file === null) {
    reportMissing(url, context);
    return [url.written];
  }
  if (!importAsset) return [byModuleUrl(file, url, context), url.query + url.fragment];
  const { asset, suffix } = assetOf(file, url);
  const specifier = importAsset(asset);
  if (specifier === undefined) return [url.written];
  return [imported(specifier, asset, url, context), suffix];
}

function reportMissing(url: AssetUrl, { settings, report }: Context): void {
  if (!url.isRelative && !url.isRequired) return;
  const file = path.resolve(path.dirname(url.span.file.path ?? ""), url.path);
  // A watcher then compiles again once the file is there.
  if (!report.dependencies.has(file)) report.dependencies.set(file, url.span);
  const near = closest(path.basename(file), settings.host.listFolder(path.dirname(file)));
  const hint = near && near !== path.basename(file) ? `Did you mean \`${near}\`? ` : "";
  if (url.isRequired) report.error("required-file-not-found", url.span, { path: url.path, hint });
  else report.warn("asset-not-found", url.span, { path: url.path, hint });
}

function variableFor(
  key: string,
  file: string,
  { assetVariables, names }: Context,
  declare: (local: t.Identifier) => t.Statement,
): t.Identifier {
  let variable = assetVariables.get(key);
  if (!variable) {
    const name = names.fresh(`${camelCase(path.parse(file).name, "asset")}Url`);
    assetVariables.set(key, (variable = { name, declaration: declare(b.id(name)) }));
  }
  return b.id(variable.name);
}

/** `import logoUrl from "./logo.svg"`, for a bundler. */
function imported(
  specifier: string,
  { file }: Asset,
  url: AssetUrl,
  context: Context,
): t.Identifier {
  return variableFor(specifier, file, context, (local) =>
    at(url.span, {
      type: "ImportDeclaration",
      specifiers: [{ type: "ImportDefaultSpecifier", local }],
      source: b.string(specifier),
    }),
  );
}

/** `const logoUrl = new URL("./logo.svg", import.meta.url).href`, which needs no bundler. */
function byModuleUrl(file: string, { span }: AssetUrl, context: Context): t.Identifier {
  const { settings, report, scopes } = context;
  const { filename = "", host, module, lang } = settings;
  if (module === "cjs" && lang === "js") report.error("assets-in-commonjs", span);
  const relative = path.relative(path.dirname(filename), file).replaceAll(path.sep, "/");
  const fromTemplate = relative.startsWith("../") ? relative : `./${relative}`;
  const specifier = host.rewriteImport(fromTemplate, settings.filename) ?? fromTemplate;
  const isHidden = scopes.module.bindings.has("URL");
  const meta: t.Expression = { type: "MetaProperty", meta: b.id("import"), property: b.id("meta") };
  const url: t.Expression = {
    type: "NewExpression",
    typeParameters: null,
    callee: isHidden ? b.member(b.id("globalThis"), "URL") : b.id("URL"),
    arguments: [b.string(specifier.replace(/[%?#\\]/g, encodeURIComponent)), b.member(meta, "url")],
  };
  return variableFor(file, file, context, (local) =>
    at(span, b.declare("const", local, b.member(url, "href"))),
  );
}

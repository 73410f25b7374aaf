// Completion of what names something in another file: paths, mixins and blocks.
import path from "node:path";
import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver";
import { isTemplate } from "../../../compiler/parse/extensions.js";
import { entriesOf } from "../../../host/paths.js";
import { headOf } from "../display.js";
import type { Cursor } from "../positions.js";
import { nodesOf } from "../syntax.js";

/** `typed` is the path up to its last `/`. */
export function paths(
  { project, file }: Cursor,
  typed: string,
  onlyTemplates: boolean,
): CompletionItem[] {
  const { basedir = "", host } = project.setup.options;
  const near = path.join(typed.startsWith("/") ? basedir : path.dirname(file.path), typed);
  const folder = (typed && host?.resolveInclude?.(typed, file.path)) || near;
  return entriesOf(folder).flatMap((entry): CompletionItem | [] => {
    const { name } = entry;
    if (/^(\.|node_modules$)/.test(name) || path.join(folder, name) === file.path) return [];
    if (entry.isDirectory()) return { label: `${name}/`, kind: Kind.Folder, sortText: `1${name}` };
    if (isTemplate(name)) return { label: name, kind: Kind.File, sortText: `0${name}` };
    return onlyTemplates ? [] : { label: name, kind: Kind.File, sortText: `2${name}` };
  });
}

export const mixins = ({ project, file }: Cursor): CompletionItem[] =>
  project
    .relativesOf(file.path)
    .flatMap((one) => nodesOf(one, "Mixin"))
    .map((mixin) => ({ label: mixin.name, kind: Kind.Function, detail: headOf(mixin) }));

export const blocks = ({ project, file }: Cursor): CompletionItem[] =>
  project
    .partsOf(file.path)
    .filter((one) => one.path !== file.path)
    .flatMap((one) =>
      nodesOf(one, "NamedBlock").map(({ name }) => ({
        label: name,
        kind: Kind.Reference,
        detail: path.basename(one.path),
      })),
    );

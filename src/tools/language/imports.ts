// The components that a template can use, and the edit that imports one more name.
import path from "node:path";
import type * as t from "@babel/types";
import type { TextEdit } from "vscode-languageserver";
import { isComponentName } from "../../compiler/analyze/elements.js";
import { componentNameOf } from "../../compiler/analyze/index.js";
import { spanIn } from "../../diagnostics/span.js";
import { specifierFor } from "../../host/imports.js";
import type { File } from "./files.js";
import { editOf, emptyAt, positionOf, textAt } from "./positions.js";
import type { Project } from "./project.js";
import { declaredBy, nodesOf, parsed, programOf } from "./syntax.js";

export interface Import {
  readonly name: string;
  readonly specifier: string;
  readonly isDefault: boolean;
  readonly isType?: boolean;
}

function valuesOf(node: t.Statement): string[] {
  if (node.type === "ImportDeclaration") {
    const values = node.specifiers.filter(
      (one) => !("importKind" in one && one.importKind === "type"),
    );
    return node.importKind === "type" ? [] : values.map(({ local }) => local.name);
  }
  const declaration = (node.type === "ExportNamedDeclaration" && node.declaration) || node;
  return declaration.type.startsWith("TS") ? [] : declaredBy(node);
}

const setupsNear = (project: Project, file: File): ReturnType<typeof nodesOf<"Setup">> =>
  project.relativesOf(file.path).flatMap((one) => nodesOf(one, "Setup"));

export function componentsInScope(project: Project, file: File): Set<string> {
  const declared = setupsNear(project, file).flatMap((setup) =>
    programOf(setup).node.body.flatMap(valuesOf),
  );
  const own = project.hostsOf(file.path).slice(0, 1).map(componentNameOf);
  return new Set([...declared, ...own, "Link"].filter(isComponentName));
}

/** The project's templates that the file could import. */
export function importableComponents(project: Project, file: File): Import[] {
  // A component has one setup block. If that is in another file, so must the import be.
  if (nodesOf(file, "Setup").length === 0 && setupsNear(project, file).length > 0) return [];
  const taken = componentsInScope(project, file);
  return project.members.templates.flatMap((template) => {
    const name = componentNameOf(template);
    if (taken.has(name) || !isComponentName(name)) return [];
    return { name, specifier: specifierFor(path.dirname(file.path), template), isDefault: true };
  });
}

/** Gives the function that makes the edit. The import follows the file's indent, quotes and semicolons. */
export function importer(file: File): (wanted: Import) => TextEdit {
  const { text } = file;
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const step = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? "  ";
  const [setup] = nodesOf(file, "Setup");
  const code = setup?.code.text ?? "";
  const quote = /\bfrom (['"])/.exec(code)?.[1] ?? '"';
  const semicolon = /;$/m.test(code) ? ";" : "";
  // Beside `extends`, a new setup block has to be first in a block.
  const parent =
    setup ??
    (nodesOf(file, "Extends").length > 0
      ? parsed(file).nodes.find(({ type }) => type === "NamedBlock")
      : undefined);
  const under = parent && /[\r\n]([ \t]+)\S/.exec(textAt(parent.span))?.[1];
  const indent =
    under ?? step.repeat(setup && positionOf(file, setup.span.start).character > 0 ? 2 : 1);
  const last =
    setup && programOf(setup).node.body.findLast(({ type }) => type === "ImportDeclaration");
  const above = last ? spanIn(setup.code, last.start ?? 0, last.end ?? 0).end : parent?.span.start;

  return ({ name, specifier, isDefault, isType }) => {
    const names = `${isType ? "type " : ""}${isDefault ? name : `{ ${name} }`}`;
    const line = `import ${names} from ${quote}${specifier}${quote}${semicolon}`;
    const lines = setup ? [line] : ["script(setup).", step + line];
    if (above === undefined) return editOf(emptyAt(file, 0), [...lines, "", ""].join(newline));
    const lineEnd = above + text.slice(above).search(/[\r\n]|$/);
    return editOf(emptyAt(file, lineEnd), lines.map((one) => newline + indent + one).join(""));
  };
}

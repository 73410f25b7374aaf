// Every place that a rename of a name in code must edit.
import path from "node:path";
import type { Mapping } from "../../../compiler/emit/check/mappings.js";
import { isTemplate } from "../../../compiler/parse/extensions.js";
import type { Span } from "../../../diagnostics/span.js";
import { generatedIn, keyOf, writtenAt } from "../positions.js";
import type { Project } from "../project.js";

export const PREFERENCES = {
  providePrefixAndSuffixTextForRename: true,
  allowRenameOfImportPath: false,
};

export interface Use {
  readonly span: Span;
  /** What keeps the other half of a shorthand such as `{ title }`, or of an import. */
  readonly prefix: string;
  readonly suffix: string;
}

/** The components that hold a file. A partial that nothing includes stands by itself. */
export function hostsOrSelf(project: Project, file: string): string[] {
  const hosts = project.hostsOf(file);
  return hosts.length > 0 ? hosts : [file];
}

/** Where TypeScript can be asked about a span, in one project. */
function placesOf(
  project: Project,
  span: Span,
  half: Mapping["shorthand"],
): { host: string; offset: number }[] {
  const file = span.file.path ?? "";
  const places = isTemplate(file)
    ? hostsOrSelf(project, file).flatMap((host) => {
        const all = generatedIn(project, host, file, span.start).filter(
          ({ mapping }) => mapping.isExact && (mapping.shorthand ?? "value") === (half ?? "value"),
        );
        // Renaming a string would rename each equal string of its type, so a real name is preferred.
        return all.some(({ isQuoted }) => !isQuoted)
          ? all.filter(({ isQuoted }) => !isQuoted)
          : all;
      })
    : [{ host: file, offset: span.start }];
  return places.filter(({ host }) => project.sourceFileOf(host));
}

/**
 * One name in a partial is another symbol in each template that includes it, and a script may be in
 * several projects. So each use that is found is a starting point too, until nothing new turns up.
 */
export function usesOf(projects: readonly Project[], origin: Span): Use[] {
  const name = origin.file.text.slice(origin.start, origin.end);
  const uses = new Map<string, Use>();
  const queue = new Map<string, [Span, Mapping["shorthand"]]>([
    [keyOf(origin), [origin, undefined]],
  ]);
  const seen = new Set<string>();
  for (const [start, half] of queue.values()) {
    for (const [index, project] of projects.entries()) {
      for (const { host, offset } of placesOf(project, start, half)) {
        if (seen.has(`${index} ${host}:${offset}`)) continue;
        for (const found of project.service.findRenameLocations(
          host,
          offset,
          false,
          false,
          PREFERENCES,
        ) ?? []) {
          const file = path.resolve(found.fileName);
          seen.add(`${index} ${file}:${found.textSpan.start}`);
          // An open partial is also in the program by itself, where its names mean nothing.
          if (isTemplate(file) && !hostsOrSelf(project, file).includes(file)) continue;
          const { span, shorthand } = writtenAt(project, found) ?? {};
          if (!span) continue;
          const prefix = found.prefixText ?? (shorthand === "value" ? `${name}: ` : "");
          const suffix = found.suffixText ?? (shorthand === "key" ? `: ${name}` : "");
          const other = uses.get(keyOf(span));
          // If both halves of a shorthand are renamed, it stays one.
          const isBoth = other && (other.prefix !== prefix || other.suffix !== suffix);
          uses.set(
            keyOf(span),
            isBoth ? { span, prefix: "", suffix: "" } : { span, prefix, suffix },
          );
          // Asked about its own shorthand, TypeScript would follow the other half.
          if (!found.suffixText && !found.prefixText) queue.set(keyOf(span), [span, shorthand]);
        }
      }
    }
  }
  return [...uses.values()];
}

// Go to definition, and find references.
import path from "node:path";
import type TypeScript from "typescript";
import type { FileReference } from "../../compiler/parse/tree.js";
import { isTemplate, syntaxOf } from "../../compiler/parse/extensions.js";
import { requestsOf } from "../../compiler/link/files.js";
import type { Span } from "../../diagnostics/span.js";
import { labelAt, reachOf, usesIn } from "./labels.js";
import {
  distinct,
  emptyAt,
  generatedAt,
  generatedIn,
  keyOf,
  readAmong,
  touches,
  writtenAt,
  type Cursor,
} from "./positions.js";
import type { Project } from "./project.js";
import { nodesAt } from "./syntax.js";

function includedBy({ project, file }: Cursor, reference: FileReference): Span[] {
  const { basedir = "", host } = project.setup.options;
  return requestsOf(reference, syntaxOf(file.path) === "jade").flatMap((request) => {
    const near = path.join(request.startsWith("/") ? basedir : path.dirname(file.path), request);
    const target = project.files.get(host?.resolveInclude?.(request, file.path) ?? near);
    return target ? emptyAt(target, 0) : [];
  });
}

/** TypeScript's span for a name that is printed as a string has the quotes in it. */
function spanOf(project: Project, found: TypeScript.DocumentSpan): Span | undefined {
  const { start, length } = found.textSpan;
  const inQuotes = { ...found, textSpan: { start: start + 1, length: Math.max(length - 2, 0) } };
  return (writtenAt(project, found) ?? writtenAt(project, inQuotes))?.span;
}

export function definitions(cursor: Cursor): Span[] {
  const { project, file, offset } = cursor;
  const [node] = nodesAt(file, offset);
  if (node && "path" in node && touches(node.path.span, offset)) return includedBy(cursor, node);
  const label = labelAt(cursor);
  if (label) {
    const files =
      label.kind === "mixin" ? project.relativesOf(file.path) : project.partsOf(file.path);
    const all = files.flatMap((one) => usesIn(one, label)).filter(({ type }) => type !== "Call");
    // A block leads to the one that it fills.
    const others = all.filter(({ nameSpan }) => nameSpan !== label.span);
    return (others.length > 0 ? others : all).map(({ nameSpan }) => nameSpan);
  }
  const place = readAmong(generatedAt(cursor));
  const found = place && project.service.getDefinitionAtPosition(place.host, place.offset);
  return distinct(
    (found ?? []).flatMap((one) => {
      const target = project.files.get(path.resolve(one.fileName));
      // A template's component, and an attr that it does not declare, are the file as a whole.
      const isOtherTemplate = target && isTemplate(target.path) && target.path !== place?.host;
      return spanOf(project, one) ?? (isOtherTemplate ? emptyAt(target, 0) : []);
    }),
  );
}

export function references(cursor: Cursor, includesDeclaration: boolean): Span[] {
  const { project, file, offset } = cursor;
  const label = labelAt(cursor);
  const inHost = (host: string): Span[] => {
    const place = readAmong(generatedIn(project, host, file.path, offset));
    const found = place && project.service.getReferencesAtPosition(host, place.offset);
    return (found ?? []).flatMap((one) => spanOf(project, one) ?? []);
  };
  const hosts = project.hostsOf(file.path);
  const all = label
    ? reachOf(project, file, label).flatMap((one) =>
        usesIn(one, label).map(({ nameSpan }) => nameSpan),
      )
    : (hosts.length > 0 ? hosts : [file.path]).flatMap(inHost);
  const declarations = new Set(includesDeclaration ? [] : definitions(cursor).map(keyOf));
  return distinct(all).filter((span) => !declarations.has(keyOf(span)));
}

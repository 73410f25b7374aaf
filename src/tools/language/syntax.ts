// One file's own syntax tree, for all that needs no types. The parse never fails on half-typed text.
import type * as t from "@babel/types";
import { namesOf } from "../../compiler/analyze/declared-attrs.js";
import { namesIn } from "../../compiler/js/walk.js";
import { HOLE } from "../../compiler/parse/holes.js";
import { parseProgram } from "../../compiler/parse/javascript.js";
import { syntaxOf } from "../../compiler/parse/extensions.js";
import { parseTemplate } from "../../compiler/parse/template.js";
import type { Attribute, FileNode, Js, Setup } from "../../compiler/parse/tree.js";
import { Report } from "../../diagnostics/report.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { faultOf } from "../../host/errors.js";
import { touches } from "./positions.js";

export type NodeOf<Type extends FileNode["type"]> = Extract<FileNode, { type: Type }>;

interface Parsed {
  readonly nodes: readonly FileNode[];
  readonly report: Report;
}

const known = new WeakMap<SourceFile, Parsed>();

export function parsed(file: SourceFile): Parsed {
  let result = known.get(file);
  if (result) return result;
  const report = new Report();
  try {
    result = { nodes: parseTemplate(file, syntaxOf(file.path) === "jade", report).nodes, report };
  } catch (error) {
    // Only a limit throws.
    report.errors.push(faultOf(error, file.path ?? ""));
    result = { nodes: [], report };
  }
  known.set(file, result);
  return result;
}

export function childrenOf(node: FileNode): FileNode[] {
  const arms = node.type === "If" ? node.branches : node.type === "Case" ? node.clauses : [];
  return [
    ...(("children" in node && node.children) || []),
    ...arms.flatMap((arm) => arm.children ?? []),
    ...(("otherwise" in node && node.otherwise) || []),
  ];
}

const withDescendants = (nodes: readonly FileNode[]): FileNode[] =>
  nodes.flatMap((node) => [node, ...withDescendants(childrenOf(node))]);

export const nodesOf = <Type extends FileNode["type"]>(
  file: SourceFile,
  type: Type,
): NodeOf<Type>[] =>
  withDescendants(parsed(file).nodes).filter((node): node is NodeOf<Type> => node.type === type);

/** The nodes around an offset, the innermost first. */
export function nodesAt(file: SourceFile, offset: number): FileNode[] {
  const around: FileNode[] = [];
  const among = (nodes: readonly FileNode[]): FileNode | undefined =>
    nodes.findLast(({ span }) => touches(span, offset));
  for (let node = among(parsed(file).nodes); node; node = among(childrenOf(node)))
    around.unshift(node);
  return around;
}

export const attributeAt = (node: FileNode | undefined, offset: number): Attribute | undefined =>
  node && "attributes" in node
    ? node.attributes.find(({ span }) => touches(span, offset))
    : undefined;

/** False for `.note` and `#top`, whose names are implied. */
export const isOnName = ({ nameSpan }: Pick<Attribute, "nameSpan">, offset: number): boolean =>
  nameSpan.end > nameSpan.start && touches(nameSpan, offset);

export const programOf = (setup: Setup): Js<t.Program> =>
  parseProgram(setup.code, "setup", new Report());

/** The names that a statement of the setup block declares. */
export function declaredBy(statement: t.Statement): string[] {
  const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  const names =
    node.type === "VariableDeclaration"
      ? node.declarations.flatMap(({ id }) => namesIn(id).map(({ name }) => name))
      : namesOf(node);
  return names.filter((name) => name !== HOLE);
}

// The names of mixins and blocks. They belong to Pug, so they are followed without TypeScript.
import type { Span } from "../../diagnostics/span.js";
import type { File } from "./files.js";
import type { Cursor } from "./positions.js";
import type { Project } from "./project.js";
import { isOnName, nodesAt, nodesOf, type NodeOf } from "./syntax.js";

export interface Label {
  readonly kind: "mixin" | "block";
  readonly name: string;
  readonly span: Span;
}

export function labelAt({ file, offset }: Cursor): Label | undefined {
  const [node] = nodesAt(file, offset);
  if (node?.type !== "Mixin" && node?.type !== "Call" && node?.type !== "NamedBlock")
    return undefined;
  if (typeof node.name !== "string" || !isOnName(node, offset)) return undefined;
  return {
    kind: node.type === "NamedBlock" ? "block" : "mixin",
    name: node.name,
    span: node.nameSpan,
  };
}

export function usesIn(
  file: File,
  { kind, name }: Omit<Label, "span">,
): NodeOf<"Mixin" | "Call" | "NamedBlock">[] {
  if (!file.text.includes(name)) return [];
  const nodes =
    kind === "block"
      ? nodesOf(file, "NamedBlock")
      : [...nodesOf(file, "Mixin"), ...nodesOf(file, "Call")];
  return nodes.filter((node) => node.name === name);
}

/** The files in which the label means the same: those compiled with a file that has it, and so on. */
export function reachOf(project: Project, start: File, label: Label): File[] {
  const reach = new Set([start]);
  for (const file of reach) {
    if (usesIn(file, label).length === 0) continue;
    for (const relative of project.relativesOf(file.path)) reach.add(relative);
  }
  return [...reach];
}

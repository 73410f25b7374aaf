// The class names that one file spells out, for tools such as Tailwind that make CSS from them.
import type * as t from "@babel/types";
import { PugmError } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import { keyOf, stringOf } from "./js/values.js";
import { contains } from "./js/walk.js";
import { syntaxOf } from "./parse/extensions.js";
import { toSourceFile } from "./parse/source.js";
import { parseTemplate } from "./parse/template.js";
import type { Attributed, FileNode } from "./parse/tree.js";

/** The strings and the keys in an expression, any of which may be a class. */
function textsIn(expression: t.Node): string[] {
  const texts: string[] = [];
  contains(expression, (node) => {
    if (node.type === "StringLiteral") texts.push(node.value);
    else if (node.type === "TemplateElement") texts.push(node.value.cooked ?? "");
    else if (node.type === "ObjectProperty") texts.push(keyOf(node) ?? "");
    return false;
  });
  return texts;
}

function textsOn({ attributes, spreads }: Attributed): string[] {
  const written = attributes.flatMap(({ name, value }) => {
    if (value && /^class(Name)?$/.test(name)) return textsIn(value.node);
    // A directive's string is code, in which a class may be a bare key.
    return /^data-(class|attr)/.test(name) ? (stringOf(value?.node)?.match(/[\w-]+/g) ?? []) : [];
  });
  return [...written, ...spreads.flatMap(({ node }) => textsIn(node))];
}

function textsUnder(nodes: readonly FileNode[] = []): string[] {
  return nodes.flatMap((node) => {
    const arms = node.type === "If" ? node.branches : node.type === "Case" ? node.clauses : [];
    return [
      ...(node.type === "Tag" || node.type === "Call" ? textsOn(node) : []),
      ...textsUnder("children" in node ? node.children : undefined),
      ...arms.flatMap(({ children }) => textsUnder(children)),
      ...textsUnder("otherwise" in node ? node.otherwise : undefined),
    ];
  });
}

/** A faulty file gives what can be read of it. Its faults are for its compile to report. */
export function classesIn(source: string | Uint8Array, filename: string): string[] {
  try {
    const file = toSourceFile(source, filename, () => {});
    const { nodes } = parseTemplate(file, syntaxOf(filename) === "jade", new Report());
    return textsUnder(nodes).flatMap((text) => text.match(/\S+/g) ?? []);
  } catch (error) {
    if (error instanceof PugmError) return [];
    throw error;
  }
}

// The outline and the folds of a template. Neither needs its project.
import type * as t from "@babel/types";
import { SymbolKind, type DocumentSymbol, type FoldingRange } from "vscode-languageserver";
import { isComponentName } from "../../compiler/analyze/elements.js";
import { stringOf } from "../../compiler/js/values.js";
import type { FileNode, Setup } from "../../compiler/parse/tree.js";
import { spanIn, type SourceFile, type Span } from "../../diagnostics/span.js";
import { emptyAt, rangeOf, textAt } from "./positions.js";
import { childrenOf, declaredBy, parsed, programOf, type NodeOf } from "./syntax.js";

function symbol(
  name: string,
  kind: SymbolKind,
  span: Span,
  children: DocumentSymbol[] = [],
): DocumentSymbol {
  return {
    name,
    kind,
    range: rangeOf(span),
    selectionRange: rangeOf(emptyAt(span.file, span.start)),
    children,
  };
}

const KINDS: Partial<Record<t.Node["type"], SymbolKind>> = {
  ClassDeclaration: SymbolKind.Class,
  FunctionDeclaration: SymbolKind.Function,
  TSEnumDeclaration: SymbolKind.Enum,
  TSInterfaceDeclaration: SymbolKind.Interface,
  TSTypeAliasDeclaration: SymbolKind.Interface,
};

const declarationsOf = (setup: Setup): DocumentSymbol[] =>
  programOf(setup).node.body.flatMap((node) => {
    const { type } = (node.type === "ExportNamedDeclaration" && node.declaration) || node;
    const names = type === "ImportDeclaration" ? [] : declaredBy(node);
    const span = spanIn(setup.code, node.start ?? 0, node.end ?? 0);
    return names.map((name) => symbol(name, KINDS[type] ?? SymbolKind.Variable, span));
  });

/** As a selector, such as `form#sign-up.wide`. */
function selectorOf({ name, attributes }: NodeOf<"Tag">): string {
  const parts = attributes.map((one) => {
    const text = stringOf(one.value?.node)?.trim();
    if (one.name === "slot" && text) return `(slot="${text}")`;
    const sign = one.name === "id" ? "#" : one.name === "class" ? "." : undefined;
    return sign && text ? sign + text.replace(/\s+/g, sign) : "";
  });
  return (typeof name === "string" ? name : `#{${name.text}}`) + parts.join("");
}

function symbolsOf(node: FileNode): DocumentSymbol[] {
  const { span } = node;
  const children = childrenOf(node).flatMap(symbolsOf);
  switch (node.type) {
    case "Setup":
      return [symbol("script(setup)", SymbolKind.Module, span, declarationsOf(node))];
    case "Tag": {
      const name = selectorOf(node);
      return [
        symbol(name, isComponentName(name) ? SymbolKind.Class : SymbolKind.Field, span, children),
      ];
    }
    case "Mixin":
      return [symbol(`mixin ${node.name}`, SymbolKind.Function, span, children)];
    case "Call":
      return [symbol(`+${textAt(node.nameSpan)}`, SymbolKind.Method, span, children)];
    case "NamedBlock":
      return [symbol(`block ${node.name}`, SymbolKind.Namespace, span, children)];
    default:
      return children;
  }
}

export const outline = (file: SourceFile): DocumentSymbol[] =>
  parsed(file).nodes.flatMap(symbolsOf);

/** A line folds those that are indented under it, which suits code and styles as well as markup. */
export function folds({ text }: SourceFile): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  const open: { line: number; indent: number }[] = [];
  let endLine = 0;
  // A last line with no indent closes all that are open.
  for (const [line, content] of [...text.split(/\r\n?|\n/), "end"].entries()) {
    const indent = content.search(/\S/);
    if (indent < 0) continue;
    for (let last = open.at(-1); last && last.indent >= indent; last = open.at(-1)) {
      if (last.line < endLine) ranges.push({ startLine: last.line, endLine });
      open.pop();
    }
    open.push({ line, indent });
    endLine = line;
  }
  return ranges.sort((a, b) => a.startLine - b.startLine);
}

import path from "node:path";
import type { Hover } from "vscode-languageserver";
import { isComponentName } from "../../compiler/analyze/elements.js";
import { isTemplate } from "../../compiler/parse/extensions.js";
import type { FileNode } from "../../compiler/parse/tree.js";
import type { Span } from "../../diagnostics/span.js";
import { codeOf, describe, headOf } from "./display.js";
import {
  generatedAt,
  rangeOf,
  readAmong,
  textAt,
  type Cursor,
  type Generated,
} from "./positions.js";
import { hoverInStyle, styleAround } from "./styles.js";
import { attributeAt, isOnName, nodesAt, nodesOf } from "./syntax.js";
import { ts } from "./typescript.js";
import { attributesOf, DIRECTIVES, htmlData, type Word } from "./vocabulary.js";

const fenced = (code: string, language = "ts"): string => `\`\`\`${language}\n${code}\n\`\`\``;

function hoverOf(span: Span, ...paragraphs: (string | undefined)[]): Hover | undefined {
  const value = paragraphs.filter(Boolean).join("\n\n");
  return value ? { contents: { kind: "markdown", value }, range: rangeOf(span) } : undefined;
}

function meaningOf(name: string, list: readonly Word[]): string | undefined {
  const description = list.find((word) => word.name === name)?.description;
  return typeof description === "object" ? description.value : description;
}

function inMarkup(
  { project, file, offset }: Cursor,
  node: FileNode | undefined,
): Hover | undefined {
  if ((node?.type === "Call" || node?.type === "Mixin") && isOnName(node, offset)) {
    const all = project.relativesOf(file.path).flatMap((one) => nodesOf(one, "Mixin"));
    const mixin = node.type === "Mixin" ? node : all.find(({ name }) => name === node.name);
    return hoverOf(node.nameSpan, mixin && fenced(headOf(mixin), "pug"));
  }
  if (node?.type !== "Tag") return undefined;
  const tag = typeof node.name === "string" && !isComponentName(node.name) ? node.name : undefined;
  if (tag && isOnName(node, offset))
    return hoverOf(node.nameSpan, meaningOf(tag, htmlData.provideTags()));
  const attribute = attributeAt(node, offset);
  if (!attribute || !isOnName(attribute, offset)) return undefined;
  const name = /^data-(bind(?=[.:])|event-)/.exec(attribute.name)?.[0] ?? attribute.name;
  return hoverOf(
    attribute.nameSpan,
    meaningOf(name, [...DIRECTIVES, ...(tag ? attributesOf(tag) : [])]),
  );
}

/** For a name that means a template: its `Attrs`, which say more than the component's type. */
function attrsOfComponent({ project }: Cursor, { host, offset }: Generated): string | undefined {
  const [target] = project.service.getDefinitionAtPosition(host, offset) ?? [];
  if (!target || !isTemplate(target.fileName) || !target.name.startsWith("$component"))
    return undefined;
  const attrs = project
    .sourceFileOf(path.resolve(target.fileName))
    ?.statements.find(
      (one) =>
        (ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one)) &&
        one.name.text === "Attrs",
    );
  return codeOf([{ kind: "text", text: attrs?.getText().replace(/^export /, "") ?? "" }]);
}

function inCode(cursor: Cursor): Hover | undefined {
  const place = readAmong(generatedAt(cursor));
  const info = place && cursor.project.service.getQuickInfoAtPosition(place.host, place.offset);
  if (!info) return undefined;
  const { span, start, isExact } = place.mapping;
  const first = Math.max(span.start + info.textSpan.start - start, span.start);
  const name = isExact
    ? { ...span, start: first, end: Math.min(first + info.textSpan.length, span.end) }
    : span;
  const { code, prose } = describe(info);
  const attrs = attrsOfComponent(cursor, place);
  return hoverOf(
    name,
    fenced(attrs === undefined ? code : `(component) ${textAt(name)}\n${attrs}`.trim()),
    prose,
  );
}

export function hover(cursor: Cursor): Hover | null {
  const around = nodesAt(cursor.file, cursor.offset);
  const style = styleAround(around);
  if (style) return hoverInStyle(cursor, style);
  return inMarkup(cursor, around[0]) ?? inCode(cursor) ?? null;
}

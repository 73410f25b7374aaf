// CSS in `style(scoped)`, through the language service that VS Code uses for style sheets.
import css from "vscode-css-languageservice";
import type { CompletionItem, Hover } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { stringOf } from "../../compiler/js/values.js";
import { isScopedStyle } from "../../compiler/parse/scoped-style.js";
import type { FileNode } from "../../compiler/parse/tree.js";
import { positionOf, type Cursor } from "./positions.js";
import type { NodeOf } from "./syntax.js";

const CSS = css.getCSSLanguageService();
const SERVICES = new Map([
  ["scss", css.getSCSSLanguageService()],
  ["less", css.getLESSLanguageService()],
]);

/** The scoped style whose text is the innermost of these nodes. */
export const styleAround = ([node, parent]: readonly FileNode[]): NodeOf<"Tag"> | undefined =>
  node?.type === "Text" && parent?.type === "Tag" && isScopedStyle(parent) ? parent : undefined;

interface Sheet {
  readonly service: css.LanguageService;
  readonly request: readonly [TextDocument, css.Position, css.Stylesheet];
}

/** The file with the markup before the sheet blanked out, so that positions need no mapping. */
function sheetOf({ file, offset }: Cursor, style: NodeOf<"Tag">, end: number): Sheet {
  const start = style.children[0]?.span.start ?? offset;
  const text = file.text.slice(0, start).replace(/[^\r\n]/g, " ") + file.text.slice(start, end);
  const lang = stringOf(style.attributes.find(({ name }) => name === "lang")?.value?.node) ?? "css";
  const service = SERVICES.get(lang) ?? CSS;
  const document = TextDocument.create("style", lang, 0, text);
  return {
    service,
    request: [document, positionOf(file, offset), service.parseStylesheet(document)],
  };
}

/** `end` is where the sheet ends in the cursor's file. */
export function completeStyle(cursor: Cursor, style: NodeOf<"Tag">, end: number): CompletionItem[] {
  const { service, request } = sheetOf(cursor, style, end);
  return service.doComplete(...request).items;
}

export function hoverInStyle(cursor: Cursor, style: NodeOf<"Tag">): Hover | null {
  const { service, request } = sheetOf(cursor, style, style.span.end);
  return service.doHover(...request);
}

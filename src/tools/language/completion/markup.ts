// Completion of tags, attributes, directives and their modifiers.
import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver";
import { namedControls } from "../../../compiler/analyze/directives/controls.js";
import { isComponentName } from "../../../compiler/analyze/elements.js";
import * as b from "../../../compiler/js/build.js";
import { SVG_TAGS } from "../../../html/svg.js";
import { componentsInScope, importableComponents, importer } from "../imports.js";
import type { Cursor } from "../positions.js";
import type { NodeOf } from "../syntax.js";
import * as words from "../vocabulary.js";
import { completeCode } from "./code.js";

type Owner = NodeOf<"Tag" | "Call">;

/** A lower `rank` comes earlier in the list. */
const itemsOf = (list: readonly words.Word[], kind: Kind, rank: number): CompletionItem[] =>
  list.map(({ name, description }) => ({
    label: name,
    kind,
    documentation: description,
    sortText: `${rank}${name}`,
  }));

const named = (names: Iterable<string>): words.Word[] => Array.from(names, (name) => ({ name }));

export const isComponent = (node: Owner): boolean =>
  node.type === "Tag" && (typeof node.name !== "string" || isComponentName(node.name));

const htmlTagOf = (node: Owner): string =>
  node.type === "Tag" && typeof node.name === "string" ? node.name : "div";

export function tags({ project, file }: Cursor, isInSvg: boolean): CompletionItem[] {
  const addImport = importer(file);
  return [
    ...itemsOf(
      isInSvg ? named(SVG_TAGS.values()) : [...words.htmlData.provideTags(), { name: "svg" }],
      Kind.Property,
      1,
    ),
    ...itemsOf(named(words.KEYWORDS), Kind.Keyword, 1),
    ...itemsOf(named(componentsInScope(project, file)), Kind.Class, 0),
    ...importableComponents(project, file).map((wanted) => ({
      label: wanted.name,
      kind: Kind.Class,
      sortText: `2${wanted.name}`,
      labelDetails: { description: wanted.specifier },
      detail: `Import from "${wanted.specifier}"`,
      additionalTextEdits: [addImport(wanted)],
    })),
  ];
}

/** The attrs that a component takes and has not been given, without those that every one takes. */
export function attrs(cursor: Cursor): CompletionItem[] {
  const common = new Set(words.MITHRIL_ATTRIBUTES.map(({ name }) => name));
  return completeCode(cursor)
    .filter(
      ({ label, kind }) => (kind === Kind.Field || kind === Kind.Method) && !common.has(label),
    )
    .map(({ label, kind, sortText, data }) => ({
      label: label.replaceAll('"', ""),
      kind,
      sortText: `0${sortText}`,
      data,
    }));
}

export function attributes(cursor: Cursor, node: Owner): CompletionItem[] {
  const hasDirectives = node.type === "Tag" && cursor.project.setup.options.directives !== false;
  const written = new Set(
    node.attributes.filter(({ nameSpan }) => nameSpan.end > nameSpan.start).map(({ name }) => name),
  );
  return [
    ...(isComponent(node)
      ? [...itemsOf(words.MITHRIL_ATTRIBUTES, Kind.Field, 2), ...attrs(cursor)]
      : itemsOf(words.attributesOf(htmlTagOf(node)), Kind.Field, 1)),
    ...itemsOf(hasDirectives ? words.DIRECTIVES : [], Kind.Keyword, 1),
  ].filter(({ label }) => !written.has(label));
}

export const modifiers = (): CompletionItem[] => itemsOf(words.MODIFIERS, Kind.Keyword, 0);

export function events(node: Owner): CompletionItem[] {
  const handlers = words.htmlData
    .provideAttributes(htmlTagOf(node))
    .filter(({ name }) => name.startsWith("on"));
  return itemsOf(named(handlers.map(({ name }) => name.slice("on".length))), Kind.Event, 0);
}

/** What can follow `data-bind:` on an element. */
export function boundProperties(node: Owner): CompletionItem[] {
  const attributes = node.attributes.map((one) => ({
    ...one,
    value: one.value?.node ?? b.boolean(true),
  }));
  const owner = {
    html: htmlTagOf(node),
    component: undefined,
    attributes,
    spreads: [],
    directives: [],
  };
  return itemsOf(named(namedControls(owner).keys()), Kind.Field, 0);
}

export const values = (node: Owner, attribute: string): CompletionItem[] =>
  isComponent(node)
    ? []
    : itemsOf(words.htmlData.provideValues(htmlTagOf(node), attribute), Kind.Value, 0);

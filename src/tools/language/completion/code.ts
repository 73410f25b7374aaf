// Completion by TypeScript: in expressions and the setup block, and of a component's attrs.
import type TypeScript from "typescript";
import {
  CompletionItemKind as Kind,
  CompletionItemTag,
  type CompletionItem,
} from "vscode-languageserver";
import { GLOBALS } from "../../../compiler/analyze/scope/globals.js";
import { INSTANCE_NAMES } from "../../../compiler/analyze/scope/reference.js";
import { isTemplate } from "../../../compiler/parse/extensions.js";
import { HOLE } from "../../../compiler/parse/holes.js";
import { describe } from "../display.js";
import { importer, type Import } from "../imports.js";
import { editOf, generatedAt, readAmong, type Cursor, type Generated } from "../positions.js";
import { nodesAt } from "../syntax.js";
import { PROBE, probing } from "./probe.js";

const PREFERENCES: TypeScript.UserPreferences = { includeCompletionsWithInsertText: true };
const WITH_IMPORTS: TypeScript.UserPreferences = {
  ...PREFERENCES,
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
};

/** The `sortText` that TypeScript gives globals and keywords. */
const GLOBAL_RANK = /^z?15/;

const KINDS: Partial<Record<string, Kind>> = {
  alias: Kind.Variable,
  class: Kind.Class,
  const: Kind.Constant,
  directory: Kind.Folder,
  enum: Kind.Enum,
  "enum member": Kind.EnumMember,
  "external module name": Kind.Module,
  function: Kind.Function,
  getter: Kind.Field,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  "local function": Kind.Function,
  method: Kind.Method,
  module: Kind.Module,
  property: Kind.Field,
  script: Kind.File,
  string: Kind.Value,
  type: Kind.Interface,
};

interface Found {
  readonly entry: TypeScript.CompletionEntry;
  readonly place: Generated;
}

function entriesAt({ project }: Cursor, place: Generated, preferences = PREFERENCES): Found[] {
  const entries = project.service.getCompletionsAtPosition(
    place.host,
    place.offset,
    preferences,
  )?.entries;
  return (entries ?? []).map((entry) => ({ entry, place }));
}

/** A bare name in the markup is printed as `$root.name`, but the user may mean any name in scope. */
function bareNames(cursor: Cursor, place: Generated): Found[] | undefined {
  const { mappings = [] } = cursor.project.draftOf(place.host)?.checked ?? {};
  const { span, start, end } = place.mapping;
  const whole = mappings.find(
    (one) =>
      one.end === end &&
      one.start < start &&
      one.span.file === span.file &&
      one.span.start === span.start,
  );
  if (!whole) return undefined;
  const fields = entriesAt(cursor, place).filter(({ entry }) => !entry.replacementSpan);
  // Other globals, such as `name`, are read from the data here.
  const inScope = entriesAt(cursor, { ...place, offset: whole.start }).filter(
    ({ entry }) =>
      !GLOBAL_RANK.test(entry.sortText) || entry.kind === "keyword" || GLOBALS.has(entry.name),
  );
  return [...inScope, ...fields];
}

function search(cursor: Cursor, preferences?: TypeScript.UserPreferences): Found[] {
  const places = generatedAt(cursor);
  // In `f({ name })`, the keys that `f` takes are the best guess.
  const key = places.find(({ mapping }) => mapping.shorthand === "key");
  const keys = key
    ? entriesAt(cursor, key).filter(({ entry }) => /^(property|method)$/.test(entry.kind))
    : [];
  const place = readAmong(places);
  if (!place) return [];
  const found =
    keys.length > 0 ? keys : (bareNames(cursor, place) ?? entriesAt(cursor, place, preferences));

  const hidden = new Set(cursor.project.draftOf(place.host)?.checked?.ownNames);
  for (const name of INSTANCE_NAMES) hidden.delete(name);
  // It would be that of the function which the template is printed in.
  hidden.add("arguments");
  return found.filter(({ entry: { name, data, kind } }) => {
    // Every template exports its component and its `Attrs`.
    const isOfTemplate =
      data?.fileName && isTemplate(data.fileName) && /^(default|Attrs)$/.test(data.exportName);
    return (
      !(hidden.has(name) && kind !== "property") &&
      !name.includes(PROBE) &&
      !name.includes(HOLE) &&
      !isOfTemplate
    );
  });
}

const typedName = ({ file, offset }: Cursor): string =>
  /[\p{ID_Continue}$]*$/u.exec(file.text.slice(Math.max(offset - 200, 0), offset))?.[0] ?? "";

/** TypeScript offers other modules' exports by the letters typed, which a probe would spoil. */
const offersImports = (cursor: Cursor): boolean =>
  nodesAt(cursor.file, cursor.offset)[0]?.type === "Setup" && typedName(cursor) !== "";

function withEntries<Result>(cursor: Cursor, work: (found: Found[]) => Result): Result {
  if (offersImports(cursor)) return work(search(cursor, WITH_IMPORTS));
  return probing(cursor, (probed) => work(search(probed)));
}

function importOf({ name, data, kind }: TypeScript.CompletionEntry): Import | undefined {
  if (!data?.moduleSpecifier) return undefined;
  const isDefault = /^(default|export=)$/.test(data.exportName);
  return {
    name,
    specifier: data.moduleSpecifier,
    isDefault,
    isType: /^(interface|type)$/.test(kind),
  };
}

/** The ways to import the name that ends at the cursor, in the setup block. */
export function importsOfName(cursor: Cursor): Import[] {
  const all = offersImports(cursor) ? search(cursor, WITH_IMPORTS) : [];
  return all.flatMap(({ entry }) => (entry.name === typedName(cursor) && importOf(entry)) || []);
}

export function completeCode(cursor: Cursor): CompletionItem[] {
  const { file, offset } = cursor;
  const addImport = importer(file);
  const typed = typedName(cursor);
  return withEntries(cursor, (found) => found).map(({ entry, place }) => {
    const {
      name,
      insertText = name,
      replacementSpan,
      sortText,
      kind,
      kindModifiers,
      source,
    } = entry;
    // It may reach back over a dot, to make it `?.`, or to the start of a string.
    const start = offset - (replacementSpan ? place.offset - replacementSpan.start : typed.length);
    const wanted = importOf(entry);
    return {
      label: name,
      kind: KINDS[kind] ?? Kind.Variable,
      // The user's own names come before `$root` and its kin.
      sortText: name.startsWith("$") ? `${sortText}$` : sortText,
      filterText: file.text[start] === "." && kind !== "string" ? `.${name}` : undefined,
      tags: kindModifiers?.includes("deprecated") ? [CompletionItemTag.Deprecated] : undefined,
      textEdit: editOf({ file, start, end: offset }, insertText),
      labelDetails: wanted && { description: wanted.specifier },
      additionalTextEdits: wanted && [addImport(wanted)],
      data: { name, source },
    };
  });
}

/** The type and the documentation of one item, which would take too long to find for all. */
export function detailsOf(
  cursor: Cursor,
  item: { name: string; source?: string },
): Partial<CompletionItem> {
  return withEntries(cursor, (found) => {
    const { entry, place } =
      found.findLast(({ entry }) => entry.name === item.name && entry.source === item.source) ?? {};
    if (!entry || !place) return {};
    const details = cursor.project.service.getCompletionEntryDetails(
      place.host,
      place.offset,
      entry.name,
      {},
      entry.source,
      PREFERENCES,
      entry.data,
    );
    if (!details) return {};
    const { code, prose } = describe(details);
    return { detail: code, documentation: prose ? { kind: "markdown", value: prose } : undefined };
  });
}

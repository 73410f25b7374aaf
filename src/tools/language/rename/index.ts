// A rename is complete or refused. Its edits are tried in memory before they go to the editor.
import { isIdentifierName } from "../../../compiler/js/words.js";
import { isTemplate } from "../../../compiler/parse/extensions.js";
import type { Span } from "../../../diagnostics/span.js";
import { isInstalled } from "../../check/index.js";
import { checkHost } from "../diagnostics.js";
import { fileWith, type File } from "../files.js";
import { labelAt, reachOf, usesIn, type Label } from "../labels.js";
import { definitions } from "../navigation.js";
import { generatedAt, keyOf, readAmong, textAt, writtenAt, type Cursor } from "../positions.js";
import type { Project } from "../project.js";
import { nodesOf, parsed } from "../syntax.js";
import { checkField, checkReserved } from "./doubts.js";
import { lineIn, placeOf, Refusal } from "./refusal.js";
import { PREFERENCES, usesOf, type Use } from "./uses.js";

export { Refusal } from "./refusal.js";

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

const mendFirst = (place: string): Refusal =>
  new Refusal(`The error at ${place} may hide a use of this name. Mend it, then rename.`);

function nameAt(cursor: Cursor): { span: Span; isField: boolean } {
  const { project } = cursor;
  const place = readAmong(generatedAt(cursor));
  const info = place && project.service.getRenameInfo(place.host, place.offset, PREFERENCES);
  if (info && !info.canRename) throw new Refusal(info.localizedErrorMessage);
  const span =
    info && writtenAt(project, { fileName: place.host, textSpan: info.triggerSpan })?.span;
  if (!span) throw new Refusal("There is no name of yours here to rename.");
  if (project.draftOf(place.host)?.checked?.ownNames.has(textAt(span))) {
    throw new Refusal(`\`${textAt(span)}\` is one of pugm's own names.`);
  }
  return { span, isField: /^(property|method|getter|setter)$/.test(info.kind) };
}

/** The name that a rename at the cursor would change. */
export const renameTarget = (cursor: Cursor): Span => labelAt(cursor)?.span ?? nameAt(cursor).span;

function renameLabel({ project, file }: Cursor, label: Label, name: string): Edit[] {
  if (!/^\w[-\w]*$/.test(name))
    throw new Refusal(`\`${name}\` cannot be the name of a ${label.kind}.`);
  const reach = reachOf(project, file, label);
  for (const one of reach) {
    const [error] = one.text.includes(label.name) ? parsed(one).report.errors : [];
    if (error) throw mendFirst(lineIn(one.path, error.line));
    const [taken] = usesIn(one, { ...label, name });
    if (taken)
      throw new Refusal(`The ${label.kind} \`${name}\` is already at ${placeOf(taken.span)}.`);
    const dynamic =
      label.kind === "mixin" && nodesOf(one, "Call").find((call) => typeof call.name !== "string");
    if (dynamic)
      throw new Refusal(
        `The call at ${placeOf(dynamic.span)} works out a mixin's name, which may be this one.`,
      );
  }
  return reach.flatMap((one) =>
    usesIn(one, label).map(({ nameSpan }) => ({ span: nameSpan, text: name })),
  );
}

/** The project's components and scripts that hold any of the names. */
function mentioning(project: Project, names: readonly string[]): string[] {
  const mentions = (file: File | undefined): boolean =>
    names.some((name) => file?.text.includes(name));
  const { templates, scripts } = project.members;
  return [
    ...templates.filter((one) => project.partsOf(one).some(mentions)),
    ...scripts.filter((one) => mentions(project.files.get(one))),
  ];
}

/** The place and the message of each error that a file has. */
function errorsOf(
  project: Project,
  file: string,
): { place: string; message: string; isFatal: boolean }[] {
  if (isTemplate(file)) {
    const { diagnostics, compiles } = checkHost(project, file);
    return diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ filename, line, message }) => ({
        place: lineIn(filename, line),
        message,
        isFatal: !compiles,
      }));
  }
  return (project.sourceFileOf(file) ? project.service.getSemanticDiagnostics(file) : []).map(
    (error) => ({
      place: lineIn(
        file,
        (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1,
      ),
      message:
        typeof error.messageText === "string" ? error.messageText : error.messageText.messageText,
      isFatal: false,
    }),
  );
}

/** The files after the edits, and where each use's name then stands. */
function applied(uses: readonly Use[], name: string): { files: File[]; moved: Map<string, Span> } {
  const files: File[] = [];
  const moved = new Map<string, Span>();
  for (const path of new Set(uses.map(({ span }) => span.file.path ?? ""))) {
    const own = uses
      .filter(({ span }) => span.file.path === path)
      .sort((a, b) => a.span.start - b.span.start);
    const old = own[0]?.span.file.text ?? "";
    let [text, done] = ["", 0];
    const starts = own.map(({ span, prefix, suffix }): [Span, number] => {
      text += old.slice(done, span.start) + prefix + name + suffix;
      done = span.end;
      return [span, text.length - suffix.length - name.length];
    });
    const file = fileWith(path, text + old.slice(done));
    files.push(file);
    for (const [span, start] of starts)
      moved.set(keyOf(span), { file, start, end: start + name.length });
  }
  return { files, moved };
}

function renameInCode(cursor: Cursor, all: readonly Project[], name: string): Edit[] {
  const { span: origin, isField } = nameAt(cursor);
  const old = textAt(origin);
  if (isIdentifierName(old) && !isIdentifierName(name))
    throw new Refusal(`\`${name}\` is not a valid name.`);
  const isOfTemplate = definitions(cursor).every(({ file }) => isTemplate(file.path ?? ""));
  if (isOfTemplate) for (const one of [old, name]) checkReserved(one, isField);
  const projects = all.filter((one) => one === cursor.project || mentioning(one, [old]).length > 0);
  const watched = projects.flatMap((project) =>
    mentioning(project, [old]).map((file) => ({ project, file })),
  );
  const errorsNow = (): ReturnType<typeof errorsOf> =>
    watched.flatMap(({ project, file }) => errorsOf(project, file));
  const before = errorsNow();
  const fatal = before.find(({ isFatal }) => isFatal);
  if (fatal) throw mendFirst(fatal.place);
  const uses = usesOf(projects, origin);
  if (isField) for (const project of projects) checkField(project, old, uses);

  const { files, moved } = applied(uses, name);
  cursor.project.files.suppose(files, () => {
    const places = new Set(before.map(({ place }) => place));
    const error = errorsNow().find(({ place }) => !places.has(place));
    if (error)
      throw new Refusal(`The rename would cause an error at ${error.place}: ${error.message}`);
    // A name can also come to mean something else with no error, as when a variable hides a field.
    const start = moved.get(keyOf(origin));
    const after = start ? usesOf(projects, start).map(({ span }) => span) : [];
    const missingFrom = (spans: Iterable<Span>, others: Iterable<Span>): Span | undefined => {
      const keys = new Set(Array.from(others, keyOf));
      return [...spans].find((span) => !keys.has(keyOf(span)));
    };
    const odd = start
      ? (missingFrom(after, moved.values()) ?? missingFrom(moved.values(), after))
      : origin;
    if (odd)
      throw new Refusal(
        `\`${name}\` would mean something else at ${placeOf(odd)}. Choose another name.`,
      );
  });
  return uses.map(({ span, prefix, suffix }) => ({ span, text: prefix + name + suffix }));
}

/** Throws a `Refusal`. `projects` are all of the workspace's. */
export function rename(cursor: Cursor, projects: readonly Project[], name: string): Edit[] {
  if (textAt(renameTarget(cursor)) === name) return [];
  const label = labelAt(cursor);
  const edits = label ? renameLabel(cursor, label, name) : renameInCode(cursor, projects, name);
  const installed = edits.find(({ span }) => isInstalled(span.file.path ?? ""));
  if (installed)
    throw new Refusal(`This name is also in an installed package, at ${placeOf(installed.span)}.`);
  return edits;
}

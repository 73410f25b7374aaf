// Quick fixes. Each makes the change that its diagnostic's message names.
import type { Diagnostic, TextEdit } from "vscode-languageserver";
import type { Span } from "../../diagnostics/span.js";
import { closest } from "../../diagnostics/suggest.js";
import { importsOfName } from "./completion/code.js";
import type { File } from "./files.js";
import { importableComponents, importer, type Import } from "./imports.js";
import { editOf, emptyAt, offsetOf, textAt } from "./positions.js";
import type { Project } from "./project.js";
import { attributeAt, nodesAt } from "./syntax.js";

export interface Fix {
  readonly title: string;
  readonly edit: TextEdit;
}

interface Fault {
  readonly project: Project;
  readonly file: File;
  readonly span: Span;
  readonly message: string;
}

type Fixer = (fault: Fault) => Fix[];

/** The fault's first line, from where it starts. */
const lineOf = ({ file, start }: Span): string =>
  /.*/.exec(file.text.slice(start, start + 500))?.[0] ?? "";

function replace(span: Span, index: number, old: string, text: string): Fix[] {
  const start = span.start + index;
  return index < 0
    ? []
    : [
        {
          title: `Change to \`${text}\``,
          edit: editOf({ ...span, start, end: start + old.length }, text),
        },
      ];
}

/** Replaces the word that is nearest to the guess, since a fault may span a whole call or attribute. */
const guessed: Fixer = ({ span, message }) => {
  const guess = /Did you mean (?:to write )?[`'"]+[+.]?([^`'"]+)[`'"]+\?/.exec(message)?.[1];
  if (!guess) return [];
  const written = textAt(span).split(/[\r\n]/, 1)[0] || lineOf(span);
  const words = [...written.matchAll(guess.includes(".") ? /[^\s/]+/g : /[\p{ID_Continue}$-]+/gu)];
  const others = words.map(([word]) => word).filter((word) => word !== guess);
  // An include may leave out its extension.
  const wrong = closest(guess, others, Math.max(guess.length, 2));
  const found = words.find(([word]) => word === wrong);
  return found ? replace(span, found.index, found[0], guess) : [];
};

/** For a message that quotes what is written, and then what to write in its place. */
const reworded =
  (pattern: RegExp): Fixer =>
  ({ span, message }) => {
    const [, old, text] = pattern.exec(message) ?? [];
    return old && text ? replace(span, lineOf(span).indexOf(old), old, text) : [];
  };

/** Changes the value of the attribute at the fault. */
const rewritten =
  (title: string, change: (value: string) => string): Fixer =>
  ({ file, span }) => {
    const value = attributeAt(nodesAt(file, span.start)[0], span.start)?.value?.span;
    return value ? [{ title, edit: editOf(value, change(textAt(value))) }] : [];
  };

const importing = (file: File, imports: Import[]): Fix[] =>
  imports.map((one) => ({
    title: `Import ${one.name} from "${one.specifier}"`,
    edit: importer(file)(one),
  }));

const importComponent: Fixer = ({ project, file, span }) =>
  importing(
    file,
    importableComponents(project, file).filter(({ name }) => name === textAt(span)),
  );

const importName: Fixer = ({ project, file, span, message }) =>
  message.startsWith("Cannot find name")
    ? importing(file, importsOfName({ project, file, offset: span.end }))
    : [];

const asText: Fixer = ({ span }) => [
  { title: "Make the line text", edit: editOf(emptyAt(span.file, span.start), "| ") },
];

const callIt: Fixer = ({ span, message }) => {
  const path = /Call it, as in `(.+)\(\)`/.exec(message)?.[1];
  return path ? replace(span, lineOf(span).indexOf(path), path, `${path}()`) : [];
};

const asWritten = reworded(/`([^`]+)`.* Write `([^`]+)`(?:\.$| to place)/);
const firstWritten = reworded(/^[^`]*`([^`]+)`.* (?:Write|Use) `([^`]+)`\.$/);
const asPlain = rewritten("Make it a plain attribute", (value) => `(${value})`);

const FIXERS: Partial<Record<string, Fixer[]>> = {
  "data-in-setup": [reworded(/`([^`]+)` is a global.* Write `([^`]+)`/)],
  "dotted-tag": [asWritten],
  "foreign-name": [firstWritten],
  "foreign-syntax": [reworded(/^`(\S+=\{\S+\})`.* Write `([^`]+)`\.$/)],
  "handler-called-now": [rewritten("Wrap it in a function", (value) => `() => ${value}`)],
  "handler-case": [firstWritten],
  "invalid-directive": [asPlain],
  "likely-plain-attribute": [asPlain],
  "misspelt-directive": [asPlain],
  "optional-target": [
    rewritten("Remove the `?.`", (value) =>
      value.replace(/\?\.(\[)?/g, (_, bracket = ".") => bracket),
    ),
  ],
  "property-as-attribute": [firstWritten],
  "type-error": [importName, callIt],
  "unknown-component": [importComponent, asText],
  "unquoted-directive": [
    rewritten("Put the expression in quotes", (value) => JSON.stringify(value)),
  ],
};

export function fixesFor(
  project: Project,
  file: File,
  { range, code, message }: Diagnostic,
): Fix[] {
  const span = { file, start: offsetOf(file, range.start), end: offsetOf(file, range.end) };
  const fixers = [guessed, ...(FIXERS[String(code)] ?? [])];
  return fixers.flatMap((fixer) => fixer({ project, file, span, message }));
}

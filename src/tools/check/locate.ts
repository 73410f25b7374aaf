// Takes TypeScript's errors back to the files that the user wrote.
import fs from "node:fs";
import path from "node:path";
import {
  covers,
  toSource,
  type CheckText,
  type Treatment,
} from "../../compiler/emit/check/mappings.js";
import { diagnose, type Diagnostic, type Where } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/span.js";
import type { TypeScriptError } from "./typescript/engine.js";
import { wordingOf, type Site } from "./wording.js";

/** Complaints that something has no declared type, or is never used. JavaScript need not answer them. */
const IMPLICIT_ANY = [2683, 7005, 7006, 7008, 7010, 7011, 7018, 7019, 7022, 7023, 7024, 7031, 7034];
const UNUSED = [6133, 6196, 6198, 6199];
/** One `var` is declared twice with different types, as by two loops. */
const REDECLARED = 2403;
const OF_STYLE = new Set([...IMPLICIT_ANY, ...UNUSED, REDECLARED]);

/** A constant at the top of plain Pug is often a switch, so that a test has only one outcome. */
const FIXED_OUTCOME = new Set([2367, 2678, 2839, 2869, 2871, 2872, 2873]);
/** An object is indexed by a key that it is not known to have. */
const UNKNOWN_KEY = new Set([2538, 7015, 7052, 7053]);
const DID_YOU_MEAN = 2551;
const UNTYPED_SIDE_EFFECT = 2882;

const typeError = (error: TypeScriptError, where: Where, site?: Site): Diagnostic =>
  diagnose("type-error", where, { message: wordingOf(error, site), number: error.number });

/** An error in a script or a config. One with no file is reported for `fallback`. */
export function inScript(error: TypeScriptError, fallback?: string): Diagnostic {
  const { file, start, end } = error;
  if (file === undefined || !fs.existsSync(file)) return typeError(error, file ?? fallback);
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  return typeError(error, { file: { path: file, text }, start, end });
}

function isFineInJavaScript({ number, text }: TypeScriptError, { isPlain }: CheckText): boolean {
  if (UNKNOWN_KEY.has(number)) return isPlain || text.includes("expression of type 'any'");
  return OF_STYLE.has(number) || (isPlain && FIXED_OUTCOME.has(number));
}

function misspeltEvent({ number, text }: TypeScriptError, span: Span): Diagnostic[] {
  const guess = number === DID_YOU_MEAN && /Did you mean '(\w+)'/.exec(text)?.[1];
  const name = span.file.text.slice(span.start, span.end);
  return guess ? [diagnose("misspelt-attribute", span, { name, guess: `on${guess}` })] : [];
}

/** From version 6, TypeScript wants types even for `import "./a.css"`, which has none to give. */
function importsSheet({ number, text }: TypeScriptError, { file }: Span): boolean {
  const sheet =
    number === UNTYPED_SIDE_EFFECT && /'(.*\.(?:p?css|s[ac]ss|less|styl))'/.exec(text)?.[1];
  if (!sheet) return false;
  return !sheet.startsWith(".") || fs.existsSync(path.resolve(file.path ?? "", "..", sheet));
}

function diagnosticsOf(error: TypeScriptError, checked: CheckText): Diagnostic[] {
  const span = toSource(checked, error);
  const isIn = (treatment: Treatment): boolean =>
    checked.regions.some((one) => one.treatment === treatment && covers(one, error));
  if (!span || isIn("repeat") || isIn("link") || importsSheet(error, span)) return [];
  if (isIn("event")) return misspeltEvent(error, span);
  if (isIn("loose") && isFineInJavaScript(error, checked)) return [];
  const written = span.file.text.slice(span.start, span.start + 200);
  const printed = checked.text.slice(error.start, error.end);
  const before = span.file.text.slice(Math.max(span.start - 80, 0), span.start);
  return [typeError(error, span, { written, before, printed })];
}

/** The diagnostics for TypeScript's errors in the text for checking. `own` are those of pugm. */
export function typeErrorsOf(
  checked: CheckText,
  errors: readonly TypeScriptError[],
  own: readonly Diagnostic[],
): Diagnostic[] {
  // Of the errors at one place, the others follow from the innermost, which is set last here.
  const outerFirst = errors.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  const byPlace = new Map<string, Diagnostic>();
  for (const one of outerFirst.flatMap((error) => diagnosticsOf(error, checked))) {
    byPlace.set(`${one.severity} ${one.filename}:${one.line}:${one.column}`, one);
  }
  // pugm has its own message for an import of a template that does not exist.
  const isRepeated = ({ filename, line }: Diagnostic): boolean =>
    own.some(
      (one) => one.code === "missing-template" && one.filename === filename && one.line === line,
    );
  return [...byPlace.values()].filter((one) => !isRepeated(one));
}

// TypeScript's messages, in the terms of the template and not of the code that it compiles to.
import { closest } from "../../diagnostics/suggest.js";
import type { TypeScriptError } from "./typescript/engine.js";

export const NO_OVERLOAD = 2769;

/** Our own parts of a type, and what to call them. */
const REWRITES: [RegExp, string][] = [
  [/import\("[^"]*"\)\.|\bpugm\d*\./g, ""],
  [/ & (Omit<(Lifecycle|Placement)[^<>]*(<[^<>]*>[^<>]*)?>|Lifecycle|Placement(<\w+>)?)/g, ""],
  [/ & CommonAttributes<[^']*>(?=')/g, ""],
  [/\b(?:Given|Loosened|Open|Partial(?=<Attrs))<(\w+)>/g, "$1"],
  [/\b(?:Partial<)?(?:Some)?AttrsOf<(?:Closure|Component)<(\w+)>>>?/g, "$1"],
  [/\bAccepted<(\w+)>/g, "$1"],
  [/ & Targets<[^<>]*>/g, ""],
  [/type 'EventOf<[^,<>]*, "([^"]*)">'/g, "the $1 event"],
  [/\bEventTarget & (?=\w+Element)/g, ""],
  [/Readonly<List>/g, "unknown[] | Set<unknown>"],
  [/\bAnything\b/g, "any"],
  [/(?<=')\$(?:root|item)\d*\.(?=[\w$])/g, ""],
  [/\$(item|index|array)\d+/g, "$$$1"],
];

/** Of the overloads of `m()` that `tsc` lists, the last is the one that takes a component's attrs. */
function lastOverload(lines: string[]): string[] {
  const start = lines.findLastIndex((line) => /^ {2}\S.*gave the following error/.test(line));
  return start < 0 ? lines : lines.slice(start + 1).map((line) => line.slice(4));
}

/** A message about generated code, and what it means. `written` is the template from there on. */
type Restatement = [RegExp, (found: string[], written: string) => string | undefined];

const ARGUMENT = "^Argument of type '(.*)' is not assignable to parameter of type";

const pathAt = (written: string): string => /^[\w$.]*/.exec(written)![0];

function missingField([key = "", type = ""]: string[], written: string): string | undefined {
  if (!written.startsWith(key)) return undefined;
  if (type === "never") {
    return `The owner of '${key}' is possibly 'undefined', or has no fields. Test it in an \`if\` first.`;
  }
  const known = [...type.matchAll(/"([^"]*)"/g)].map((match) => match[1]!);
  const guess = closest(key, known);
  const where = type.startsWith("keyof ") ? `on type '${type.slice("keyof ".length)}'` : "here";
  return `Property '${key}' does not exist ${where}.${guess ? ` Did you mean '${guess}'?` : ""}`;
}

function missingAttrs([detail = ""]: string[], written: string): string | undefined {
  const lacks = /Property '(.*?)' is missing in|is missing the following properties .*': (.*)/;
  const [, one, several] = lacks.exec(detail) ?? [];
  if (!(one ?? several) || /[Tt]ypes of /.test(detail)) return undefined;
  const tag = /^[A-Z][\w$]*/.exec(written)?.[0];
  if (!tag && !written.startsWith("#{") && !/'Omit<.*"onchange">/.test(detail)) return undefined;
  const names = (one ?? several)!.replace(/[^, ]+/g, "'$&'");
  return `${tag ?? "This component"} needs the attr${several ? "s" : ""} ${names}.`;
}

/** Without the lines that compare all of a component's attrs, which name our own types. */
function misfitAttr([detail = ""]: string[]): string {
  const [first, ...rest] = detail.split("\n");
  const indent = first!.search(/\S/);
  return [first, ...rest].map((line) => line!.slice(indent)).join("\n");
}

const RESTATEMENTS: Restatement[] = [
  [
    /^Argument of type '"(.*)"' [^]*?"this control needs a field of type": (.*?); \}/,
    ([key, type], written) =>
      `This control needs a field of type '${type}', which '${key === "held" ? pathAt(written) : key}' is not.`,
  ],
  [/^Argument of type '"(.*)"' is not assignable to parameter of type '(.*)'\.$/m, missingField],
  [
    /"call this function"/,
    (_, written) => `This is a function or a stream. Call it, as in \`${pathAt(written)}()\`.`,
  ],
  [
    /^Type '(.*)' (?:does not satisfy the expected|is not assignable to) type '(?:Handler|Listener)<.*, "(.*)">'/,
    ([type, event]) => `A value of type '${type}' cannot handle the ${event} event.`,
  ],
  [
    new RegExp(`${ARGUMENT} '(?=.*\\bobject\\b)(?=.*\\b0\\b).*\\bfalse\\b`),
    ([type]) => `A loop needs a list or an object, not '${type}'.`,
  ],
  [
    new RegExp(`${ARGUMENT} 'AnyComponent'`),
    ([type]) => `This tag needs a component, not '${type}'.`,
  ],
  [/^((?:Argument of type|Property|Type) '[^]*)/, missingAttrs],
  [
    /^Argument of type .*(?:Omit<|Lifecycle)[^]*?\n( +(?:Types of property|The types of) [^]*)/,
    misfitAttr,
  ],
  [
    /^Object literal may only specify known properties, (?:and|but) '"?(.*?)"?' does not exist in type '.*(?:Lifecycle|AttrsOf|Accepted|& Omit<).*?'\.( Did you mean.*)?/,
    ([name, guess = ""]) => `This component has no attr '${name}'.${guess}`,
  ],
];

function restate(text: string, written: string): string | undefined {
  for (const [pattern, say] of RESTATEMENTS) {
    const found = pattern.exec(text);
    const said = found && say(found.slice(1), written);
    if (said) return said;
  }
  return undefined;
}

/** `written` is the template's text from the error's place on, if the error is in a template. */
export function wordingOf({ number, text }: TypeScriptError, written?: string): string {
  // Only the call of a template, among the user's own errors, has types of ours in it.
  const isOurs = written !== undefined || /\b(Given|Placement)\b/.test(text);
  if (!isOurs && !text.includes("The last overload")) return text;
  const lines = text.split("\n");
  const own = (number === NO_OVERLOAD ? lastOverload(lines) : lines).join("\n");
  if (!isOurs) return own;
  const restated = written === undefined ? undefined : restate(own, written);
  const plain = REWRITES.reduce(
    (all, [pattern, name]) => all.replace(pattern, name),
    restated ?? own,
  );
  return [...new Set(plain.split("\n"))].join("\n");
}

// TypeScript's messages, in the terms of the template and not of the code that it compiles to.
import { closest } from "../../diagnostics/suggest.js";
import type { TypeScriptError } from "./typescript/engine.js";

const NO_OVERLOAD = 2769;

/** Our own parts of a type, and what to call them. */
const REWRITES: [RegExp, string][] = [
  [/import\("[^"]*"\)\.|\bpugm\d*\./g, ""],
  [/ & (Omit<(Lifecycle|Placement)[^<>]*(<[^<>]*>[^<>]*)?>|Lifecycle|Placement(<\w+>)?)/g, ""],
  [/ & CommonAttributes<[^']*>(?=')/g, ""],
  [
    /\b(?:Given|AttrsFor|DataFor|DataOf|Loosened|Open|Partial(?=<Attrs))<(\w+(?:<[^<>]*>)?)(?:, [^<>]*)?>/g,
    "$1",
  ],
  [/\b(?:Partial<)?(?:Some)?AttrsOf<(?:Closure|Component)<(\w+)[^<>]*>>>?/g, "$1"],
  [/\bAccepted<(\w+)>/g, "$1"],
  [/ & Targets<[^<>]*>/g, ""],
  [/type 'EventOf<[^,<>]*, "([^"]*)">'/g, "the $1 event"],
  [/\bEventTarget & (?=\w+Element)/g, ""],
  [/Readonly<List>/g, "unknown[] | Set<unknown>"],
  [/\bAnything\b/g, "any"],
  [/(?<=')\$(?:root|item)\d*\.(?=[\w$])/g, ""],
  [/\$(item|index|array)\d+/g, "$$$1"],
];

/** A message or a type, without the names that only the text for checking has. */
export const inTemplateTerms = (text: string): string =>
  REWRITES.reduce((all, [pattern, name]) => all.replace(pattern, name), text);

/** Of the overloads of `m()` that `tsc` lists, the last is the one that takes a component's attrs. */
function lastOverload(lines: string[]): string[] {
  const start = lines.findLastIndex((line) => /^ {2}\S.*gave the following error/.test(line));
  return start < 0 ? lines : lines.slice(start + 1).map((line) => line.slice(4));
}

/** Where an error stands in a template. */
export interface Site {
  /** The template's text from there on. */
  readonly written: string;
  /** The text just before it. */
  readonly before: string;
  /** The text for checking that the error is about. */
  readonly printed: string;
}

/** A message about generated code, and what it means. */
type Restatement = [RegExp, (found: string[], site: Site) => string | undefined];

const ARGUMENT = "^Argument of type '(.*)' is not assignable to parameter of type";

const pathAt = (written: string): string => /^[\w$.]*/.exec(written)?.[0] ?? "";

/** A binding's helper takes the name of the field as a string. */
function missingField([type = ""]: string[], { written, printed }: Site): string | undefined {
  const key = /^"(.+)"$/.exec(printed)?.[1];
  if (key === undefined || !written.startsWith(key)) return undefined;
  if (type === "never") {
    return `The owner of '${key}' is possibly 'undefined', or has no fields. Test it in an \`if\` first.`;
  }
  const known = [...type.matchAll(/"([^"]*)"/g)].map(([, name = ""]) => name);
  const guess = closest(key, known);
  const where = type.startsWith("keyof ") ? `on type '${type.slice("keyof ".length)}'` : "here";
  return `Property '${key}' does not exist ${where}.${guess ? ` Did you mean '${guess}'?` : ""}`;
}

function missingAttrs([detail = ""]: string[], { written, printed }: Site): string | undefined {
  // An object that the user did not write holds the attrs of a component's tag.
  const isAttrs = printed.startsWith("{") && !written.startsWith("{");
  const lacks = /Property '(.*?)' is missing in|is missing the following properties .*': (.*)/;
  const [, one, several] = lacks.exec(detail) ?? [];
  const names = (one ?? several)?.replace(/[^, ]+/g, "'$&'");
  if (!isAttrs || !names || /[Tt]ypes of /.test(detail)) return undefined;
  const tag = /^[A-Z][\w$]*/.exec(written)?.[0];
  return `${tag ?? "This component"} needs the attr${several ? "s" : ""} ${names}.`;
}

/** Without the lines that compare all of a component's attrs, which name our own types. */
function misfitAttr([detail = ""]: string[]): string {
  const indent = detail.search(/\S/);
  return detail
    .split("\n")
    .map((line) => line.slice(indent))
    .join("\n");
}

/** `name={value}`, as in Svelte or JSX. The error stands at the name or inside the braces. */
function valueInBraces(_: string[], { before, written }: Site): string | undefined {
  const start = /[\w$-]+=\{\s*$/.exec(before)?.[0] ?? "";
  const [, name, value] = /^([\w$-]+)=\{\s*([\w$]+)\s*\}/.exec(start + written) ?? [];
  return name && `The braces make this value an object. Write \`${name}=${value}\`.`;
}

function unbindable([names = ""]: string[]): string {
  const forms = [...names.matchAll(/"([^"]*)"/g)].map(([, name]) => `\`data-bind:${name}\``);
  const instead =
    forms.sort().join(" or ") || "`data-bind:name`, with the name of the attr to bind";
  return `\`data-bind\` binds the attr 'value', which this component does not take. Write ${instead}.`;
}

function untypedScript([request]: string[]): string {
  return `'${request}' is JavaScript, which this tsconfig does not read. Set \`"allowJs": true\` in its \`compilerOptions\`, or put a \`.d.ts\` file beside the script.`;
}

const RESTATEMENTS: Restatement[] = [
  [/^Could not find a declaration file for module '(.*?)'\. '(?!.*node_modules)/, untypedScript],
  [/"the attrs to bind are": (.*?); \}/, unbindable],
  [
    /^Type '\{ [\w$]+: [^\n]*\}' is not assignable to type '(?:string|number|boolean|")|^Object literal may only .* in type '\(/,
    valueInBraces,
  ],
  [
    /^Argument of type '(.*?)' is not [^]*?"the bound field needs": (.*?); \}(?:'|\)'|\) \|)/,
    ([given, wanted]) => `The bound field takes '${wanted}', and this choice gives it '${given}'.`,
  ],
  [
    /^Property '(.*)' does not exist on type 'ErrorsOf<.*>'\.( Did you mean.*)?/,
    ([name, guess = ""]) => `The data has no field '${name}' to have an error.${guess}`,
  ],
  [
    /^Argument of type '"(.*)"' [^]*?"this control needs a field of type": (.*?); \}/,
    ([key, type], { written }) =>
      `This control needs a field of type '${type}', which '${key === "held" ? pathAt(written) : key}' is not.${type === "string" ? " For a number, write `data-bind.number`." : ""}`,
  ],
  [
    /"call this function"/,
    (_, { written }) => `This is a function or a stream. Call it, as in \`${pathAt(written)}()\`.`,
  ],
  [/^Argument of type '.*' is not assignable to parameter of type '(.*)'\.$/m, missingField],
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
  [
    /^Type 'Vnode<any, any>' is not assignable to type '\(+(.*?)\) =>/,
    ([parameters = ""]) =>
      `This slot takes data. Give it \`let="${parameters.replace(/\??: [^,]*/g, "")}"\`.`,
  ],
  [
    /^Object literal may only specify known properties, and '"?(.*?)"?' does not exist in type '.*\{ \$model: /,
    ([name]) => `The component does not take '${name}' beside \`$model\`. Put it in the model.`,
  ],
  [/^((?:Argument of type|Property|Type) '[^]*)/, missingAttrs],
  [
    /^Argument of type .*(?:Omit<|Lifecycle)[^]*?\n( +(?:Types of property|The types of) [^]*)/,
    misfitAttr,
  ],
  [
    /^Object literal may only specify known properties, (?:and|but) '"?(.*?)"?' does not exist in type '.*(?:Lifecycle|Attrs(?:Of|For)|DataFor|Accepted|& Omit<).*?'\.( Did you mean.*)?/,
    ([name, guess = ""], { written }) =>
      `This component has no attr '${name}'.${name === "value" && written.startsWith("data-bind.") ? " To bind another, write `data-bind:name`." : guess}`,
  ],
];

function restate(text: string, site: Site): string | undefined {
  for (const [pattern, say] of RESTATEMENTS) {
    const found = pattern.exec(text);
    const said = found && say(found.slice(1), site);
    if (said) return said;
  }
  return undefined;
}

/** An error in a script has no `site`. */
export function wordingOf({ number, text }: TypeScriptError, site?: Site): string {
  // Only the call of a template, among the user's own errors, has types of ours in it.
  const isOurs = site !== undefined || /\b(Given|Placement)\b/.test(text);
  if (!isOurs && !text.includes("The last overload")) return text;
  const lines = text.split("\n");
  const own = (number === NO_OVERLOAD ? lastOverload(lines) : lines).join("\n");
  if (!isOurs) return own;
  const restated = site && restate(own, site);
  const plain = inTemplateTerms(restated ?? own);
  return [...new Set(plain.split("\n"))].join("\n");
}

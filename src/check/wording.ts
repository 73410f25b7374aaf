// TypeScript's messages, in the terms of the template and not of the code that it compiles to.
import { closest } from "../diagnostics/suggest.js";
import type { TscError } from "./tsc.js";

const NO_OVERLOAD = 2769;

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

/** Messages about generated code, each with what it means for the template. */
function restate(text: string, written: string): string | undefined {
  const field = /^Argument of type '"(.*)"' is not assignable to parameter of type '(.*)'\.$/m.exec(
    text,
  );
  const wanted = /"this control needs a field of type": (.*?); \}/.exec(text);
  if (field && wanted)
    return `This control needs a field of type '${wanted[1]}', which '${field[1]}' is not.`;
  if (field && written.startsWith(field[1]!)) {
    const known = [...field[2]!.matchAll(/"([^"]*)"/g)].map((match) => match[1]!);
    const guess = closest(field[1]!, known);
    const owner = /^keyof (.*)/.exec(field[2]!)?.[1];
    const where = owner ? `on type '${owner}'` : "here";
    return `Property '${field[1]}' does not exist ${where}.${guess ? ` Did you mean '${guess}'?` : ""}`;
  }
  const handler =
    /^Type '(.*)' (?:does not satisfy the expected|is not assignable to) type '(?:Handler|Listener)<.*, "(.*)">'/.exec(
      text,
    );
  if (handler) return `A value of type '${handler[1]}' cannot handle the ${handler[2]} event.`;
  const list =
    /^Argument of type '(.*)' is not assignable to parameter of type '(?=.*\bobject\b)(?=.*\b0\b).*\bfalse\b/.exec(
      text,
    );
  if (list) return `A loop needs a list or an object, not '${list[1]}'.`;
  const tag = /^Argument of type '(.*)' is not assignable to parameter of type 'AnyComponent'/.exec(
    text,
  );
  if (tag) return `This tag needs a component, not '${tag[1]}'.`;
  const lacks =
    /Property '(.*?)' is missing in type|is missing the following properties from type '.*': (.*)/.exec(
      text,
    );
  const isTag = /^([A-Z][\w$]*|#\{)/.exec(written);
  if (
    lacks &&
    isTag &&
    /^(Argument of type|Property|Type) '/.test(text) &&
    !text.includes("Types of property")
  ) {
    const names = lacks[1] ?? lacks[2]!;
    return `${isTag[1] === "#{" ? "This component" : isTag[1]} needs the attr${names.includes(",") ? "s" : ""} ${names.replace(/[^, ]+/g, "'$&'")}.`;
  }
  const unknown =
    /^Object literal may only specify known properties, (?:and|but) '"?(.*?)"?' does not exist in type '.*(?:Lifecycle|AttrsOf|Accepted|& Omit<).*?'\.( Did you mean.*)?/.exec(
      text,
    );
  return unknown ? `This component has no attr '${unknown[1]}'.${unknown[2] ?? ""}` : undefined;
}

/** `written` is the template's text from the error's place on, if the error is in a template. */
export function wordingOf({ number, text }: TscError, written?: string): string {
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

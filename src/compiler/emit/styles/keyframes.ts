// The names of keyframes are global in CSS, so each gets the scope's name as a suffix.
import type { Root } from "postcss";

export const KEYFRAMES = /^(-\w+-)?keyframes$/i;
const GLOBAL = /^:global\((.*)\)$/s;
/** A string, or a word that is not the name of a function. */
const WORD = /"[^"]*"|'[^']*'|(?:[-\w\u0080-\uffff]|\\.)+(?![-\w(])/g;

const unquoted = (word: string): string => word.replace(/^(["'])(.*)\1$/s, "$2");

/** The names that some text defines, in CSS or in a language like it. */
export const keyframesIn = (text: string): string[] =>
  Array.from(
    text.replace(/\/\*.*?\*\//gs, "").matchAll(/@(?:-\w+-)?keyframes\s+([^\s{:]+)/gi),
    ([, name = ""]) => unquoted(name),
  );

/** `others` are the names that the component's other sheets define. */
export function scopeKeyframes(root: Root, scope: string, others: readonly string[]): void {
  const names = new Set(others);
  const scoped = (word: string): string =>
    names.has(unquoted(word)) ? word.replace(/["']?$/, (quote) => `-${scope}${quote}`) : word;
  root.walkAtRules(KEYFRAMES, (rule) => {
    const global = GLOBAL.exec(rule.params)?.[1];
    if (global === undefined) names.add(unquoted(rule.params));
    rule.params = global ?? scoped(rule.params);
  });
  root.walkDecls(/^(-\w+-)?animation(-name)?$/i, (declaration) => {
    declaration.value = declaration.value.replace(WORD, scoped);
  });
}

// Markup from Vue or Svelte that is valid here too, and that only the names in scope give away.
import type { Report } from "../../../diagnostics/report.js";
import { HTML } from "../../../html/elements.js";
import { TEMPLATE_EXTENSION } from "../../parse/extensions.js";
import { stringOf } from "../../js/values.js";
import { isComponentName } from "../elements.js";
import type { Element, Setup, Tag, Text } from "../tree.js";
import type { Scope } from "./scope.js";

/** `key="row.id"` gives every row the same key. */
export function warnOfQuotedKey(node: Tag, scope: Scope, report: Report): void {
  const key = scope.row && node.attributes.find(({ name }) => name === "key");
  const [path, name = "", rest] =
    /^([\w$]+)((?:\??\.[\w$]+|\[.+\])*)$/.exec(stringOf(key?.value) ?? "") ?? [];
  const binding = path ? scope.lookUp(name) : undefined;
  if (!key || !path || !binding || binding.scope !== binding.scope.row?.scope) return;
  // Among siblings, a plain word is a sound key.
  const [root, sibling] = binding.scope.row.loop.children;
  if (rest || (root === node && !sibling)) report.warn("quoted-key", key.span, { path });
}

/** `box` is an unknown element, whatever is imported as `Box`. */
export function warnOfLowerCaseTags(
  elements: readonly Element[],
  setup: Setup,
  report: Report,
): void {
  const unknown = elements.filter(({ tag, svg }) => !svg && !HTML.has(tag));
  for (const node of unknown.length > 0 ? setup.module : []) {
    if (node.type !== "ImportDeclaration" || node.importKind === "type") continue;
    const isTemplate = TEMPLATE_EXTENSION.test(node.source.value);
    for (const { name } of node.specifiers.map(({ local }) => local)) {
      if (!isComponentName(name)) continue;
      for (const { tag, span } of unknown) {
        // From a script, `MyBox` may be the class of the custom element `my-box`.
        const word = isTemplate ? tag.replaceAll("-", "") : tag;
        if (word === name.toLowerCase()) report.warn("lower-case-component", span, { tag, name });
      }
    }
  }
}

/** Text in these is often code, whose braces are meant. */
export const showsCode = (tag: string): boolean =>
  /^(code|pre|kbd|samp|script|style|textarea|template)$/.test(tag);

const IN_BRACES = /(?<![#!$\\{])\{ *(([\w$]+)(?:\??\.[\w$]+|\(\))*) *\}(?!\})/g;

/** `{name}`, where the setup block declares the name. Braces in a string or as entities are meant. */
export function warnOfBracesInText({ text, span }: Text, scope: Scope, report: Report): void {
  const { file } = span;
  const source = file.text.slice(span.start, span.end);
  if (/^(!?=\s*)?["'`]/.test(source) && source[0] !== text[0]) return;
  for (const { 0: written, 1: path, 2: name = "", index } of source.matchAll(IN_BRACES)) {
    const isOfSetup = (scope.lookUp(name)?.scope.region ?? "view") !== "view";
    if (!isOfSetup || !text.includes(written)) continue;
    const start = span.start + index;
    const place = { file, start, end: start + written.length };
    report.warn("braces-in-text", place, { written, instead: `#{${path}}` });
  }
}

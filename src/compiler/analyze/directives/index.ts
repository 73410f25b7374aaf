// Tells directives from plain attributes, and parses them.
import { fail } from "../../../diagnostics/diagnostic.js";
import { VOID } from "../../../html/elements.js";
import { stringOf } from "../../js/values.js";
import type { Context } from "../context.js";
import type { Attribute, Node } from "../tree.js";
import { analyzeDataEach } from "./data-each.js";
import { warnOfNearMiss } from "./near-misses.js";
import { warnOfLostContent, warnOfPlainUse } from "./plain-uses.js";
import { textOf } from "./source.js";
import { SYNTAXES, type Owner, type Syntax } from "./syntax.js";
import type { Directive } from "./tree.js";

const NAMES = ["data-each", ...SYNTAXES.map(({ name }) => name)];

/** No other library has these names, so a plain one is most likely a mistake. */
const UNMISTAKABLE = /^data-(bind([:.].*)?|each|visible)$/;

/** The names of our directives, and of those of Vue, Angular and Svelte. */
const LOOKS_LIKE_DIRECTIVE = /^(data|v|ng)-|^bind:|^\[|^ref$|^(true|false)-value$/i;

export interface Directed {
  readonly attributes: readonly Attribute[];
  readonly directives: readonly Directive[];
  readonly children: readonly Node[];
}

function isUse(syntax: Syntax, attribute: Attribute, owner: Owner): boolean {
  const { name } = attribute;
  if (!(syntax.hasName?.(name) ?? name.toLowerCase() === syntax.name)) return false;
  if (attribute.quoted) return !syntax.isPlain?.(textOf(attribute), owner);
  return !!syntax.mayBeBare && !!attribute.isBare;
}

/** Takes the directives out of a tag's attributes. Some of them change its children too. */
export function analyzeDirectives(
  tag: Omit<Owner, "directives">,
  written: readonly Node[],
  context: Context,
): Directed {
  const { report, settings } = context.analysis;
  const candidates = tag.attributes.filter(({ name }) => LOOKS_LIKE_DIRECTIVE.test(name));
  if (candidates.length === 0 || !settings.directives) {
    return { attributes: tag.attributes, directives: [], children: written };
  }
  const owner: Owner = { ...tag, directives: [] };
  const plain = new Set(tag.attributes);
  let children = written;

  /** Only one directive can decide what is inside a tag. */
  function replaceChildren(content: readonly Node[], { name, span }: Attribute): void {
    if (children !== written) fail("directives-clash", span, { name });
    if (tag.html && VOID.has(tag.html)) fail("content-in-void-element", span, { tag: tag.html });
    children = content;
  }

  function take(uses: readonly Attribute[], analyze: (attribute: Attribute) => void): void {
    for (const attribute of uses) {
      const { name, span } = attribute;
      plain.delete(attribute);
      warnOfPlainUse(attribute, report);
      const first = uses.find((one) => one.name.toLowerCase() === name.toLowerCase());
      const isRepeated = attribute !== first && !name.startsWith("data-event-");
      if (isRepeated) report.error("directives-clash", span, { name });
      else report.recover(() => analyze(attribute));
    }
  }

  const quoted = (name: string): Attribute[] =>
    candidates.filter((one) => one.quoted && one.name.toLowerCase() === name);
  const loops = quoted("data-each");
  take(loops, (attribute) => {
    const [[key], [filter]] = [quoted("data-key"), quoted("data-filter")];
    for (const companion of [key, filter]) if (companion) plain.delete(companion);
    replaceChildren([analyzeDataEach(attribute, key, filter, written, context)], attribute);
  });
  for (const syntax of SYNTAXES) {
    const uses = candidates.filter((attribute) => isUse(syntax, attribute, owner));
    take(uses, (attribute) => {
      const directive = syntax.parse(attribute, owner, context);
      if (syntax.replacesChildren?.(directive, owner)) {
        replaceChildren([], attribute);
        warnOfLostContent(directive, written, context);
      }
      owner.directives.push(directive);
    });
  }

  const known = loops.length > 0 ? [...NAMES, "data-key", "data-filter"] : NAMES;
  for (const attribute of candidates.filter((one) => plain.has(one))) {
    const { name, span, value } = attribute;
    const isSetApart = value.type === "TemplateLiteral" || value.extra?.parenthesized;
    const isMeantPlain = isSetApart && stringOf(value) !== undefined;
    if (isMeantPlain) continue;
    if (UNMISTAKABLE.test(name)) report.warn("unquoted-directive", span, { name });
    else warnOfNearMiss(attribute, known, owner, report);
  }
  return { attributes: [...plain], directives: owner.directives, children };
}

/** On a mixin call, every `data-*` is a plain attribute. */
export function warnOfDirectives(attributes: readonly Attribute[], { analysis }: Context): void {
  for (const { name, span } of analysis.settings.directives ? attributes : []) {
    if (UNMISTAKABLE.test(name)) analysis.report.warn("directive-on-mixin", span, { name });
  }
}

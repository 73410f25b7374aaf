// Ties a selector to one component: `.a > b:hover` becomes `.a:where(.scope) > b.scope:hover`.
// The class counts once in each selector, so the rules of a sheet keep their order of specificity.
import type { Node, Pseudo, Selector } from "postcss-selector-parser";
import { selectorParser } from "./postcss.js";

/** The simple selectors between two combinators, as in `a.b:hover`. */
export type Compound = Node[];

export interface Scoping {
  readonly scope: string;
  /** Learns of each compound that one of the component's elements must match for the rule to apply. */
  require(compound: Compound): void;
  fail(node: Node, reason: string): never;
}

/** How far a selector has got, which the rules nested in it go on from. */
export interface Reach {
  /** It has passed a `:deep()`, after which nothing is scoped. */
  isDeep: boolean;
  /** The scope has added to its specificity. */
  isCounted: boolean;
  /** Its last compound stands for one of the component's elements. */
  isOwn: boolean;
}

const isPseudo = (node: Node | undefined, name: RegExp): node is Pseudo =>
  node?.type === "pseudo" && name.test(node.value);

const GLOBAL = /^:global$/;
const DEEP = /^:deep$/;
const ESCAPE = /^:(global|deep)$/;
/** These match the element itself against other selectors. */
const ALTERNATIVES = /^:(is|where|matches|-\w+-any)$/i;
/** No template writes these. */
const OUTSIDE = /^(:(root|host|host-context|scope)|::view-transition.*)$/i;
const FOREIGN = /^(::?v-(deep|global|slotted)|:slotted|::ng-deep|>>>|\/deep\/)$/;

function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [[]];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push([]);
    else if (node.type !== "comment") compounds.at(-1)?.push(node);
  }
  return compounds.filter((compound) => compound.length > 0);
}

/** Replaces `:global(x)` or `:deep(x)` by `before` and `x`. */
function unwrap(pseudo: Pseudo, before: string, startsCompound: boolean): void {
  pseudo.nodes.forEach(unwrapAll);
  const inner = pseudo.nodes.map((selector) => String(selector).trim());
  const [only = ""] = inner;
  // `.a:global(b)` must not become `.ab`.
  const isPlain = startsCompound || /^[.#:[][^\s>+~]*$/.test(only);
  const text = inner.length === 1 && isPlain ? only : `:is(${inner.join(", ")})`;
  const { spaces } = pseudo;
  const value = spaces.before + before + text + spaces.after;
  pseudo.replaceWith(selectorParser().string({ value }));
}

function unwrapAll(selector: Selector): void {
  for (const node of selector.nodes.slice()) {
    const startsCompound = (node.prev()?.type ?? "combinator") === "combinator";
    if (node.type !== "pseudo") continue;
    if (ESCAPE.test(node.value)) unwrap(node, "", startsCompound);
    else node.nodes.forEach(unwrapAll);
  }
}

function reachesOut(pseudo: Pseudo): boolean {
  let found = false;
  pseudo.walk((node) => {
    found ||= node.type === "nesting" || isPseudo(node, /^:(global|deep|root|host)$/);
  });
  return found;
}

export class SelectorScoper {
  constructor(private readonly scoping: Scoping) {}

  /** Changes `selector` in place. `outer` is the reach of the rule that it is nested in. */
  scope(selector: Selector, outer: Reach | undefined): Reach {
    selector.walk((node) => this.check(node));
    const reach = { isDeep: false, isCounted: false, isOwn: false, ...outer };
    this.scopeCompounds(selector, reach, { isRequired: true, skipsSubject: false });
    // That leaves each `:global()`, and any `:deep()` after the first.
    unwrapAll(selector);
    return reach;
  }

  private check(node: Node): void {
    if (FOREIGN.test(node.value ?? "") && node.type !== "attribute") {
      this.scoping.fail(node, `\`${node.value}\` is not known here, but \`:deep(…)\` is`);
    }
    if (isPseudo(node, ESCAPE) && !String(node.first ?? "").trim()) {
      this.scoping.fail(node, `\`${node.value}\` needs a selector, as in \`${node.value}(.a)\``);
    }
  }

  private mark(reach: Reach, mayCount: boolean): string {
    const counts = mayCount && !reach.isCounted;
    reach.isCounted ||= counts;
    return counts ? `.${this.scoping.scope}` : `:where(.${this.scoping.scope})`;
  }

  /** With `skipsSubject`, the last compound is an element that has been dealt with, as in `a:is(.b)`. */
  private scopeCompounds(
    selector: Selector,
    reach: Reach,
    { isRequired, skipsSubject }: { isRequired: boolean; skipsSubject: boolean },
  ): void {
    const compounds = compoundsOf(selector);
    const parentIsOwn = reach.isOwn;
    for (const [index, whole] of compounds.entries()) {
      if (reach.isDeep) return;
      const at = whole.findIndex((node) => isPseudo(node, DEEP));
      const compound = at < 0 ? whole : whole.slice(0, at);
      const isSubject = at < 0 && index === compounds.length - 1;
      const deep = whole[at];
      let before = " ";
      if (compound.length > 0) {
        const isOwn = this.scopeCompound(compound, reach, skipsSubject && isSubject, isRequired);
        reach.isOwn = isOwn || (parentIsOwn && compound.some(({ type }) => type === "nesting"));
        if (isRequired && reach.isOwn) this.scoping.require(compound);
      } else if (reach.isOwn) before = "";
      else before = `${this.mark(reach, isRequired)} `;
      if (isPseudo(deep, DEEP)) {
        unwrap(deep, before, true);
        Object.assign(reach, { isDeep: true, isOwn: false });
      }
    }
  }

  /** Tells whether the compound has got the scope. */
  private scopeCompound(
    compound: Compound,
    reach: Reach,
    isDone: boolean,
    mayCount: boolean,
  ): boolean {
    const [first] = compound;
    // In `:is(:global(.a), .b)`, each alternative says for itself whether it is scoped.
    const delegates = isPseudo(first, ALTERNATIVES) && reachesOut(first) && !isDone;
    const isOutside =
      isPseudo(first, GLOBAL) ||
      compound.some((node) => node.type === "nesting" || isPseudo(node, OUTSIDE));
    for (const node of compound) {
      if (node.type !== "pseudo") continue;
      const isSameElement = ALTERNATIVES.test(node.value) || /^:not$/i.test(node.value);
      if (!isSameElement && !/^:has$/i.test(node.value)) continue;
      const skipsSubject = isSameElement && !(delegates && node === first);
      // In `a:has(:deep(b))`, the `a` is the element that `:deep()` starts from.
      const start = { ...reach, isOwn: !isOutside && !delegates };
      for (const inner of node.nodes) {
        this.scopeCompounds(inner, { ...start }, { isRequired: false, skipsSubject });
      }
    }
    if (isDone || isOutside || delegates) return false;
    // A class must come before a pseudo-element.
    const mark = this.mark(reach, mayCount);
    const pseudo = compound.find((node) => node.type === "pseudo");
    const last = compound.at(-1);
    const added = selectorParser().string({ value: mark });
    if (pseudo) {
      added.spaces.before = pseudo.spaces.before;
      pseudo.spaces.before = "";
      pseudo.parent?.insertBefore(pseudo, added);
    } else if (last) {
      added.spaces.after = last.spaces.after;
      last.spaces.after = "";
      last.parent?.insertAfter(last, added);
    }
    return true;
  }
}

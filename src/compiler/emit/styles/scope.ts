// Ties a parsed style sheet to one component.
import type { AtRule, Container, Root, Rule } from "postcss";
import type { Root as SelectorList } from "postcss-selector-parser";
import { KEYFRAMES, scopeKeyframes } from "./keyframes.js";
import { postcss, selectorParser } from "./postcss.js";
import { SelectorScoper, type Compound, type Reach } from "./selector.js";

/** What scoping needs to know of a sheet. It is plain data. */
export interface SheetScope {
  /** The class of the component's elements. */
  readonly scope: string;
  /** The keyframes that any of the component's sheets defines. */
  readonly keyframes: readonly string[];
  /** The `media` attribute of the `style` tag. */
  readonly media?: string | undefined;
}

/** Learns of a compound that must match one of the component's elements, and of its rule. */
export type Requirement = (compound: Compound, rule: Rule | AtRule) => void;

/** A parenthesis of `@scope (.a) to (.b)`, with up to two more levels inside it. */
const BOUNDARY = /\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/g;

class SheetScoper {
  constructor(
    private readonly scope: string,
    private readonly require: Requirement | undefined,
  ) {}

  children(container: Container, outer: Reach | undefined): void {
    for (const node of container.nodes ?? []) {
      if (node.type === "rule") {
        // With its comments, so that an index in it is one in the source.
        const { text, reach } = this.list(node.raws.selector?.raw ?? node.selector, node, outer);
        node.selector = text;
        this.children(node, reach);
      } else if (node.type === "atrule" && !KEYFRAMES.test(node.name)) {
        if (node.name.toLowerCase() === "scope") this.boundaries(node, outer);
        this.children(node, outer);
      }
    }
  }

  private boundaries(rule: AtRule, outer: Reach | undefined): void {
    const scoped = (_: string, list: string): string => `(${this.list(list, rule, outer).text})`;
    rule.params = rule.params.replace(BOUNDARY, scoped);
  }

  private list(text: string, rule: Rule | AtRule, outer?: Reach): { text: string; reach: Reach } {
    const scoper = new SelectorScoper({
      scope: this.scope,
      require: (compound) => this.require?.(compound, rule),
      fail(node, reason) {
        throw rule.error(reason, rule.type === "rule" ? { index: node.sourceIndex } : {});
      },
    });
    const list = parseSelectors(text, rule);
    const reaches = list.nodes.map((selector) => scoper.scope(selector, outer));
    const all = (fact: keyof Reach): boolean => reaches.every((reach) => reach[fact]);
    const reach = { isDeep: all("isDeep"), isCounted: all("isCounted"), isOwn: all("isOwn") };
    return { text: String(list), reach };
  }
}

function parseSelectors(text: string, rule: Rule | AtRule): SelectorList {
  let list: SelectorList | undefined;
  try {
    list = selectorParser()().astSync(text);
  } catch {
    // The parser's own words, such as "Expected a pseudo-class", are about its tokens.
  }
  const isWhole = list?.nodes.every(({ last }) => last && last.type !== "combinator");
  if (list && isWhole && !/,\s*$/.test(text)) return list;
  if (text.startsWith("//")) throw rule.error("A comment in CSS is `/* … */`, and not `//`");
  throw rule.error(`\`${text.replace(/\s+/g, " ")}\` is not a selector`, { index: 0 });
}

/** These may only stand at the top of a sheet. */
const isHeader = (node: Root["nodes"][number]): boolean =>
  node.type === "atrule" && /^(charset|import|namespace)$/i.test(node.name);

/** Changes `root` in place. A fault is thrown as PostCSS's `CssSyntaxError`. */
export function scopeRoot(root: Root, sheet: SheetScope, require?: Requirement): void {
  new SheetScoper(sheet.scope, require).children(root, undefined);
  scopeKeyframes(root, sheet.scope, sheet.keyframes);
  if (sheet.media === undefined) return;
  const media = postcss().atRule({ name: "media", params: sheet.media });
  root.append(media.append(root.nodes.filter((node) => !isHeader(node))));
}

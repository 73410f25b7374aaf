// Makes redraws skip what has not changed. In a loop, that is any subtree whose values are the same
// as in the last draw. Elsewhere it is static subtrees only, which keeps most of a view as written.
import { childListsOf, isKey, isStatic, list, rootsOf } from "../lower/nodes.js";
import type { Element, List, Loop, Memo, Mixin, Node, View } from "../lower/tree.js";
import { findInspected } from "./inspected.js";
import { moveIntoSelector } from "./selector.js";

/**
 * How often a node is drawn. `whole` is a repeated subtree that must be skippable, whatever its size,
 * for what is around it to be.
 */
type Position = "once" | "repeated" | "whole";

/** The fewest elements that are worth skipping. That costs about as much as diffing one. */
const SMALLEST: Record<Position, number> = { once: 3, repeated: 2, whole: 1 };

/** The elements that a subtree always has. It is `-Infinity` if one needs a diff on every draw. */
function countElements(node: Node): number {
  const sum = (nodes: Node[]): number => nodes.reduce((all, one) => all + countElements(one), 0);
  switch (node.type) {
    case "Component":
      return -Infinity;
    case "Element":
      return node.isLive ? -Infinity : 1 + sum(node.children);
    case "List":
      return sum(node.children);
    case "Script":
      return sum(node.runs.flatMap(({ position, nodes }) => (position === "top" ? nodes : [])));
    default:
      return 0;
  }
}

/** What a row's function may return as the whole row. */
function rowRootsOf({ children, key }: Loop): Node[] {
  const outcomes = (node: Node): Node[] =>
    node.type === "If" ? childListsOf(node).flat().flatMap(outcomes) : [node];
  const [root, other] = rootsOf(children) ?? [];
  if (!root || other || key) return [];
  // A statement after the root could return it as one of a list.
  const [script] = children.filter((node) => node.type === "Script");
  return script && script.statements.at(-1) !== script.runs.at(-1) ? [] : outcomes(root);
}

class Optimizer {
  private readonly inspected: ReadonlySet<Node>;
  private readonly rowRoots = new Set<Node>();
  /** The names of the mixins that are called in a loop. `undefined` stands for a dynamic call. */
  private readonly repeatedMixins = new Set<string | undefined>();
  /** Mixins come last, and in the order of their first calls, so it is known which ones repeat. */
  private readonly mixins: Mixin[];

  constructor(private readonly view: View) {
    this.inspected = findInspected(view);
    this.mixins = [...view.mixins.values()];
  }

  run(): void {
    this.visitAll(this.view.children, "once");
    for (const { family, children } of this.mixins) {
      const repeats = this.repeatedMixins.has(family.name) || this.repeatedMixins.has(undefined);
      this.visitAll(children, repeats ? "whole" : "once");
    }
  }

  private visitAll(nodes: Node[], position: Position): void {
    for (const [index, node] of nodes.entries()) nodes[index] = this.visit(node, position);
  }

  private visit(node: Node, position: Position): Node {
    switch (node.type) {
      case "Element":
        return this.element(node, position);
      case "Loop":
        if (node.isShort) break;
        return this.loop(node, position);
      case "Script":
        for (const run of node.runs) {
          const isApart =
            run.position === "repeated" || (run.position === "nested" && position !== "once");
          this.visitAll(run.nodes, isApart ? "whole" : position);
        }
        return node;
      case "Definition":
        this.mixins.push(...node.mixins);
        return node;
      case "Call":
        if (position !== "once") this.repeatedMixins.add(node.family?.name);
    }
    for (const children of childListsOf(node)) this.visitAll(children, position);
    return node;
  }

  private loop(node: Loop, position: Position): Loop {
    const maySkip = !this.inspected.has(node);
    for (const root of maySkip ? rowRootsOf(node) : []) this.rowRoots.add(root);
    this.visitAll(node.children, "whole");
    this.visitAll(node.otherwise ?? [], position);
    const mayBeMemo = ({ type }: Node): boolean => /^(Memo|Call|Loop|Value)$/.test(type);
    const roots = rowRootsOf(node);
    const isOpaque =
      node.key !== undefined || (roots.length === 0 && rootsOf(node.children)?.length === 1);
    node.skipsRows = maySkip && (isOpaque || roots.some(mayBeMemo));
    return node;
  }

  private element(node: Element, position: Position): Node {
    const isSkippable = !this.inspected.has(node) && (position !== "once" || isStatic(node));
    if (isSkippable && countElements(node) >= SMALLEST[position]) return this.memo(node);
    if (position === "once") node.children = this.joinStaticRuns(node.children);
    this.visitAll(node.children, position === "once" ? "once" : "repeated");
    return moveIntoSelector(node);
  }

  private memo(root: Element | List): Memo {
    // The root's key belongs to the vnode that stands for it.
    const attrs = root.type === "Element" && root.attrs.steps.length === 0 ? root.attrs : undefined;
    const key = attrs && isKey(attrs.members[0]) ? attrs.members.shift()?.value : undefined;
    this.inBuilder(root);
    return { type: "Memo", root, key, isRow: this.rowRoots.has(root) };
  }

  /** What the builder makes itself stays as it is. All else becomes one of its values. */
  private inBuilder(node: Node): Node {
    const enter = (nodes: Node[]): void => {
      for (const [index, child] of nodes.entries()) nodes[index] = this.inBuilder(child);
    };
    if (node.type === "If") {
      node.isStatic = node.branches.length === 1 && childListsOf(node).flat().every(isStatic);
    }
    if (node.type === "Script") {
      for (const { position, nodes } of node.runs) {
        if (position === "top") enter(nodes);
        else this.visitAll(nodes, "whole");
      }
      return node;
    }
    if (!isBuiltInPlace(node)) return this.visit(node, "whole");
    childListsOf(node).forEach(enter);
    return node.type === "Element" ? moveIntoSelector(node) : node;
  }

  /** Static siblings are skipped as one. */
  private joinStaticRuns(children: Node[]): Node[] {
    const joined: Node[] = [];
    let run: Node[] = [];
    const endRun = (): void => {
      const whole = list(run);
      if (run.length > 1 && countElements(whole) >= SMALLEST.once) joined.push(this.memo(whole));
      else for (const child of run) joined.push(child);
      run = [];
    };
    for (const child of children) {
      for (const part of child.type === "Script" ? child.runs : []) {
        if (part.position === "top") part.nodes = this.joinStaticRuns(part.nodes);
      }
      if (isStatic(child)) run.push(child);
      else {
        endRun();
        joined.push(child);
      }
    }
    endRun();
    return joined;
  }
}

/** Under a `Memo`, whether the builder makes this node itself, and does not get it as a value. */
export const isBuiltInPlace = (node: Node): boolean =>
  node.type === "Element" ||
  node.type === "Text" ||
  (node.type === "List" && !node.offset) ||
  (node.type === "If" && node.isStatic === true) ||
  (node.type === "Wrapper" && /^(trust|trustRows)$/.test(node.wrap));

/** Changes the view in place. */
export const optimize = (view: View): void => new Optimizer(view).run();

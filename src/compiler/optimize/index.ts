// Makes redraws skip what has not changed: a loop's row or a whole view whose values are the same as
// in the last draw, and elsewhere static subtrees.
import { contains } from "../js/walk.js";
import { childListsOf, isExit, isKey, isStatic, list, rootsOf } from "../lower/nodes.js";
import type {
  Component,
  Element,
  List,
  Loop,
  Memo,
  Mixin,
  Node,
  Value,
  View,
} from "../lower/tree.js";
import { isChildRow } from "./child-rows.js";
import { isBuiltInPlace, sizeOf } from "./parts.js";
import { plainRowOf } from "./plain-rows.js";

/**
 * How often a node is drawn. `whole` is a repeated subtree that must be skippable, whatever its size,
 * for what is around it to be.
 */
type Position = "once" | "repeated" | "whole";

/** The fewest elements that are worth skipping. That costs about as much as diffing one. */
const SMALLEST: Record<Position, number> = { once: 3, repeated: 2, whole: 1 };

/** The same for a whole view. A smaller one is not worth the size of the helpers. */
const SMALLEST_VIEW = 2;

/** And for a static part of such a view, which may be a row, and pays for the part when it is created. */
const SMALLEST_IN_VIEW = 5;

const rowRootsOf = ({ children, key }: Loop): Node[] => (key ? [] : soleRootsOf(children));

/** What a function with these children may return as its whole result. */
function soleRootsOf(children: Node[]): Node[] {
  const outcomes = (node: Node): Node[] =>
    node.type === "If" ? childListsOf(node).flat().flatMap(outcomes) : [node];
  const [root, other] = rootsOf(children) ?? [];
  if (!root || other) return [];
  // A statement after the root could return it as one of a list.
  const [script] = children.filter((node) => node.type === "Script");
  return script && script.statements.at(-1) !== script.runs.at(-1) ? [] : outcomes(root);
}

const mayExit = (node: Node): boolean =>
  node.type === "Script" && node.statements.some((statement) => contains(statement, isExit));

/** Whether each turn of the loop draws its root. */
const isAlways = ({ children, filter }: Loop): boolean =>
  !filter && !children.some(mayExit) && rootsOf(children)?.[0]?.type !== "If";

class Optimizer {
  private readonly roles = new Map<Node, Memo["role"]>();
  private readonly yields: Value[] = [];
  /** The nodes that are values of the builder of a whole view. */
  private readonly inViewBuilder = new Set<Node>();
  /** The names of the mixins that are called in a loop. `undefined` stands for a dynamic call. */
  private readonly repeatedMixins = new Set<string | undefined>();
  /** Mixins come last, and in the order of their first calls, so it is known which ones repeat. */
  private readonly mixins: Mixin[];

  constructor(
    private readonly view: View,
    private readonly inspected: ReadonlySet<Node>,
  ) {
    this.mixins = [...view.mixins.values()];
  }

  run(ownsHook: boolean): void {
    const { view } = this;
    // A view that is a control alone has nothing to skip, and must stay small.
    const isLive = (node: Node): boolean =>
      sizeOf(node) < 0 || (node.type === "Element" && node.isLive);
    view.isComparable = !ownsHook && !view.children.some(isLive);
    for (const root of view.isComparable ? soleRootsOf(view.children) : []) {
      if (sizeOf(root) >= SMALLEST_VIEW) this.roles.set(root, "view");
    }
    this.visitAll(view.children, "once");
    for (const { family, children } of this.mixins) {
      const repeats = this.repeatedMixins.has(family.name) || this.repeatedMixins.has(undefined);
      this.visitAll(children, repeats ? "whole" : "once");
    }
    const [only, other] = this.yields;
    if (only && !other && this.inViewBuilder.has(only)) only.isSoleYield = true;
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
      case "Value":
        if (node.placed?.helper === "place") this.yields.push(node);
        break;
      case "Component":
        node.isCompared = position !== "once";
        break;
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
    const written = maySkip ? rowRootsOf(node) : [];
    const [only] = written;
    if (only?.type === "Component" && written.length === 1 && isChildRow(only) && isAlways(node)) {
      return this.childLoop(node, only, position);
    }
    for (const root of written) this.roles.set(root, "row");
    this.visitAll(node.children, "whole");
    this.visitAll(node.otherwise ?? [], position);
    const mayBeMemo = ({ type }: Node): boolean => /^(Memo|Call|Loop|Value|Component)$/.test(type);
    const roots = rowRootsOf(node);
    const isOpaque =
      node.key !== undefined || (roots.length === 0 && rootsOf(node.children)?.length === 1);
    if (maySkip && (isOpaque || roots.some(mayBeMemo))) node.skipsRows = "eachMemo";
    node.plainRow = plainRowOf(node);
    return node;
  }

  private childLoop(node: Loop, row: Component, position: Position): Loop {
    const children = list(row.children);
    this.roles.set(children, "children");
    if (row.children.length > 0) row.children = [this.memo(children)];
    row.call = "child";
    this.visitAll(node.otherwise ?? [], position);
    node.skipsRows = "eachChild";
    return node;
  }

  private element(node: Element, position: Position): Node {
    if (this.roles.get(node) === "view") return this.memo(node);
    const isSkippable = !this.inspected.has(node) && (position !== "once" || isStatic(node));
    if (isSkippable && sizeOf(node) >= SMALLEST[position]) return this.memo(node);
    if (position === "once") node.children = this.joinStaticRuns(node.children);
    this.visitAll(node.children, position === "once" ? "once" : "repeated");
    return node;
  }

  private memo(root: Element | List): Memo {
    const role = this.roles.get(root) ?? "part";
    // The root's key belongs to the vnode that stands for it.
    const hasOwnVnode = role !== "view" && root.type === "Element" && root.attrs.steps.length === 0;
    const members = hasOwnVnode ? root.attrs.members : [];
    const key = isKey(members[0]) ? members.shift()?.value : undefined;
    this.inBuilder(root, 0, role === "view" && !isStatic(root));
    return { type: "Memo", root, key, role };
  }

  /**
   * What the builder makes itself stays as it is. All else becomes one of its values. A view may be
   * large, so it still skips its static parts when it has changed. The builder keeps those at its top.
   */
  private inBuilder(node: Node, depth: number, skipsStatic: boolean): Node {
    const enter = (nodes: Node[]): void => {
      for (const [index, child] of nodes.entries()) {
        nodes[index] = this.inBuilder(
          child,
          depth + 1,
          skipsStatic && !(depth === 0 && isStatic(child)),
        );
      }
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
    if (skipsStatic) this.inViewBuilder.add(node);
    if (!isBuiltInPlace(node)) return this.visit(node, "whole");
    if (skipsStatic && depth > 0 && node.type === "Element") {
      if (isStatic(node) && sizeOf(node) >= SMALLEST_IN_VIEW) return this.memo(node);
    }
    childListsOf(node).forEach(enter);
    return node;
  }

  /** Static siblings are skipped as one. */
  private joinStaticRuns(children: Node[]): Node[] {
    const joined: Node[] = [];
    let run: Node[] = [];
    const endRun = (): void => {
      const whole = list(run);
      if (run.length > 1 && sizeOf(whole) >= SMALLEST.once) joined.push(this.memo(whole));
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

/** Changes the view in place. With `ownsHook`, the component's `onbeforeupdate` is not ours to set. */
export const optimize = (view: View, inspected: ReadonlySet<Node>, ownsHook: boolean): void =>
  new Optimizer(view, inspected).run(ownsHook);

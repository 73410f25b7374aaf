// Expands includes, layouts and filters, as pug-load, pug-filters and pug-linker do. Parsed files
// are shared, so each use of one works on a copy.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import type { Settings } from "../options.js";
import { failExpansion, failNesting, MAX_EXPANSION, MAX_NESTING } from "../parse/limits.js";
import { placeOf } from "../parse/pug-ast.js";
import type { Block, Filter, FilterUse, Located, Node, Reference, Text } from "../parse/pug-ast.js";
import { generated, open } from "../parse/snippets.js";
import type { Template } from "../parse/template.js";
import { Files } from "./files.js";
import { runFilter, type FilterInput } from "./filters.js";
import {
  checkBlocksUsed,
  declaredBlocks,
  extend,
  takeSetups,
  topLevel,
  unnameBlocks,
} from "./inherit.js";
import type { Declared } from "./inherit.js";
import { checkExpansion } from "./walk.js";
import { fillYields } from "./yield.js";

interface Linked {
  readonly root: Block;
  /** Only for a layout. */
  readonly declared: Declared;
  readonly hasLayout: boolean;
}

/** How the file at hand was reached. */
interface Use {
  readonly jade: boolean;
  readonly included: boolean;
}

class Linker {
  private readonly files: Files;
  /** A filter runs once, however often its file is included. */
  private readonly filtered = new Map<Node, Text>();
  private filteredSize = 0;
  private depth = 0;

  constructor(
    private readonly settings: Settings,
    private readonly report: Report,
  ) {
    this.files = new Files(settings, report);
  }

  run(template: Template): Block {
    this.files.readAll(template);
    return this.link(template, false, false).root;
  }

  private link(template: Template, included: boolean, isLayout: boolean): Linked {
    const { jade, root: source } = template;
    // Jade takes `extends` anywhere at the top level.
    const layout = jade ? source.nodes.findLast(({ type }) => type === "Extends") : source.nodes[0];
    if (layout?.type !== "Extends") {
      const root = this.copyBlock(source, { jade, included });
      if (isLayout) root.nodes = takeSetups(root).concat(root.nodes);
      return {
        root,
        declared: isLayout ? declaredBlocks(root, jade) : new Map(),
        hasLayout: false,
      };
    }
    const nodes = source.nodes.filter((node) => node !== layout);
    const child = this.copyBlock({ type: "Block", nodes }, { jade, included });
    const [blocks, mixins] = topLevel(child, jade, this.report);
    const setups = takeSetups(child);
    const own = isLayout ? declaredBlocks(child, false) : [];
    const { root, declared } = this.link(this.files.target(layout).template!, included, true);
    extend(declared, child);
    checkExpansion(root, placeOf(layout));
    checkBlocksUsed(blocks, root, jade, this.report);
    for (const [name, list] of own) declared.set(name, list);
    root.nodes = [...setups, ...mixins, ...root.nodes];
    return { root, declared, hasLayout: true };
  }

  private copyBlock({ nodes }: { type: string; nodes: Node[] }, use: Use): Block {
    return { type: "Block", nodes: nodes.map((node) => this.copy(node, use)) };
  }

  private copy(node: Node, use: Use): Node {
    if (node.type === "Block") return this.copyBlock(node, use);
    // Each file keeps to the limit, but a chain of them could still overflow the stack.
    if (++this.depth > MAX_NESTING * 3) failNesting(placeOf(node));
    const copy = this.copyLine(node, use);
    this.depth--;
    return copy;
  }

  private copyLine(node: Exclude<Node, Block>, use: Use): Node {
    switch (node.type) {
      case "Extends":
        return fail("extends-not-first", placeOf(node));
      case "Include":
        return this.include(node, this.copyBlock(node.block, use));
      case "RawInclude":
      case "Filter":
        return this.text(node, use);
      case "YieldBlock":
        return { ...node, included: use.included };
      case "NamedBlock":
        return { ...node, nodes: this.copyBlock(node, use).nodes };
    }
    let copy = node;
    if (node.type === "Conditional") {
      const branches = node.branches.map((branch) => ({
        ...branch,
        block: this.copyBlock(branch.block, use),
      }));
      copy = { ...node, branches };
    } else if ("block" in node && node.block?.nodes.length) {
      copy = { ...node, block: this.copyBlock(node.block, use) };
    }
    if ("alternate" in copy && copy.alternate) {
      copy = { ...copy, alternate: this.copyBlock(copy.alternate, use) };
    }
    return copy;
  }

  private include(reference: Reference, block: Block): Block {
    const { root, hasLayout } = this.link(this.files.target(reference).template!, true, false);
    // Its blocks belong to its own layout, so the including template cannot fill them.
    if (hasLayout) unnameBlocks(root);
    if (block.nodes.length > 0) {
      fillYields(root, block);
      checkExpansion(root, placeOf(reference));
    }
    return root;
  }

  private text(node: Filter | (Reference & { type: "RawInclude" }), { jade }: Use): Text {
    let text = this.filtered.get(node);
    if (!text) {
      text = node.type === "Filter" ? this.filterBlock(node, jade) : this.rawInclude(node, jade);
      this.filtered.set(node, text);
    }
    this.filteredSize += textOf(text).length;
    return this.filteredSize > MAX_EXPANSION ? failExpansion(placeOf(node)) : text;
  }

  private filterBlock(filter: Filter, jade: boolean): Text {
    const filters = [filter];
    for (
      let inner = filter.block.nodes[0];
      inner?.type === "Filter";
      inner = inner.block.nodes[0]
    ) {
      filters.push(inner);
    }
    const body = (filters.at(-1)!.block.nodes as Text[]).map(textOf).join("");
    return this.applyFilters(filters, { text: () => body, filename: filter.filename.path }, jade);
  }

  private rawInclude(node: Reference & { type: "RawInclude" }, jade: boolean): Text {
    const loaded = this.files.target(node);
    if (node.filters.length === 0) {
      const file = this.files.textOf(loaded);
      return textAt(node, open(file.text, { file, start: 0, end: file.text.length }));
    }
    const text = (): string => this.files.textOf(loaded).text;
    return this.applyFilters(
      node.filters,
      { text, filename: loaded.path, bytes: loaded.bytes },
      jade,
    );
  }

  /** The last filter runs first. */
  private applyFilters(filters: FilterUse[], input: FilterInput, jade: boolean): Text {
    const context = { settings: this.settings, report: this.report, jade };
    for (const filter of filters.toReversed()) {
      const result = runFilter(filter, input, context);
      input = { text: () => result, filename: input.filename };
    }
    return textAt(filters[0]!, generated(input.text(), placeOf(filters[0]!)));
  }
}

const textOf = ({ val }: Text): string => (typeof val === "string" ? val : val.text);

const textAt = ({ filename, column }: Located, val: Text["val"]): Text => ({
  type: "Text",
  val,
  filename,
  column,
});

export const link = (template: Template, settings: Settings, report: Report): Block =>
  template.needsLinking ? new Linker(settings, report).run(template) : template.root;

// Expands includes, layouts and filters, as pug-load, pug-filters and pug-linker do. Parsed files
// are shared, so each use of one works on a copy. What cannot be read or filtered is left empty.
import type { Report } from "../../diagnostics/report.js";
import type { Snippet } from "../../diagnostics/span.js";
import type { Settings } from "../options.js";
import { failExpansion, failNesting, MAX_EXPANSION, MAX_NESTING } from "../parse/limits.js";
import { generated } from "../parse/snippets.js";
import type { Template } from "../parse/template.js";
import type { FileNode, FileReference, Filter, PugNode } from "../parse/tree.js";
import { Files } from "./files.js";
import { runFilter, type FilterInput } from "./filters.js";
import {
  checkBlocksUsed,
  declaredBlocks,
  extend,
  takeSetups,
  takeStyles,
  topLevel,
  unnameBlocks,
  type Declared,
} from "./inherit.js";
import { checkExpansion, flatten, group, mapChildren, type Group, type Part } from "./walk.js";
import { fillYields } from "./yield.js";

interface Linked {
  readonly root: Group;
  /** Only for a layout. */
  readonly declared: Declared;
  readonly hasLayout: boolean;
}

/** How the file at hand was reached. */
interface Use {
  readonly jade: boolean;
  readonly included: boolean;
}

type TextSource = Filter | (FileReference & { type: "RawInclude" });

class Linker {
  private readonly files: Files;
  /** A filter runs once, however often its file is included. */
  private readonly texts = new Map<TextSource, Snippet | undefined>();
  /** The scoped styles of every file, wherever it is included. A file's own follow those of its layout and its includes. */
  private readonly styles: Part[] = [];
  private textSize = 0;
  private depth = 0;

  constructor(
    private readonly settings: Settings,
    private readonly report: Report,
  ) {
    this.files = new Files(settings, report);
  }

  run(template: Template): PugNode[] {
    this.files.readAll(template);
    const { root } = this.link(template, false, false);
    return flatten(group([root, ...this.styles]));
  }

  private link({ jade, nodes }: Template, included: boolean, isLayout: boolean): Linked {
    // Jade takes `extends` anywhere at the top level.
    const first = jade ? nodes.findLast(({ type }) => type === "Extends") : nodes[0];
    const line = first?.type === "Extends" ? first : undefined;
    const child = this.copyAll(
      nodes.filter((node) => node !== line),
      { jade, included },
    );
    const layout = line && this.files.target(line)?.template;
    const styles = takeStyles(child);
    if (!layout) {
      this.styles.push(...styles);
      if (isLayout || line) child.nodes = takeSetups(child).concat(child.nodes);
      const declared = isLayout ? declaredBlocks(child, jade) : new Map();
      return { root: child, declared, hasLayout: false };
    }
    const [blocks, mixins] = topLevel(child, jade, this.report);
    const setups = takeSetups(child);
    const own = isLayout ? declaredBlocks(child, false) : [];
    const { root, declared } = this.link(layout, included, true);
    this.styles.push(...styles);
    extend(declared, child);
    checkExpansion(root, line.span);
    checkBlocksUsed(blocks, root, jade, this.report);
    for (const [name, list] of own) declared.set(name, list);
    root.nodes = [...setups, ...mixins, ...root.nodes];
    return { root, declared, hasLayout: true };
  }

  private copyAll(nodes: readonly FileNode[], use: Use): Group {
    // Each file keeps to the limit, but a chain of them could still overflow the stack.
    if (++this.depth > MAX_NESTING * 3 && nodes[0]) failNesting(nodes[0].span);
    const copies = nodes.map((node) => this.copy(node, use)).filter((copy) => copy !== undefined);
    this.depth--;
    return group(copies);
  }

  private copy(node: FileNode, use: Use): Part | undefined {
    switch (node.type) {
      case "Extends":
        this.report.error("extends-not-first", node.span);
        this.report.incomplete = true;
        return undefined;
      case "Include":
        return this.include(node, this.copyAll(node.children, use));
      case "RawInclude":
      case "Filter":
        return this.text(node, use);
      case "Yield":
        return use.included ? { type: "IncludedYield", span: node.span } : node;
      case "NamedBlock": {
        const { children, ...block } = node;
        return { ...block, nodes: this.copyAll(children, use).nodes };
      }
      default:
        return mapChildren(node, (children) => this.copyAll(children, use));
    }
  }

  private include(reference: FileReference, block: Group): Group {
    const template = this.files.target(reference)?.template;
    if (!template) return block;
    const { root, hasLayout } = this.link(template, true, false);
    // Its blocks belong to its own layout, so the including template cannot fill them.
    if (hasLayout) unnameBlocks(root);
    if (block.nodes.length > 0) {
      fillYields(root, block);
      checkExpansion(root, reference.span);
    }
    return root;
  }

  private text(node: TextSource, { jade }: Use): Part | undefined {
    if (!this.texts.has(node)) {
      this.texts.set(
        node,
        this.report.recover(() => this.textOf(node, jade)),
      );
    }
    const text = this.texts.get(node);
    if (!text) this.report.incomplete = true;
    this.textSize += text?.text.length ?? 0;
    if (this.textSize > MAX_EXPANSION) failExpansion(node.span);
    return text?.text ? { type: "Text", ...text } : undefined;
  }

  private textOf(node: TextSource, jade: boolean): Snippet | undefined {
    let input: FilterInput;
    if (node.type === "Filter") input = { text: () => node.body, filename: node.span.file.path };
    else {
      const loaded = this.files.target(node);
      if (!loaded) return undefined;
      if (node.filters.length === 0) return this.files.textOf(loaded);
      const text = (): string => this.files.textOf(loaded).text;
      input = { text, filename: loaded.path, bytes: loaded.bytes };
    }
    const context = { settings: this.settings, report: this.report, jade };
    // The last filter runs first.
    for (const filter of node.filters.toReversed()) {
      const result = runFilter(filter, input, context);
      input = { text: () => result, filename: input.filename };
    }
    return generated(input.text(), (node.filters[0] ?? node).span);
  }
}

/** A template with nothing to expand is its own linked tree, which saves a copy. */
const isLinked = (template: Template): template is Template & { nodes: readonly PugNode[] } =>
  !template.needsLinking;

export const link = (template: Template, settings: Settings, report: Report): readonly PugNode[] =>
  isLinked(template) ? template.nodes : new Linker(settings, report).run(template);

// A mixin that is defined once, at the top, becomes a plain function. Pug keeps all mixins in a
// table that changes during the draw, and the others need that too.
import { fail } from "../../diagnostics/diagnostic.js";
import { closest } from "../../diagnostics/suggest.js";
import * as b from "../js/build.js";
import type * as pug from "../parse/tree.js";
import { analyzeAttributes } from "./attributes.js";
import { blocksOf } from "./blocks.js";
import { analyzeChildren } from "./children.js";
import { declaring, expression, takeAll, type Context } from "./context.js";
import { warnOfDirectives } from "./directives/index.js";
import { asString } from "./html/source.js";
import { holdsBlock, isMarkupMode } from "./html/strings.js";
import type { Call, Definition, Mixin, MixinFamily, Mode, Source } from "./tree.js";

interface Entry {
  readonly family: MixinFamily;
  /** The one definition, where it can be a plain function. */
  only: pug.Mixin | undefined;
  readonly definitions: pug.Mixin[];
  /** Its markup means something else in an `svg` or a `script`, so each mode has its own. */
  readonly variants: Map<Mode, Mixin>;
  /** Where it is not a plain function: the modes that it is called in, and where it is defined. */
  readonly modes: Set<Mode>;
  readonly sites: { readonly node: pug.Mixin; readonly mixins: Mixin[] }[];
}

/** What follows a mixin's name in the table. It shows in the error for a missing one. */
const SUFFIXES: Record<Mode, string> = {
  html: "",
  svg: " (in SVG)",
  raw: " (in a script)",
  rcdata: " (in a text)",
  source: " (in a string)",
};

export class Mixins {
  private readonly entries = new Map<string, Entry>();
  private readonly functions: Mixin[] = [];
  /** The modes in which a mixin is called by a name that only the draw knows. */
  readonly dynamicModes = new Set<Mode>();
  private readonly waiting: (() => void)[] = [];
  private isPastCalls = false;

  constructor(nodes: readonly pug.PugNode[]) {
    this.collect(nodes, false);
  }

  private collect(nodes: readonly pug.PugNode[], nested: boolean): void {
    for (const node of nodes) {
      if (node.type === "Text" || node.type === "Output") continue;
      if (node.type === "Mixin") this.note(node, nested);
      for (const block of blocksOf(node)) this.collect(block, nested || node.type !== "Tag");
    }
  }

  private note(node: pug.Mixin, nested: boolean): void {
    const entry = this.entries.get(node.name);
    if (!entry) {
      const family = { name: node.name, takesContext: false };
      const only = nested ? undefined : node;
      const lists = { definitions: [node], variants: new Map(), modes: new Set<Mode>(), sites: [] };
      this.entries.set(node.name, { family, only, ...lists });
      return;
    }
    // A file of mixins may be included twice.
    const { file, start: offset } = entry.only?.span ?? {};
    const isSame = file?.path === node.span.file.path && offset === node.span.start;
    if (nested || !isSame) entry.only = undefined;
    if (!entry.only) entry.definitions.push(node);
  }

  /** The definitions that a call may reach, or with no call, all of them. */
  definitionsOf(call?: pug.Call): readonly pug.Mixin[] {
    if (typeof call?.name === "string") return this.entries.get(call.name)?.definitions ?? [];
    return [...this.entries.values()].flatMap(({ definitions }) => definitions);
  }

  private create(node: pug.Mixin, family: MixinFamily, outer: Context, mode: Mode): Mixin {
    const context = { analysis: outer.analysis, mode, conditional: true, inMixin: true };
    const parameters = declaring(takeAll(node.parameters), context);
    const key = family.name + SUFFIXES[mode];
    const mixin: Mixin = {
      family,
      key,
      parameters,
      children: [],
      span: node.span,
      nameSpan: node.nameSpan,
      isUncalled: this.isPastCalls,
    };
    // Bodies wait their turn, so that a long chain of calls does not deepen the stack.
    this.waiting.push(() => {
      mixin.children =
        outer.analysis.report.recover(() => analyzeChildren(node.children, context)) ?? [];
    });
    return mixin;
  }

  /** Has the mixin analysed for a mode. Returns its function, if it is a plain one. */
  private variant(entry: Entry, mode: Mode, context: Context): Mixin | undefined {
    const { only, family, variants, modes, sites } = entry;
    if (!modes.has(mode)) {
      modes.add(mode);
      for (const { node, mixins } of sites) mixins.push(this.create(node, family, context, mode));
      const mixin = only && this.create(only, family, context, mode);
      if (mixin) variants.set(mode, mixin);
      if (mixin) this.functions.push(mixin);
    }
    return variants.get(mode);
  }

  define(node: pug.Mixin, context: Context): Definition | undefined {
    const entry = this.entries.get(node.name);
    if (!entry || entry.only) return undefined;
    const mixins = [...entry.modes].map((mode) => this.create(node, entry.family, context, mode));
    entry.sites.push({ node, mixins });
    return { type: "Definition", mixins, span: node.span };
  }

  find(name: string, call: pug.Call, context: Context): Pick<Call, "callee" | "family"> {
    const entry = this.entries.get(name);
    if (!entry) {
      const guess = closest(name, this.entries.keys());
      const values = { name, hint: guess ? `Did you mean \`+${guess}\`? ` : "" };
      // Pug minds only once the call is reached, and themes rely on that.
      const { report } = context.analysis;
      if (context.conditional) report.warn("unknown-mixin-in-branch", call.span, values);
      else report.error("unknown-mixin", call.span, values);
    }
    const { mode } = context;
    const callee = (entry && this.variant(entry, mode, context)) ?? b.string(name + SUFFIXES[mode]);
    return { callee, family: entry?.family };
  }

  /** Analyses the bodies of the mixins that are called. */
  finish(context: Context): { functions: Mixin[]; named: Mixin[] } {
    const named = new Set<Mixin>();
    // A body may make a dynamic call in a new mode, which has every mixin analysed for that mode.
    do {
      for (const analyzeBody of this.waiting) analyzeBody();
      this.waiting.length = 0;
      for (const mode of this.dynamicModes) {
        for (const entry of this.entries.values()) {
          const mixin = this.variant(entry, mode, context);
          if (mixin) named.add(mixin);
          entry.family.takesContext = true;
        }
      }
    } while (this.waiting.length > 0);
    return { functions: this.functions, named: [...named] };
  }

  /** Analyses the mixins that nothing calls too, so that an editor can help to write them. */
  addUncalled(context: Context): void {
    this.finish(context);
    this.isPastCalls = true;
    for (const entry of this.entries.values()) {
      if (entry.modes.size === 0) this.variant(entry, "html", context);
    }
  }
}

function findTarget(node: pug.Call, context: Context): Pick<Call, "callee" | "family"> {
  const { analysis, mode } = context;
  if (typeof node.name === "string") return analysis.mixins.find(node.name, node, context);
  analysis.facts.hasDynamicCalls = true;
  analysis.mixins.dynamicModes.add(mode);
  const name = expression(node.name);
  return { callee: mode === "html" ? name : b.template([name, SUFFIXES[mode]]) };
}

const holdsTags = (nodes: readonly pug.PugNode[]): boolean =>
  nodes.some((node) => node.type === "Tag" || blocksOf(node).some(holdsTags));

export function analyzeCall(node: pug.Call, context: Context): Call | Source {
  const { strings, report } = context.analysis;
  const { children: block, span } = node;
  // The block is read as what it will be where the mixin places it: elements, or text.
  const modes = block ? [...strings.modesOfBlock(node, context.mode)] : [];
  const [textMode, otherTextMode] = modes.filter((mode) => !isMarkupMode(mode));
  const isMixed = textMode && (otherTextMode || modes.some(isMarkupMode));
  if (isMixed && isMarkupMode(context.mode)) {
    // No one reading suits every place, but in a string they are all source.
    const active = strings.activeIn([node]);
    const losesTags = typeof node.name === "string" && holdsTags(block ?? []);
    if (modes.includes("source") || (losesTags && !active && !holdsBlock([node]))) {
      report.warn("conditional-html", span, { tag: "…" });
      return asString([node], span, context);
    }
    if (losesTags) fail("mixin-in-raw-text", span);
  }
  const target = findTarget(node, context);
  const args = takeAll(node.args);
  const mode = textMode && !isMixed ? textMode : context.mode;
  const inner = { ...context, mode, ancestors: undefined, conditional: true };
  const children = block && analyzeChildren(block, inner);
  const own = analyzeAttributes(node, context);
  warnOfDirectives(own.attributes, context);
  return { type: "Call", nameSpan: node.nameSpan, ...target, args, ...own, children };
}

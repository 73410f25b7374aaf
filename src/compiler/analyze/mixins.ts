// A mixin that is defined once, at the top, becomes a plain function. Pug keeps all mixins in a
// table that changes during the draw, and the others need that too.
import { fail } from "../../diagnostics/diagnostic.js";
import { closest } from "../../diagnostics/suggest.js";
import * as b from "../js/build.js";
import type * as pug from "../parse/tree.js";
import { analyzeAttributes } from "./attributes.js";
import { blocksOf } from "./blocks.js";
import { analyzeChildren } from "./children.js";
import { expression, takeAll, type Context } from "./context.js";
import { warnOfDirectives } from "./directives/index.js";
import type { Call, Definition, Mixin, MixinFamily, Mode } from "./tree.js";

interface Entry {
  readonly family: MixinFamily;
  /** The one definition, where it can be a plain function. */
  only: pug.Mixin | undefined;
  /** Its markup means something else in an `svg` or a `script`, so each mode has its own. */
  readonly variants: Map<Mode, Mixin>;
}

export class Mixins {
  private readonly entries = new Map<string, Entry>();
  private readonly functions: Mixin[] = [];
  private readonly waiting: (() => void)[] = [];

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
      this.entries.set(node.name, { family, only: nested ? undefined : node, variants: new Map() });
      return;
    }
    // A file of mixins may be included twice.
    const { file, start: offset } = entry.only?.span ?? {};
    const isSame = file?.path === node.span.file.path && offset === node.span.start;
    if (nested || !isSame) entry.only = undefined;
  }

  private create(node: pug.Mixin, family: MixinFamily, outer: Context, mode: Mode): Mixin {
    const context = { analysis: outer.analysis, mode, conditional: true, inMixin: true };
    const parameters = takeAll(node.parameters);
    const mixin: Mixin = { family, parameters, children: [], span: node.span };
    // Bodies wait their turn, so that a long chain of calls does not deepen the stack.
    this.waiting.push(() => {
      mixin.children =
        outer.analysis.report.recover(() => analyzeChildren(node.children, context)) ?? [];
    });
    return mixin;
  }

  private variant(entry: Entry, context: Context): Mixin | undefined {
    let mixin = entry.variants.get(context.mode);
    if (!mixin && entry.only) {
      mixin = this.create(entry.only, entry.family, context, context.mode);
      entry.variants.set(context.mode, mixin);
      this.functions.push(mixin);
    }
    return mixin;
  }

  define(node: pug.Mixin, context: Context): Definition | undefined {
    const { only, family } = this.entries.get(node.name)!;
    if (only) return undefined;
    const mixin = this.create(node, family, context, "html");
    return { type: "Definition", mixin, span: node.span };
  }

  find(name: string, call: pug.Call, context: Context): Pick<Call, "callee" | "family"> {
    const entry = this.entries.get(name);
    if (!entry) {
      const guess = closest(name, this.entries.keys());
      const values = { name, hint: guess ? `Did you mean \`+${guess}\`? ` : "" };
      // Pug minds only once the call is reached, and themes rely on that.
      if (!context.conditional) fail("unknown-mixin", call.span, values);
      context.analysis.report.warn("unknown-mixin-in-branch", call.span, values);
    }
    const callee = (entry && this.variant(entry, context)) ?? b.string(name);
    return { callee, family: entry?.family };
  }

  /** Analyses the bodies of the mixins that are called. */
  finish(context: Context): { functions: Mixin[]; named: Mixin[] } {
    const drain = (): void => {
      for (const analyzeBody of this.waiting) analyzeBody();
      this.waiting.length = 0;
    };
    drain();
    const reachable = context.analysis.facts.hasDynamicCalls ? [...this.entries.values()] : [];
    const named = reachable.flatMap((entry) => this.variant(entry, context) ?? []);
    drain();
    for (const { family } of reachable) family.takesContext = true;
    return { functions: this.functions, named };
  }
}

export function analyzeCall(node: pug.Call, context: Context): Call {
  const { analysis, mode } = context;
  const { name } = node;
  if (typeof name !== "string") analysis.facts.hasDynamicCalls = true;
  const target =
    typeof name === "string"
      ? analysis.mixins.find(name, node, context)
      : { callee: expression(name) };
  if ("type" in target.callee && (mode === "raw" || mode === "rcdata")) {
    fail("mixin-in-raw-text", node.span);
  }
  const args = takeAll(node.args);
  const inner = { ...context, ancestors: undefined, conditional: true };
  const children = node.children && analyzeChildren(node.children, inner);
  const own = analyzeAttributes(node, context);
  warnOfDirectives(own.attributes, context);
  return { type: "Call", ...target, args, ...own, children };
}

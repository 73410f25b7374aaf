// Literal HTML may start a tag in one branch, turn of a loop or mixin, and end it in another. This
// works out what each construct leaves open, without running anything.
import { startOfHtml, type Position } from "../../../html/tokenizer.js";
import type { Call, Js, Mixin, Output, PugNode, Tag } from "../../parse/tree.js";
import { blocksOf } from "../blocks.js";
import { contentMode } from "../elements.js";
import { bounded, eitherOf, guarded, repeated, type End } from "./ends.js";
import { hasImpliedEnd } from "./pairing.js";
import { endTagVariables, prints, sourceOf } from "./printed.js";
import { Scan, type Scanned } from "./scan.js";

interface Outcome {
  readonly ends: readonly End[];
  readonly at: Position;
}

interface Arm {
  readonly guard: string;
  readonly children: readonly PugNode[];
}

const codeOf = ({ text, node }: Js): string => text.slice(node.start ?? 0, node.end ?? undefined);

/** Nothing that is left open in these reaches further than they do. */
export const isPagePart = (tag: unknown): boolean => tag === "head" || tag === "body";

export class Balance {
  private readonly scans = new Map<readonly PugNode[], Map<string, Scanned>>();
  private readonly calling = new Set<Mixin>();
  private readonly closers = new Map<readonly PugNode[], boolean>();
  private endTags: ReadonlySet<string> | undefined;
  private anyMixinIsUnbalanced: boolean | undefined;

  constructor(
    private readonly template: readonly PugNode[],
    /** The definitions that a call may reach, or with no call, all of them. */
    private readonly definitionsOf: (call?: Call) => readonly Mixin[],
  ) {}

  scan(nodes: readonly PugNode[], at = startOfHtml()): Scanned {
    const key = at.state === "text" ? "" : JSON.stringify(at);
    const known = this.scans.get(nodes)?.get(key);
    if (known) return known;
    const scanned = new Scan(nodes, { ...at }, this).run();
    this.scans.set(nodes, (this.scans.get(nodes) ?? new Map<string, Scanned>()).set(key, scanned));
    return scanned;
  }

  /**
   * Whether the `<` that ends this text is only text, as in `1 <#{limit}` or `<#{email}>`. It starts
   * a tag where the template also writes `</#{name}>` or `/>`.
   */
  endsInText(nodes: readonly PugNode[], index: number): boolean {
    const [node, next] = [nodes[index], nodes[index + 1]];
    if (node?.type !== "Text" || !node.text.endsWith("<") || sourceOf(next)) return false;
    if (next?.type !== "Output") return true;
    const standsAlone = /(^|[>\n])\s*<$/.test(node.text);
    return !this.closesByName(nodes) && !(standsAlone && this.closesByName(this.template));
  }

  /** Whether this is `!= close`, where some line says `- close = "</div>"`. */
  printsEndTag({ escape, value: { node } }: Output): boolean {
    if (escape || node.type !== "Identifier") return false;
    this.endTags ??= new Set(endTagVariables(this.template));
    return this.endTags.has(node.name);
  }

  private closesByName(nodes: readonly PugNode[]): boolean {
    const closes = this.closers.get(nodes) ?? prints(nodes, /<\/$|^[^<]*\/>/);
    this.closers.set(nodes, closes);
    return closes;
  }

  /** What a node that is not source leaves open, when it starts at this position. */
  through(node: PugNode, at: Position): Outcome {
    switch (node.type) {
      case "Tag":
        return { ends: at.state === "text" ? this.escaping(node) : [], at };
      case "If": {
        const arms = node.branches.map(({ test, negated, children }) => ({
          guard: (negated ? "!" : "") + codeOf(test),
          children,
        }));
        const otherwise = { guard: `!${arms.at(-1)?.guard}`, children: node.otherwise ?? [] };
        return this.either([...arms, otherwise], at);
      }
      case "Case": {
        const arms = node.clauses.flatMap(({ test, children }) =>
          children ? { guard: `${node.subject.text}===${test?.text}`, children } : [],
        );
        const isComplete = node.clauses.some(({ test }) => !test);
        return this.either(isComplete ? arms : [...arms, { guard: "", children: [] }], at);
      }
      case "Each":
      case "While":
      case "Code": {
        const [body = [], otherwise = []] = blocksOf(node);
        const guard = (
          node.type === "Each" ? node.list : node.type === "While" ? node.test : node.code
        ).text;
        const arms = [
          { guard, children: body },
          { guard: `!${guard}`, children: otherwise },
        ];
        const outcome = this.either(arms, at);
        return { ...outcome, ends: repeated(outcome.ends) };
      }
      case "Call":
        return this.call(node, at);
      default:
        return { ends: [], at };
    }
  }

  private either(arms: readonly Arm[], at: Position): Outcome {
    const outcomes = arms.map(({ guard, children }) => ({ guard, ...this.scan(children, at) }));
    const moved = outcomes.find((outcome) => outcome.at.state !== at.state);
    return { ends: eitherOf(outcomes), at: moved?.at ?? at };
  }

  /** What a Pug tag's own end tag does not settle. */
  private escaping({ name, children }: Tag): readonly End[] {
    const tag = typeof name === "string" ? name.toLowerCase() : "";
    if (isPagePart(tag) || contentMode(tag, false) !== "html") return [];
    const { ends } = this.scan(children);
    const isEnded = ends.some((end) => end.kind === "end" && end.tag === tag);
    return ends.filter((end) => {
      if (end.kind === "start") return !hasImpliedEnd(end) || (isEnded && end.tag === tag);
      // A last `<`, which has no name yet, is text before the end tag.
      return end.kind === "end" || (end.kind === "fragment" && end.tag !== "");
    });
  }

  private call(node: Call, at: Position): Outcome {
    const isFollowed = at.state !== "text" || this.hasUnbalancedMixins();
    const mixins = isFollowed
      ? this.definitionsOf(node).filter((one) => !this.calling.has(one))
      : [];
    for (const mixin of mixins) this.calling.add(mixin);
    const body = this.either(
      mixins.map(({ children }) => ({ guard: "", children })),
      at,
    );
    for (const mixin of mixins) this.calling.delete(mixin);
    const block = this.scan(node.children ?? [], body.at);
    return { ends: bounded([...body.ends, ...guarded(block.ends, "block")]), at: block.at };
  }

  /** Most templates have none, and then a long chain of calls need not be followed. */
  private hasUnbalancedMixins(): boolean {
    if (this.anyMixinIsUnbalanced === undefined) {
      const alone = new Balance(this.template, () => []);
      alone.anyMixinIsUnbalanced = false;
      this.anyMixinIsUnbalanced = this.definitionsOf().some(
        ({ children }) => alone.scan(children).ends.length > 0,
      );
    }
    return this.anyMixinIsUnbalanced;
  }
}

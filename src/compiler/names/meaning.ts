// What a name with no declaration means: `m`, a `$` name, a global or the data, in that order.
import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/span.js";
import type { Report } from "../../diagnostics/report.js";
import * as b from "../js/build.js";
import { at, marks, roleOf, type Meaning } from "../js/marks.js";
import { DRAW_NAMES, type DrawName, type Names } from "../js/names.js";
import { propertyName } from "../js/values.js";
import { GLOBALS } from "./globals.js";
import { LoopParameters, nearest, reference } from "./loops.js";
import type { Binding, Scope } from "./scope.js";
import type { Use } from "./search.js";

const OLD_MITHRIL = new Map([
  ["withAttr", "`data-bind`, or a handler that reads `event.target`"],
  ["prop", "a plain field, or `mithril/stream`"],
  ["component", "the component as a tag"],
]);

const ATTR_NAMES = /^\$(context|ctrl)$/;

const isDrawName = (name: string): name is DrawName => DRAW_NAMES.includes(name as DrawName);

export const isSpecial = (name: string): boolean =>
  isDrawName(name) || ATTR_NAMES.test(name) || name === "$errors" || name === "$valid";

export class Meanings {
  /** The fields of the data that the template reads, each with the first place that does. */
  readonly fields = new Map<string, Span | undefined>();
  /** Those that it writes after the draw. */
  readonly written = new Map<string, Span | undefined>();
  readonly loops: LoopParameters;

  constructor(
    private readonly names: Names,
    private readonly report: Report,
    private readonly mithrilier: boolean,
  ) {
    this.loops = new LoopParameters(names);
  }

  root = (): t.Identifier => this.names.id(this.names.draw.$root);

  ofBinding(binding: Binding, scope: Scope): Meaning {
    const value = reference(binding);
    const { loop } = binding.scope;
    if (loop?.scope === binding.scope && loop.node.params[0] === binding.declarations[0]) {
      return this.item(loop, value, scope);
    }
    const isIndex = loop?.node.params[1] === binding.declarations[0];
    const inSetup = binding.scope.region !== "view";
    return {
      kind: "variable",
      value,
      declared: binding.kind,
      inSetup,
      isIndex,
      init: binding.init,
      values:
        binding.mayBeUnset || binding.values.includes(undefined)
          ? undefined
          : (binding.values as t.Expression[]),
    };
  }

  private item(loop: NonNullable<Scope["loop"]>, value: t.Expression, scope: Scope): Meaning {
    const slot = (): { list: t.Expression; index: t.Expression } => ({
      list: this.loops.get(loop, "$array", scope),
      index: this.loops.get(loop, "$index", scope),
    });
    const outer = (): Meaning | undefined => {
      const around = nearest(loop.outer, "directive");
      return around && this.item(around, this.loops.get(around, "$item", scope), scope);
    };
    return { kind: "item", value, row: loop.row, slot, outer };
  }

  /** `undefined` leaves the name as it is. */
  ofUndeclared(use: Use): Meaning | undefined {
    const { node, scope, inType } = use;
    const { name } = node;
    const special = this.special(use);
    if (special) return { kind: "special", value: special };
    if (inType || scope.region !== "view") return undefined;
    const loop = nearest(scope.loop, "directive");
    const item = name === "$item" ? loop : name === "$parent" && nearest(loop?.outer, "directive");
    if (item) return this.item(item, this.loops.get(item, "$item", scope), scope);
    if (/^(\$item|\$parent|locals)$/.test(name))
      return { kind: "special", value: this.rootOf(use) };
    if (loop && (name === "$index" || name === "$array")) {
      return { kind: "special", value: this.loops.get(loop, name, scope) };
    }
    if (name === "arguments" && scope.host) {
      if (!roleOf(scope.host, "mixin")?.context) return undefined;
      const all = b.array([b.spread(b.id(name))]);
      return { kind: "special", value: b.call(b.member(all, "slice"), b.number(1)) };
    }
    const writes = !!use.writer || !!marks(node).question?.writes;
    const implicit = nearest(scope.loop, "implicit");
    const owner = (): t.Identifier =>
      implicit ? this.loops.get(implicit, "$item", scope) : this.root();
    if (GLOBALS.has(name) && !writes) {
      if (name[0]! < "a") return undefined;
      const lookUp = this.names.helper("lookUp");
      return { kind: "global", value: b.call(lookUp, owner(), b.string(name)) };
    }
    if (!implicit) this.note(name, marks(node).span, writes);
    return { kind: "data", owner: owner(), value: this.field(owner(), node) };
  }

  field(owner: t.Expression, { name, ...node }: t.Identifier): t.MemberExpression {
    const value = b.member(owner, name);
    at(marks(node as t.Node).span, value.property);
    return value;
  }

  note(name: string, span: Span | undefined, writes: boolean): void {
    if (!this.fields.has(name)) this.fields.set(name, span);
    if (writes && !this.written.has(name)) this.written.set(name, span);
  }

  /** `$root.title` reads a field just as `title` does. */
  private rootOf({ member }: Use, name: DrawName = "$root"): t.Identifier {
    const key = member && propertyName(member.node);
    if (key && !key.startsWith("$"))
      this.note(key, marks(member.node.property).span, member.isWritten);
    return this.names.id(this.names.draw[name]);
  }

  private special(use: Use): t.Expression | undefined {
    const { names } = this;
    const { node, scope, member } = use;
    const { span } = marks(node);
    const name = this.mithrilier && node.name === "context" ? "$context" : node.name;
    if (name === "m") {
      const habit = member && propertyName(member.node);
      const instead = habit && OLD_MITHRIL.get(habit);
      if (instead) this.report.warn("old-mithril", span, { habit: `m.${habit}`, instead });
      return names.id(names.mithril);
    }
    if (!isSpecial(name)) return undefined;
    if (scope.region === "module") fail("instance-name-in-module", span, { name });
    if (name === "$root" || name === "$attrs") return this.rootOf(use, name);
    if (isDrawName(name)) return names.id(names.draw[name]);
    if (use.inType) return undefined;
    if (ATTR_NAMES.test(name)) return b.member(names.id(names.draw.$attrs), name);
    const helper = names.helper(name === "$errors" ? "errorsOf" : "isValid");
    return b.call(helper, names.id(names.draw.$vnode));
  }
}

import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import { declaredAttrs, namesOf } from "../../analyze/declared-attrs.js";
import type { Analyzed } from "../../analyze/index.js";
import type { Scopes } from "../../analyze/scope/index.js";
import type { Reference } from "../../analyze/scope/reference.js";
import type { Template } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import type { Settings } from "../../options.js";
import type { Condition } from "./conditions.js";
import type { Treatment } from "./mappings.js";

export type Argument = t.Expression | t.SpreadElement;

/** What all of one template's printing shares. */
export class Checking {
  readonly template: Template;
  readonly scopes: Scopes;
  readonly hasAttrs: boolean;
  readonly isPlain: boolean;
  readonly treatments = new Map<t.Node, Treatment>();
  /** By the identifier that is a handler's value: the type of the event or vnode that it is given. */
  readonly handlerArguments = new Map<t.Node, string>();
  /** Each use of a name that has been copied so far, in order. */
  readonly uses: Reference[] = [];
  /** The type that the first parameter of a hook or a named handler gets, then that of the second. */
  readonly parameterTypes = new Map<t.Node, readonly string[]>();
  /** How many bound controls have been given a function that checks their values. */
  choosers = 0;
  /** The names that `id` has given. */
  readonly ownNames = new Set<string>();
  private readonly taken: Set<string>;

  constructor(
    { template, scopes }: Analyzed,
    readonly settings: Settings,
    readonly report: Report,
  ) {
    this.template = template;
    this.scopes = scopes;
    this.hasAttrs = declaredAttrs(template.setup) !== undefined;
    this.isPlain = !template.setup;
    this.taken = new Set([
      ...scopes.bindings.map(({ name }) => name),
      ...(template.setup?.module.flatMap(namesOf) ?? []),
    ]);
  }

  /** One of pugm's own names. It is the same for the same hint, and never one of the user's. */
  id(hint: string): t.Identifier {
    let name = hint;
    while (this.taken.has(name)) name += "0";
    this.ownNames.add(name);
    return b.id(name);
  }

  /** A run-time helper, or a member of `Checks` in runtime/check-types.ts. */
  helper(name: string): t.Expression {
    return b.member(this.id("$pugm"), name);
  }

  call(helper: string, ...args: Argument[]): t.Expression {
    return b.call(this.helper(helper), ...args);
  }

  /** The text of a type from pugm/internal. */
  type(name: string, ...args: string[]): string {
    return `${this.id("pugm").name}.${name}${args.length > 0 ? `<${args.join(", ")}>` : ""}`;
  }

  treat<Node extends t.Node>(treatment: Treatment, node: Node): Node {
    this.treatments.set(node, treatment);
    return node;
  }

  /** Code that is checked elsewhere. It is wrapped, so the same node can be printed there too. */
  repeat(expression: t.Expression): t.Expression {
    return this.treat("repeat", { type: "ParenthesizedExpression", expression });
  }
}

/** Where the printer is. */
export interface Context {
  readonly checking: Checking;
  readonly inView: boolean;
  /** The tests that lead here. */
  readonly conditions: readonly Condition[];
  /** In a bound select: the function that checks the value of an option. */
  readonly choose?: t.Identifier;
}

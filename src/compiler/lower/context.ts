import type * as t from "@babel/types";
import type { Mixin, Template } from "../analyze/tree.js";
import type { Report } from "../../diagnostics/report.js";
import * as b from "../js/build.js";
import { marks, withRole, type Parent, type Question, type Role } from "../js/marks.js";
import type { DrawName, Helper, Name, Names } from "../js/names.js";
import type { Settings } from "../options.js";

/** What the lowering of one template shares. */
export interface Lowering {
  readonly template: Template;
  readonly settings: Settings;
  readonly report: Report;
  readonly names: Names;
  readonly mixinNames: Map<Mixin, Name>;
  /** By a mixin's name: what receives its vnodes, and those of its block. `""` stands for any. */
  readonly mixinParents: Map<string, { body: Parent; block: Parent }>;
  /** The table of the mixins that are looked up during the draw. */
  readonly mixinTable: Name;
  /** Where a function that holds markup puts it, if it can be called from anywhere. */
  readonly output: Name;
  /** Set once the table is needed. */
  usesMixinTable: boolean;
}

/** A generated function that returns children. */
export interface Frame {
  readonly isRow: boolean;
  /** Its children so far, which is what an early `return` gives. */
  readonly children: t.Expression[];
  exitsEarly: boolean;
}

/** What `break` and `continue` can act on at a point in the user's code. */
export interface Jumps {
  readonly inLoop: boolean;
  readonly inSwitch: boolean;
  readonly labels: readonly string[];
  /** Absent in a function of the user's own, whose `return` is theirs. */
  readonly frame?: Frame;
}

export interface Context extends Readonly<Pick<Lowering, "settings" | "report" | "names">> {
  readonly lowering: Lowering;
  /** The statements that run before the expression being built. */
  readonly out: t.Statement[];
  readonly jumps: Jumps;
  readonly mixin?: Mixin;
  readonly parent: Parent;
}

export const under = (context: Context, inspects: boolean): Context =>
  context.parent === PARENTS[+inspects] ? context : { ...context, parent: PARENTS[+inspects]! };

const PARENTS: readonly Parent[] = [false, true].map((inspects) => ({ inspects, outer: [] }));

type Argument = t.Expression | t.SpreadElement;

export const helper = (context: Context, name: Helper, ...args: Argument[]): t.CallExpression =>
  b.call(context.names.helper(name), ...args);

export const mithril = ({ names }: Context): t.Identifier => names.id(names.mithril);

/** `$vnode`, `$root` and their kin, whatever the user has declared. */
export const drawName = ({ names }: Context, name: DrawName): t.Identifier =>
  names.id(names.draw[name]);

/** Replaces one of the user's names with the question's answer, once its meaning is known. */
export function ask(identifier: t.Identifier, question: Question): t.Expression {
  marks(identifier).question = question;
  return identifier;
}

type Holds = Extract<Role, { kind: "temporary" }>["holds"];

export function declareTemporary(
  kind: "const" | "let",
  name: t.Identifier,
  holds: Holds,
  value?: t.Expression,
): t.Statement {
  const declaration = b.declare(kind, name, value);
  withRole({ kind: "temporary", holds }, declaration.declarations[0]!);
  return declaration;
}

/** Evaluates an expression now, before statements that could change what it gives. */
export function spill(
  context: Context,
  value: t.Expression,
  hint: string,
  holds: Holds,
): t.Identifier {
  const { names, out } = context;
  const name = names.create(hint);
  out.push(declareTemporary("const", names.id(name), holds, value));
  return names.id(name);
}

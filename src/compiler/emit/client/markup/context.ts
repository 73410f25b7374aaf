import type * as t from "@babel/types";
import type { Facts } from "../../../analyze/tree.js";
import * as b from "../../../js/build.js";
import type { NamePool, Names } from "../../../js/names.js";
import type { Annotations, VariableType } from "../../types/annotations.js";

export interface Context {
  readonly names: Names;
  readonly facts: Facts;
  /** The attrs that `$rest` lacks, if the module names it just once. */
  readonly ownAttrs?: readonly string[] | undefined;
  /** Nothing but one `yield` can reach the component's children. */
  readonly onlyYields?: boolean;
  /** Set where the view has no variables but the draw's: those of them that each draw declares anew. */
  readonly perDraw?: readonly string[] | undefined;
  /** Set where the output is TypeScript. */
  readonly types: Annotations | undefined;
  /** The optimiser's builders, for the top of the module. */
  readonly builders: t.Statement[];
  /** The statements that run before the expression being built. */
  readonly out: t.Statement[];
  readonly frame: Frame;
  /** Set where the code being printed is part of a builder, and so sees only its parameters. */
  readonly builder: Builder | undefined;
}

/** A generated function that returns children. */
export interface Frame {
  /** Its children so far, which is what an early exit gives. */
  readonly children: Sequence;
  exitsEarly: boolean;
  /** Makes its result, where that is neither the only child nor an array. */
  readonly join?: ((children: t.Expression[]) => t.Expression) | undefined;
}

export interface Builder {
  /** It makes all that the view draws. */
  readonly isView: boolean;
  readonly names: NamePool;
  readonly parameters: t.Identifier[];
  /** What the view gives it for them. */
  readonly values: Sequence;
  /** Set where the handlers that are written in place are given apart, after the other values. */
  readonly handlers?: Handlers | undefined;
}

export interface Handlers {
  /** Whether a handler would be the same if it were made when its event comes. */
  readonly mayWait: (handler: t.Expression) => boolean;
  readonly items: { parameter: t.Identifier; value: t.Expression }[];
}

/** Declares a new variable before the expression being built. */
export function temporary(
  { names, out, types }: Context,
  kind: "const" | "let",
  hint: string,
  value: t.Expression | undefined,
  type?: VariableType,
): t.Identifier {
  const name = names.fresh(hint);
  const declared = b.id(name);
  if (type) types?.variable(declared, type);
  out.push(b.declare(kind, declared, value));
  return b.id(name);
}

/**
 * Expressions that Pug evaluates in order, and that will stand in one array. Statements may come
 * between them, so before one runs, those so far are settled: each is put in a variable.
 */
export class Sequence {
  readonly items: t.Expression[] = [];
  private waiting: { readonly index: number; readonly hint: string }[] = [];

  constructor(private readonly type?: VariableType) {}

  /** `hint` names the variable. An item with none gives the same whenever it is evaluated. */
  add(item: t.Expression, hint?: string): void {
    if (hint !== undefined) this.waiting.push({ index: this.items.length, hint });
    this.items.push(item);
  }

  settle(context: Context): void {
    for (const { index, hint } of this.waiting) {
      this.items[index] = temporary(context, "const", hint, this.items[index], this.type);
    }
    this.waiting = [];
  }
}

/** Several children as the one value that stands for them. */
export const asOne = (children: t.Expression[]): t.Expression =>
  children.length > 1 ? b.array(children) : (children[0] ?? b.nil());

// Where markup inside the user's statements leaves its vnodes.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import type { Name, Names } from "../js/names.js";
import { asOne, hintFor } from "./children.js";
import { declareTemporary, type Context } from "./context.js";

export interface Places {
  /** Stores a run's children in the next place. */
  fill(children: t.Expression[], context: Context): void;
  /** Makes the next place a list, for the rows of a loop. */
  list(context: Context): Name;
}

/** For code that runs once: a variable for each place, declared before the statement. */
export class VariablePlaces implements Places {
  constructor(
    private readonly outer: Context,
    private readonly children: t.Expression[],
  ) {}

  private declare(kind: "let" | "const", hint: string, isList: boolean): Name {
    const { names, out } = this.outer;
    const name = names.create(hint);
    const holds = kind === "const" ? "list" : "children";
    out.push(declareTemporary(kind, names.id(name), holds, isList ? b.array([]) : undefined));
    this.children.push(names.id(name));
    return name;
  }

  fill(children: t.Expression[], { names, out }: Context): void {
    if (children.length === 0) return;
    const value = asOne(children);
    const name = this.declare("let", hintFor(value), children.length > 1);
    out.push(b.statement(b.assign(names.id(name), value)));
  }

  list(): Name {
    return this.declare("const", "rows", true);
  }
}

/** For code that repeats: the items of an array that is made for each turn. */
export class RowPlaces implements Places {
  readonly row: Name;
  /** Set while there is just one place, which then needs no array. */
  only: { statement: t.Statement; children: t.Expression } | undefined;
  private count = 0;

  constructor(private readonly names: Names) {
    this.row = names.create("row");
  }

  private store(value: t.Expression): t.Expression {
    this.only = undefined;
    return b.assign(b.member(this.names.id(this.row), b.number(this.count++)), value);
  }

  fill(list: t.Expression[], { out }: Context): void {
    if (list.length === 0) return;
    const children = asOne(list);
    const statement = b.statement(this.store(children));
    out.push(statement);
    if (this.count === 1) this.only = { statement, children };
  }

  list({ out }: Context): Name {
    const name = this.names.create("rows");
    out.push(declareTemporary("const", this.names.id(name), "list", this.store(b.array([]))));
    return name;
  }
}

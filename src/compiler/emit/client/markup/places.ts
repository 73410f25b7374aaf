// Where markup inside the user's statements leaves its vnodes. Each run of markup has a fixed place
// among its siblings, whether it is reached or not, and each loop has a list of its own.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { asOne, temporary, type Context, type Sequence } from "./context.js";
import { lift } from "./memo.js";

export interface Places {
  /** Stores a run's children in the next place. */
  fill(children: t.Expression[], hint: string, context: Context): void;
  /** Makes the next place a list, for the rows of a loop. */
  list(context: Context): t.Identifier;
}

/** For code that runs once: a variable for each place, declared before the statement. */
export class VariablePlaces implements Places {
  constructor(
    private readonly outer: Context,
    private readonly children: Sequence,
  ) {}

  private add(variable: t.Identifier): t.Identifier {
    this.children.add(lift(variable, this.outer, "content"));
    return variable;
  }

  fill(children: t.Expression[], hint: string, { out }: Context): void {
    if (children.length === 0) return;
    const start = children.length > 1 ? b.array([]) : undefined;
    const variable = this.add(temporary(this.outer, "let", hint, start, "children"));
    out.push(b.statement(b.assign(variable, asOne(children))));
  }

  list(): t.Identifier {
    return this.add(temporary(this.outer, "const", "rows", b.array([]), "list"));
  }
}

/** For code that repeats: the items of an array that is made for each turn. */
export class RowPlaces implements Places {
  /** Set while there is just one place, which then needs no array. */
  only: { statement: t.Statement; children: t.Expression } | undefined;
  /** The array. It is named last, since most rows turn out to need none. */
  readonly row = b.id("row");
  private count = 0;

  private store(value: t.Expression): t.Expression {
    this.only = undefined;
    return b.assign(b.member(this.row, b.number(this.count++)), value);
  }

  fill(list: t.Expression[], _hint: string, { out }: Context): void {
    if (list.length === 0) return;
    const children = asOne(list);
    const statement = b.statement(this.store(children));
    out.push(statement);
    if (this.count === 1) this.only = { statement, children };
  }

  list(context: Context): t.Identifier {
    return temporary(context, "const", "rows", this.store(b.array([])), "list");
  }
}

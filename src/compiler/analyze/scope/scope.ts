import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import type { Loop, Mixin } from "../tree.js";
import type { Reference } from "./reference.js";

export type DeclarationKind = "var" | "let" | "const" | "function" | "parameter" | "import";

export const isLexical = (kind: DeclarationKind): boolean =>
  kind === "let" || kind === "const" || kind === "import";

/** A variable of the user's. */
export class Binding {
  /** Empty for those that nobody declares: `block`, `attributes`, and a name that a draw assigns. */
  readonly declarations: t.Identifier[] = [];
  readonly references: Reference[] = [];
  /** The value in its declaration, or the function that it declares. */
  init?: t.Expression | t.Function | null;
  /** What its declarations and assignments give it. `undefined` stands for an unknown value. */
  readonly values: (t.Expression | undefined)[] = [];
  isReassigned = false;
  /** It is a `var` that some code may read before its declaration has given it a value. */
  mayBeUnset = false;
  /** It is declared inside a pattern, as `a` is in `const { a } = object`. */
  isDestructured = false;
  /** For a function: the scopes that call it, or hand it to a call. */
  readonly callers: Scope[] = [];
  private spelling: string;
  private copyOfFirst?: t.Identifier;
  private readonly generated: t.Identifier[] = [];

  constructor(
    readonly name: string,
    readonly kind: DeclarationKind,
    readonly scope: Scope,
  ) {
    this.spelling = name;
  }

  /** Every value that it is ever given, if all of them are known. */
  knownValues(): t.Expression[] | undefined {
    const known = this.values.filter((value) => value !== undefined);
    return this.mayBeUnset || known.length < this.values.length ? undefined : known;
  }

  /** It is a `var` that starts from the data or from the last turn, and so is declared once more. */
  get hasStartValue(): boolean {
    const { parent, row, region } = this.scope;
    return (
      this.mayBeUnset &&
      (row?.scope === this.scope || (region === "view" && parent?.region !== "view"))
    );
  }

  /** The part of a loop that it is, as `item` and `index` are in `each item, index in list`. */
  loopPart(): "item" | "index" | undefined {
    const { row } = this.scope;
    const [declaration] = this.declarations;
    if (row?.scope !== this.scope || !declaration) return undefined;
    const [item, index] = row.loop.variables;
    return declaration === item ? "item" : declaration === index ? "index" : undefined;
  }

  /** A new identifier for it, for generated code. */
  identifier(): t.Identifier {
    const node = b.id(this.spelling);
    this.generated.push(node);
    return node;
  }

  /** Counts a copy of one of its identifiers among them. */
  addCopy(copy: t.Identifier, original: t.Identifier): void {
    this.generated.push(copy);
    if (original === this.declarations[0]) this.copyOfFirst = copy;
  }

  isFirstDeclaration(node: t.Node): boolean {
    return node === this.declarations[0] || node === this.copyOfFirst;
  }

  /** All that stand for it in the output. */
  identifiers(): t.Identifier[] {
    return [...this.declarations, ...this.references.map(({ node }) => node), ...this.generated];
  }

  /** Spells it differently in the output. */
  rename(spelling: string): void {
    this.spelling = spelling;
    for (const node of this.identifiers()) node.name = spelling;
  }

  get isRenamed(): boolean {
    return this.spelling !== this.name;
  }
}

/** The body of a loop. */
export interface Row {
  readonly loop: Loop;
  readonly scope: Scope;
  readonly outer: Row | undefined;
  readonly depth: number;
}

/** A function of the user's own, which may run after the draw. */
export interface Callback {
  readonly outer: Scope;
  /** It is called where it stands, or handed to a call there. */
  readonly isImmediate: boolean;
  readonly binding?: Binding | undefined;
}

/** `module` and `setup` are the two halves of `script(setup)`. */
export type Region = "module" | "setup" | "view";

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The `var`s that certainly have a value at the point that the walk has reached. */
  assigned?: Set<Binding>;
  /** The nearest loop. A mixin's body is in none. */
  row: Row | undefined;
  callback: Callback | undefined;
  /** The nearest function that has `arguments` of its own. */
  owner: Mixin | t.Function | undefined;

  constructor(
    readonly region: Region,
    readonly parent?: Scope,
  ) {
    this.row = parent?.row;
    this.callback = parent?.callback;
    this.owner = parent?.owner;
  }

  child(): Scope {
    return new Scope(this.region, this);
  }

  lookUp(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookUp(name);
  }

  visibleNames(): string[] {
    return [...this.bindings.keys(), ...(this.parent?.visibleNames() ?? [])];
  }

  hasAssigned(binding: Binding): boolean {
    if (this.assigned?.has(binding)) return true;
    return this !== binding.scope && !!this.parent?.hasAssigned(binding);
  }

  /** Whether code here runs during the draw, as far as can be told. */
  runsInDraw(seen = new Set<Callback>()): boolean {
    const { callback } = this;
    if (!callback) return true;
    if (seen.has(callback)) return false;
    seen.add(callback);
    const callers = callback.isImmediate ? [callback.outer] : (callback.binding?.callers ?? []);
    return callers.some((caller) => caller.runsInDraw(seen));
  }
}

/** The nearest `data-each`, from this row outwards. */
export function nearestDataEach(row: Row | undefined): Row | undefined {
  return !row || row.loop.directive ? row : nearestDataEach(row.outer);
}

/** The nearest loop that names no item, so that undeclared names are the item's fields. */
export function nearestUnnamed(row: Row | undefined): Row | undefined {
  return !row || row.loop.variables.length === 0 ? row : nearestUnnamed(row.outer);
}

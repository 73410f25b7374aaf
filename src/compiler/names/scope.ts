import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import { marks, type DeclarationKind, type Row } from "../js/marks.js";

/** A name that the user declared. */
export interface Binding {
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly scope: Scope;
  readonly declarations: t.Identifier[];
  readonly references: t.Identifier[];
  /** The value in its declaration. */
  init?: t.Expression | null;
  /** What its declarations and assignments give it. `undefined` stands for an unknown value. */
  readonly values: (t.Expression | undefined)[];
  /** Some code assigns to it after its declaration. */
  reassigned: boolean;
  /** A `var` that some code may read before its declaration has given it a value. */
  mayBeUnset?: boolean;
  /** It needs another spelling: the name is reserved, or hidden where generated code needs it. */
  respell: boolean;
  /** For a function: the scopes that call it, or hand it to a call. */
  readonly callers: Scope[];
}

export interface Loop {
  readonly row: Row;
  readonly node: t.ArrowFunctionExpression;
  readonly scope: Scope;
  readonly outer: Loop | undefined;
  readonly depth: number;
}

/** A function of the user's own, which may run after the draw. */
export interface Callback {
  readonly outer: Scope;
  /** It is called where it stands, or handed to a call there. */
  readonly immediate: boolean;
  readonly binding?: Binding;
}

/** `module` and `setup` are the two halves of `script(setup)`. */
export type Region = "module" | "setup" | "view";

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The `var`s that certainly have a value by now. */
  assigned?: Set<Binding>;
  readonly region: Region;
  loop: Loop | undefined;
  callback: Callback | undefined;
  /** The nearest function that has `arguments` of its own. */
  host: t.Node | undefined;

  constructor(
    readonly parent: Scope | undefined,
    readonly isFunction: boolean,
    region?: Region,
  ) {
    this.region = region ?? parent!.region;
    this.loop = parent?.loop;
    this.callback = parent?.callback;
    this.host = parent?.host;
  }

  lookUp(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookUp(name);
  }

  visibleNames(): string[] {
    return [...this.bindings.keys(), ...(this.parent?.visibleNames() ?? [])];
  }

  hasAssigned(binding: Binding): boolean {
    return (
      !!this.assigned?.has(binding) || (this !== binding.scope && this.parent!.hasAssigned(binding))
    );
  }

  declare(identifier: t.Identifier, kind: DeclarationKind): Binding {
    const { name } = identifier;
    let binding = this.bindings.get(name);
    if (!binding) {
      const lists = { declarations: [], references: [], callers: [], values: [] };
      binding = { name, kind, scope: this, reassigned: false, respell: false, ...lists };
      this.bindings.set(name, binding);
    } else if (isLexical(kind) || isLexical(binding.kind) || kind === "parameter") {
      // The parser has seen each block's code alone, but tags make no scope of their own.
      const [first] = binding.declarations;
      const [a, b] = [marks(first!).span, marks(identifier).span];
      fail("redeclared", a && (!b || (a.file === b.file && a.start > b.start)) ? a : b, { name });
    }
    binding.declarations.push(identifier);
    if (kind !== "var" && kind !== "let" && kind !== "const") binding.values.push(undefined);
    return binding;
  }

  /** Whether code here runs during the draw, as far as can be told. */
  runsInDraw(seen = new Set<Callback>()): boolean {
    const { callback } = this;
    if (!callback) return true;
    if (seen.has(callback)) return false;
    seen.add(callback);
    const callers = callback.immediate ? [callback.outer] : (callback.binding?.callers ?? []);
    return callers.some((caller) => caller.runsInDraw(seen));
  }
}

export const isLexical = (kind: DeclarationKind): boolean =>
  kind === "let" || kind === "const" || kind === "import";

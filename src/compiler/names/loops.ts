// The parameters of a loop's row, `(item, index, list, carried)`, which appear as they are needed.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { marks } from "../js/marks.js";
import type { Name, Names } from "../js/names.js";
import type { Binding, Loop, Scope } from "./scope.js";

const POSITIONS = { $item: 0, $index: 1, $array: 2, carried: 3 } as const;

export function reference(binding: Binding): t.Identifier {
  const identifier = b.id(binding.name);
  (marks(identifier).listedIn = binding.references).push(identifier);
  return identifier;
}

/** One more declaration of a `var`, to stand before the user's own. */
export function redeclare(binding: Binding, value: t.Expression): t.Statement {
  const declared = b.id(binding.name);
  binding.declarations.unshift(declared);
  return b.declare("var", declared, value);
}

/** The nearest loop from `loop` outwards that has this flag. */
export function nearest(loop: Loop | undefined, flag: "directive" | "implicit"): Loop | undefined {
  while (loop && !loop.row[flag]) loop = loop.outer;
  return loop;
}

export class LoopParameters {
  /** Loops of one depth never see each other, so they share their names. */
  private readonly byDepth = new Map<string, Name>();

  constructor(private readonly names: Names) {}

  get(loop: Loop, which: keyof typeof POSITIONS, from: Scope): t.Identifier {
    const { params } = loop.node;
    for (const hint of Object.keys(POSITIONS).slice(params.length, POSITIONS[which] + 1)) {
      const identity = `${hint} ${loop.depth}`;
      if (!this.byDepth.has(identity)) this.byDepth.set(identity, this.names.create(hint));
      params.push(this.names.id(this.byDepth.get(identity)!));
    }
    const parameter = params[POSITIONS[which]] as t.Identifier;
    const { generated } = marks(parameter);
    if (generated) return this.names.id(generated);
    const binding = loop.scope.bindings.get(parameter.name)!;
    binding.respell ||= from.lookUp(binding.name) !== binding;
    return reference(binding);
  }

  /** In Pug a `var` keeps its value from one turn to the next. Here each turn has its own. */
  carry(loop: Loop): void {
    const statements = [...loop.scope.bindings.values()].flatMap((binding) => {
      if (!binding.mayBeUnset) return [];
      const slot = (): t.MemberExpression =>
        b.member(this.get(loop, "carried", loop.scope), `$${binding.name}`);
      return [
        redeclare(binding, b.optionalCall(slot())),
        b.statement(b.assign(slot(), b.arrow([], reference(binding)))),
      ];
    });
    if (loop.node.body.type === "BlockStatement") loop.node.body.body.unshift(...statements);
  }
}

import type * as t from "@babel/types";
import type * as internal from "../../runtime/internal.js";
import { marks } from "./marks.js";
import { isReserved } from "./words.js";

/** These bring in the validation rules, which are too large for pugm/internal. */
export const RUNTIME_HELPERS = ["errorsOf", "isValid"] as const;

export type Helper = keyof typeof internal | (typeof RUNTIME_HELPERS)[number];

/** A variable of the output. It is spelled last, when all of the user's names are known. */
export interface Name {
  readonly hint: string;
  /** Names of one group belong to a function that sees none of the user's variables. */
  readonly group?: object;
  readonly identifiers: t.Identifier[];
  used: boolean;
}

/** The variables that describe the current draw, in an order in which they can be declared. */
export const DRAW_NAMES = ["$vnode", "$attrs", "$root", "$children", "$opts"] as const;
export type DrawName = (typeof DRAW_NAMES)[number];

/** Gives every generated name of one module. */
export class Names {
  /** Names that the user's code declares, or reads as globals. */
  readonly taken = new Set<string>();
  readonly helpers = new Map<Helper, Name>();
  private readonly all: Name[] = [];
  /** Once the output has been searched for uses, a new identifier counts as one. */
  searched = false;
  readonly mithril = this.create("m");
  readonly draw = Object.fromEntries(DRAW_NAMES.map((hint) => [hint, this.create(hint)])) as Record<
    DrawName,
    Name
  >;

  create(hint: string, group?: object, identifiers: t.Identifier[] = []): Name {
    const name = { hint, group, identifiers, used: identifiers.length > 0 };
    this.all.push(name);
    return name;
  }

  id(name: Name): t.Identifier {
    const node: t.Identifier = { type: "Identifier", name: name.hint };
    marks(node).generated = name;
    (marks(node).listedIn = name.identifiers).push(node);
    name.used ||= this.searched;
    return node;
  }

  helper(helper: Helper): t.Identifier {
    let name = this.helpers.get(helper);
    if (!name) this.helpers.set(helper, (name = this.create(helper)));
    return this.id(name);
  }

  /** Spells each name in use as its hint, with a number where that is taken. */
  spell(): void {
    const used = this.all.filter((name) => name.used);
    const helpers = new Set(this.helpers.values());
    const shared = used.filter((name) => !name.group);
    const generated = new Set<string>();
    const counts = new Map<string, number>();
    // Helpers go first, so that they keep their own names.
    shared.sort((a, b) => Number(helpers.has(b)) - Number(helpers.has(a)));
    for (const name of shared) {
      generated.add(spellOne(name, counts, (text) => this.taken.has(text) || generated.has(text)));
    }
    const visible = new Set([this.mithril, ...helpers].map((name) => name.identifiers[0]?.name));
    const groups = new Map<object, { own: Set<string>; counts: Map<string, number> }>();
    for (const name of used) {
      if (!name.group) continue;
      if (!groups.has(name.group)) groups.set(name.group, { own: new Set(), counts: new Map() });
      const { own, counts } = groups.get(name.group)!;
      own.add(spellOne(name, counts, (text) => visible.has(text) || own.has(text)));
    }
  }
}

function spellOne(
  { hint, identifiers }: Name,
  counts: Map<string, number>,
  isTaken: (text: string) => boolean,
): string {
  const numbered = (count: number): string =>
    count === 1 ? hint : `${hint}${/\d$/.test(hint) ? "_" : ""}${count}`;
  let count = counts.get(hint) ?? (isReserved(hint) ? 2 : 1);
  while (isTaken(numbered(count))) count++;
  counts.set(hint, count + 1);
  const text = numbered(count);
  for (const identifier of identifiers) identifier.name = text;
  return text;
}

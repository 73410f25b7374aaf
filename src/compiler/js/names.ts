import type * as t from "@babel/types";
import type * as internal from "../../runtime/internal.js";
import * as b from "./build.js";
import { isReserved } from "./words.js";

/** These bring in the validation rules, which are too large for pugm/internal. */
const RUNTIME_HELPERS = ["errorsOf", "isValid"] as const;

export type Helper = keyof typeof internal | (typeof RUNTIME_HELPERS)[number];

export const entryOf = (helper: Helper): string =>
  RUNTIME_HELPERS.some((one) => one === helper) ? "pugm/runtime" : "pugm/internal";

/** Hands out names that differ from each other, and from those that were taken at the start. */
export class NamePool {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  /** The hint, with a number if it is taken. */
  fresh(hint: string): string {
    const numbered = (count: number): string =>
      count === 1 ? hint : `${hint}${/\d$/.test(hint) ? "_" : ""}${count}`;
    let count = this.counts.get(hint) ?? (isReserved(hint) ? 2 : 1);
    while (this.taken.has(numbered(count))) count++;
    this.counts.set(hint, count + 1);
    this.taken.add(numbered(count));
    return numbered(count);
  }
}

/** The generated names of one module. It declares or imports only those that were asked for. */
export class Names extends NamePool {
  readonly helpers = new Map<Helper, string>();
  /** The spelling of `m`. */
  readonly m = this.fresh("m");
  usesMithril = false;
  private readonly shared = new Map<string, string>();

  mithril(): t.Identifier {
    this.usesMithril = true;
    return b.id(this.m);
  }

  /** The one variable that goes by this key, such as `$root`. */
  get(key: string, hint = key): t.Identifier {
    let name = this.shared.get(key);
    if (!name) this.shared.set(key, (name = this.fresh(hint)));
    return b.id(name);
  }

  /** Its spelling, if it has been asked for. */
  find(key: string): string | undefined {
    return this.shared.get(key);
  }

  /** For a variable whose last use has gone, so that it is not declared. */
  forget(key: string): void {
    this.shared.delete(key);
  }

  helper(helper: Helper): t.Identifier {
    let name = this.helpers.get(helper);
    if (!name) this.helpers.set(helper, (name = this.fresh(helper)));
    return b.id(name);
  }

  call(helper: Helper, ...args: b.Argument[]): t.CallExpression {
    return b.call(this.helper(helper), ...args);
  }
}

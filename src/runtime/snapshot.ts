// A record of attrs that no builder wrote, such as those of a slot's elements or of `&attributes`,
// to compare the next draw's with.
import { HOOKS } from "../html/names.js";
import type { ElementAttrs } from "./hooks.js";

/** Stands for a value that makes no difference to the element. */
const IGNORED = {};

export class Snapshot {
  private readonly names: string[];
  private readonly values: unknown[];
  /** A bit for each name that has a stand-in. */
  private handlers = 0;
  /** Set where equal values do not mean that nothing has changed. */
  isLive: boolean;
  /** For a `Link`: that of the router. */
  prefix: string | undefined;

  /**
   * `attrs` are for Mithril, and only the names that they have count. Each of their handlers becomes a
   * stand-in, so that a skipped draw can still replace it.
   */
  constructor(
    readonly given: ElementAttrs,
    readonly attrs = { ...given },
  ) {
    this.names = Object.keys(given);
    this.isLive = this.names.length > 30;
    const values = (this.values = this.names.map((name, index): unknown => {
      if (!Object.hasOwn(attrs, name)) return IGNORED;
      const value = given[name];
      if (typeof value === "function" && name.startsWith("on") && !HOOKS.has(name)) {
        this.handlers |= 1 << index;
        attrs[name] = function (this: unknown, event: Event): unknown {
          return (values[index] as EventListener).call(this, event);
        };
      } else this.isLive ||= typeof value === "object" && value !== null;
      return value;
    }));
  }

  /** Whether these attrs would change nothing but handlers, which it takes over. */
  matches(attrs: ElementAttrs | undefined): boolean {
    if (this.isLive) return false;
    const { names, values } = this;
    let index = 0;
    for (const name in attrs) {
      if (name !== names[index]) return false;
      const before = values[index];
      if (before !== IGNORED && before !== attrs[name]) {
        if (typeof attrs[name] !== "function" || !(this.handlers & (1 << index))) return false;
        values[index] = attrs[name];
      }
      index++;
    }
    return index === names.length;
  }
}

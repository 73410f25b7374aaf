// Children of plain markup that a parent compares by their values. While those stay the same, it
// hands its child the same array again, and the child need not look inside.
import type m from "mithril";
import { LAZY } from "./marks.js";
import { make, type Build, type Recipe } from "./memo.js";
import type { Untyped } from "./types.js";

export class Slot implements Recipe {
  built: Untyped;
  /** The row's component. One that it hands the array to cannot speak for it. */
  owner: unknown;
  /** That component does nothing with its children but draw them. */
  isOnlyYielded = false;
  private isTaken = false;

  constructor(
    readonly build: Build,
    public values: unknown[],
  ) {}

  childrenFor(owner: unknown): m.Children {
    this.owner = owner;
    this.values = this.values.slice();
    const built: Untyped = make(this);
    // A value that is a vnode may change inside.
    if (this.values.some((value) => typeof value === "object" && value)) return built;
    built[LAZY] = this;
    return (this.built = built);
  }

  /** Vnodes for a builder, which must not have been drawn before. */
  take(): m.Children {
    if (this.isTaken) return make(this);
    this.isTaken = true;
    return this.built;
  }

  /** Whether its children will do for those of a later draw. They then call that one's handlers. */
  takesOver({ build, values }: Slot): boolean {
    const old = this.values;
    if (build !== this.build) return false;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value === "function" && typeof old[index] === "function") old[index] = value;
      else if (value !== old[index]) return false;
    }
    return true;
  }
}

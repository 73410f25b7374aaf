// The paths of a model, as a type.
import type { Read } from "../directives/values.js";

/** Objects that have no fields to validate. */
type Whole = Date | RegExp | Blob | ReadonlyMap<unknown, unknown> | ((...args: never[]) => unknown);

/** Below five levels any path is accepted, so that a model which refers to itself has an end. */
type Below<Value, Depth extends unknown[]> = unknown extends Value
  ? string
  : Value extends Whole
    ? never
    : Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Step<number, Item, Depth>
      : Value extends object
        ? { [Key in keyof Value]-?: Step<Key, Value[Key], Depth> }[keyof Value]
        : never;

type Step<Key, Value, Depth extends unknown[]> = Key extends string | number
  ? `${Key}` | `${Key}.${Depth["length"] extends 4 ? string : Rest<Value, Depth>}`
  : never;

type Rest<Value, Depth extends unknown[]> = Below<Read<Value>, [...Depth, unknown]> & string;

/** Such as `"name"` or `` `addresses.${number}.city` ``. The model itself is `""`. */
export type PathOf<Model> = "" | (Below<Read<Model>, []> & string);

/** Messages by the paths of a model. */
export type ErrorsOf<Model> = { [Path in PathOf<Model>]?: string | undefined };

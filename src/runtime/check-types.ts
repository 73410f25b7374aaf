// The types that only the text for checking names. None of this exists at run time.
import type m from "mithril";
import type { Read } from "./directives/values.js";
import type { ItemOf, KeyOf, NoList } from "./each.js";
import type {
  AttrsOf,
  ElementOf,
  Events,
  IsAny,
  Link,
  MixinContext,
  Placer,
  Untyped,
} from "./types.js";
import type { Errors } from "./validate/types.js";

type FieldOf<Data> = Data extends unknown ? `${Exclude<keyof Data, symbol>}` : never;

/** `$errors`: its paths start at a field of the data, and `""` is the data as a whole. */
export type ErrorsOf<Data> = Record<"" | FieldOf<Data> | `${FieldOf<Data>}.${string}`, string>;

export type AnyErrors = Errors;

type ItemIn<Field> = Field extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? Read<Item>
  : never;

/** What an option or a radio may give a field: the field's value, or an item of its list. */
type Choice<Field> = Field extends readonly unknown[] | ReadonlySet<unknown>
  ? ItemIn<Field> | Field
  : Field;

type OrUnknown<Type> = [Type] extends [never] ? unknown : Type;

/** Refuses a value that can never be a `Wanted`. An empty choice is always allowed. */
type Suits<Value, Wanted, Given = Exclude<Value, null | undefined | "">> = [Given] extends [never]
  ? unknown
  : [Extract<Given, Wanted> | Extract<Wanted, Given>] extends [never]
    ? { "the bound field needs": Wanted }
    : unknown;

/** `Field` is the field's own type, which is all that is known to suit it if it is a type parameter. */
type Chooser<Wanted, Field = never> =
  unknown extends OrUnknown<Wanted>
    ? (value: unknown) => void
    : <const Value>(value: Field | (Value & Suits<Writable<Value>, Wanted>)) => void;

/** A `const` type parameter makes a literal's arrays read-only, which a field's are not. */
type Writable<Value> = Value extends readonly (infer Item)[] ? Item[] : Value;

type FieldAt<Owner, Key> = Key extends keyof Owner ? Read<Owner[Key]> : unknown;

/** Refuses a field that has no value in common with a `Wanted`. */
type Shares<Field, Wanted> = unknown extends Field | Wanted
  ? unknown
  : [Extract<Field, Wanted> | Extract<Wanted, Field>] extends [never]
    ? { "this control needs a field of type": Wanted }
    : unknown;

type Takes<Field, Wanted> = [Wanted] extends [Field]
  ? unknown
  : { "this control needs a field of type": Wanted };

type NamesOf<Attrs> = Attrs extends unknown ? keyof Attrs : never;

/** The attrs that have a callback, as `open` has `onopenchange`. */
type Reported<Names, All = Names> = Names extends string
  ? `on${Lowercase<Names>}change` extends All
    ? Names
    : never
  : never;

type Bindable<Attrs> = [Extract<"value" | "onchange", NamesOf<Attrs>>] extends [never]
  ? { "the attrs to bind are": Reported<NamesOf<Attrs>> }
  : unknown;

/** The type of an element's property. A custom element that declares no type may have any. */
export type PropertyOf<Tag extends string, Name> = Name extends keyof ElementOf<Tag>
  ? ElementOf<Tag>[Name]
  : unknown;

/** Nothing is assignable to this while the type still depends on a type parameter. */
type IsSettled<Type> = [Type] extends [(infer Item)[]] ? Item | unknown : unknown;

export interface Checks {
  /** Checks the values, and expects nothing of them. */
  use(...values: unknown[]): void;
  /** A path in a directive. A test may have narrowed a stream to `never`, which then counts as `any`. */
  readPath<Value>(value: Value): [Value] extends [never] ? Untyped : Read<Value>;
  /** Keeps a result as loose as its source: TypeScript gives `Object.values(any)` unknown items. */
  asLooseAs<Source, Result>(
    source: Source,
    result: Result,
  ): IsAny<Source> extends true ? Untyped : Result;

  /** The function that places a component. That of a generic one infers its type parameters. */
  placer<Tag>(tag: Tag): Placer<Tag>;
  dataPlacer<Tag>(tag: Tag): Placer<Tag, "~placeData">;
  /** A component under a plain `data-bind`, which must take `value` or `onchange`. */
  bindable<Tag>(tag: Tag & Bindable<AttrsOf<Tag>>): void;
  /**
   * The owner of a bound field, in a generic template. No binding can be checked against a type
   * parameter, which may turn out to be a stream, so a field of such a type counts as `any`.
   */
  settled<Owner, const Key extends keyof Owner>(
    owner: Owner,
    key: Key & IsSettled<Owner[Key]>,
  ): Owner;
  settled<Owner, const Key extends keyof Owner>(owner: Owner, key: Key): Record<Key, Untyped>;
  settled<Owner>(owner: Owner, key: unknown): Owner;
  /** The same for the value of a variable. */
  settledValue<Value>(value: Value & IsSettled<Value>): Value;
  settledValue(value: unknown): Untyped;

  className(...classes: unknown[]): string;

  list<List extends object | string>(list: List | NoList): List;
  itemsOf<List>(list: List): ItemOf<List>[];
  keyOf<List>(list: List): KeyOf<List>;

  /** `&attributes(…)` on a component. A source with no type may hold any attr that is missing. */
  spreadOn<Tag, Source>(
    tag: Tag,
    source: Source,
  ): IsAny<Source> extends true ? AttrsOf<Tag, never> : Source;
  /** The check for the values of a bound select's options, or of a bound radio. */
  choices<Owner, const Key>(
    owner: Owner,
    key: Key,
    view: unknown,
  ): Chooser<Choice<FieldAt<Owner, Key>>, Owner[Key & keyof Owner]>;
  /** The same for a checkbox, whose value matters only to a list. */
  members<Owner, const Key>(
    owner: Owner,
    key: Key,
    view: unknown,
  ): Chooser<ItemIn<FieldAt<Owner, Key>>>;

  /** The two attrs of a named binding. A field that is missing has its own error, and fits anything. */
  pairOf<Owner, const Key>(
    owner: Owner,
    key: Key,
    view: unknown,
  ): Key extends keyof Owner
    ? { value: Read<Owner[Key]>; callback: (next: Read<Owner[Key]>) => void }
    : Untyped;
  /** A field that is bound to something of the type of `sample`, or of a part of that type. */
  shares<Wanted, Owner, Key extends keyof Owner>(
    sample: Wanted,
    owner: Owner,
    key: Key & Shares<Read<Owner[Key]>, Wanted>,
    view: unknown,
  ): void;
  /** A field that must take `sample` as it is, as that of `data-bind:this` takes its element. */
  takes<Wanted, Owner, Key extends keyof Owner>(
    sample: Wanted,
    owner: Owner,
    key: Key & Takes<Read<Owner[Key]>, Wanted>,
    view: unknown,
  ): void;

  readonly events: Events;
  readonly link: Link;
  readonly mixin: Required<Pick<MixinContext, "attributes">> & MixinContext;
  readonly slot: m.Vnode<Untyped, Untyped>;
  readonly untyped: Untyped;
}

// The types that generated modules and their declarations name. None of this runs.
import type m from "mithril";
import type { AttributesOf, OrWithPrefixed } from "./element-types.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what a template has not declared
export type Untyped = any;

export type Children = m.Children;

/** Any value can be the key of a row, which is more than Mithril's types allow. */
export type Key = Untyped;

/** What every template takes besides its data. */
export interface Placement<Value = Anything> {
  class?: string | undefined;
  key?: Value;
  $context?: Value;
  $ctrl?: Value;
  $opts?: Value;
  $validation?: Value;
}

/** A template's data: its attrs, or the `$model` that they declare. */
export type DataOf<Attrs> = Attrs extends { $model: infer Model } ? Model : Attrs;

/**
 * What a caller gives a template: the data itself, or a model that holds it. `Beside` names the attrs
 * that the template reads through `$attrs`, and `Rest` the elements that get its `$rest`.
 */
export type Given<Attrs, Beside = string, Rest extends string = never> = [Attrs] extends [
  { $model: unknown },
]
  ? Attrs & Placed<Attrs, Rest>
  : | (Attrs & Placed<Attrs, Rest>)
    | ({ $model: Attrs } & Placed<Attrs, Rest> & Besides<Attrs, Beside>);

type Placed<Attrs, Rest extends string> = [Rest] extends [never]
  ? Placement
  : OrWithPrefixed<Omit<Placement, "class"> & Without<AttributesOf<Rest>, keyof Attrs>>;

type Besides<Attrs, Names> = [Names] extends [never]
  ? unknown
  : { [Name in keyof Attrs as Name extends Names ? Name : never]?: Attrs[Name] };

/** Unlike `Omit`, it keeps the named fields of a type that also has an index signature. */
type Without<Type, Names> = {
  [Name in keyof Type as Name extends Names ? never : Name]: Type[Name];
};

export type Component<Attrs, Beside = string, Rest extends string = never> = m.Component<
  Given<Attrs, Beside, Rest>
>;

export type UntypedComponent = m.Component<Record<string, Untyped>>;

export type Closure<Attrs, Beside = string, Rest extends string = never> = (
  vnode: VnodeFor<Attrs, Beside, Rest>,
) => Component<Attrs, Beside, Rest>;

export type VnodeFor<Attrs, Beside, Rest extends string> = m.Vnode<Given<Attrs, Beside, Rest>>;

/**
 * A generic template says how it is placed, since TypeScript infers a type parameter only where the
 * generic function itself is called. The field does not exist at run time.
 */
export interface Generic<Place, PlaceData = Place> {
  "~place"?: Place;
  /** The same for a call with no `$model`, so that an error names a field of the data. */
  "~placeData"?: PlaceData;
}

/** The attrs of such a call. */
export type AttrsFor<Attrs, Beside, Rest extends string> = Given<Attrs, Beside, Rest> &
  Omit<Lifecycle, keyof Attrs>;

/** Those of one with no `$model`. */
export type DataFor<Attrs, Rest extends string> = Attrs &
  Placed<Attrs, Rest> &
  Omit<Lifecycle, keyof Attrs>;

/** The function that places a tag: its own if it is generic, and otherwise `WithAttrs`. */
export type Placer<Tag, Field = "~place"> =
  IsAny<Tag> extends true
    ? WithAttrs
    : Tag extends (vnode: never) => infer Made
      ? Field extends keyof Made
        ? NonNullable<Made[Field]>
        : WithAttrs
      : WithAttrs;

/** A template's vnode, as the template sees it. */
export interface Vnode<Attrs> extends m.Vnode<Untyped, Untyped> {
  attrs: Attrs & Omit<Placement<Untyped> & { $model?: Attrs }, keyof Attrs>;
  children: m.Children[];
  /** Not there before the first draw. */
  dom?: unknown;
}

export interface VnodeDOM<Attrs, Dom = Element> extends Vnode<Attrs> {
  dom: Dom;
  domSize?: number | undefined;
}

interface Hooks<Before, After> {
  oninit?(this: Untyped, vnode: Before): unknown;
  oncreate?(this: Untyped, vnode: After): unknown;
  onbeforeupdate?(this: Untyped, vnode: Before, old: After): boolean | void;
  onupdate?(this: Untyped, vnode: After): unknown;
  onbeforeremove?(this: Untyped, vnode: After): Promise<unknown> | void;
  onremove?(this: Untyped, vnode: After): unknown;
}

/** What `script(setup)` makes for each instance. */
export interface Instance<Attrs> extends Hooks<Vnode<Attrs>, VnodeDOM<Attrs, Untyped>> {
  view(vnode: Vnode<Attrs>): m.Children;
}

/** The data, where a name that it lacks starts as `undefined`. */
export type Open<Attrs> = Attrs & Record<string, Untyped>;

export interface MixinContext {
  block?: () => m.Children;
  attributes?: Untyped;
}

export type Mixins = Record<string, (...args: Untyped[]) => m.Children>;

/** `svg:a` is SVG's element of that name. A mixin's attributes may land on any element. */
export type ElementOf<Tag extends string> = string extends Tag
  ? Untyped
  : Tag extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Tag]
    : Tag extends `svg:${infer Name}`
      ? Name extends keyof SVGElementTagNameMap
        ? SVGElementTagNameMap[Name]
        : SVGElement
      : HTMLElement & Record<string, Untyped>;

/** The events of these come from the children as a rule, so their target can be any element. */
type Container =
  | `h${1 | 2 | 3 | 4 | 5 | 6}`
  | `t${"able" | "body" | "head" | "foot" | "r"}`
  | ("body" | "div" | "dl" | "fieldset" | "menu" | "ol" | "p" | "ul");

export type Events = Omit<HTMLVideoElementEventMap & WindowEventMap, "input" | "error"> & {
  input: InputEvent;
  error: ErrorEvent;
};

type PlainEvent<Type, Custom> = Type extends keyof Events ? Events[Type] : Custom;

export interface Targets<Tag extends string> {
  readonly currentTarget: ElementOf<Tag>;
  readonly target: Tag extends Container ? HTMLElement : ElementOf<Tag>;
  /** `false` keeps Mithril from redrawing after the handler. */
  redraw?: boolean;
}

export type EventOf<Tag extends string, Type> = PlainEvent<Type, CustomEvent> & Targets<Tag>;

type Absent = null | undefined | false;

/** The value of `on<type>`. It types the parameter of a function that is written in place. */
export type Handler<Tag extends string, Type> =
  | ((this: ElementOf<Tag>, event: EventOf<Tag, Type>) => unknown)
  | { handleEvent(event: EventOf<Tag, Type>): unknown }
  | Absent;

/** The same for a function with types of its own, which may know more about the event than we do. */
export type Listener<Tag extends string, Type> =
  Handler<Tag, Type> | { method(event: PlainEvent<Type, Event>): unknown }["method"];

export interface TagVnode<Tag extends string> extends m.VnodeDOM<Untyped, Untyped> {
  dom: ElementOf<Tag>;
}

type TagHooks<Tag extends string> = Hooks<m.Vnode<Untyped, Untyped>, TagVnode<Tag>>;

export type Hook<Tag extends string, Name extends keyof TagHooks<Tag>> =
  TagHooks<Tag>[Name] | Absent;

/** Any value at all. Unlike `any`, it gives the parameters of a function in it a type. */
export type Anything =
  | ((...args: Untyped[]) => Anything | void)
  | { [name: string]: Anything }
  | Anything[]
  | NonNullable<unknown>
  | null
  | undefined;

export type IsAny<Value> = 0 extends 1 & Value ? true : false;

/**
 * Refuses a function where a value is shown: its call is missing, as with a stream. TypeScript cannot
 * settle a condition on a type parameter, such as a generic component's. So the first one is on
 * `Result`, which is inferred only if the value may be a function.
 */
export type Shown<Value, Result> = [Result] extends [never]
  ? unknown
  : | ([Value] extends [(...args: never[]) => unknown] ? { "call this function": true } : unknown)
    | (((...args: never[]) => Result) & { "call this function": true });

type HasAny<Attrs> = { [Name in keyof Attrs]-?: IsAny<Attrs[Name]> }[keyof Attrs];

type Loosened<Attrs> = true extends HasAny<Attrs> | (string extends keyof Attrs ? true : never)
  ? { [Name in keyof Attrs]: IsAny<Attrs[Name]> extends true ? Anything : Attrs[Name] }
  : Attrs;

/** What Mithril itself takes from the attrs of any component. */
export interface Lifecycle extends Hooks<m.Vnode<Untyped, Untyped>, m.VnodeDOM<Untyped, Untyped>> {
  key?: Key;
}

type AnyAttrs = Record<string, Anything>;

type AttrsIn<Args> = Args extends [{ attrs: infer Attrs }?, ...unknown[]] ? Attrs : unknown;

type Either<First, Second> = unknown extends First ? Second : First;

type Declared<Tag> = Tag extends { view(...args: infer Args): unknown }
  ? AttrsIn<Args>
  : Tag extends new (...args: infer Args) => infer Made
    ? Either<AttrsIn<Args>, Declared<Made>>
    : Tag extends (...args: infer Args) => infer Made
      ? Either<AttrsIn<Args>, Declared<Made>>
      : unknown;

type Accepted<Attrs> = unknown extends Attrs
  ? AnyAttrs
  : Attrs extends unknown
    ? [keyof Attrs] extends [never]
      ? AnyAttrs
      : Loosened<Attrs> & Omit<Lifecycle, keyof Attrs>
    : never;

type WithoutModel<Attrs> = Exclude<Attrs, { $model: unknown }>;

type WithModel<Attrs> = Extract<Attrs, { $model: unknown }>;

/**
 * A call with no `$model` is held to the data's own fields, so that an error can name one. A call with
 * one may not give such a field beside it, where the template would never look.
 */
type Chosen<Attrs, Model> = [Model] extends [never]
  ? [WithoutModel<Attrs>] extends [never]
    ? Attrs
    : WithoutModel<Attrs>
  : unknown extends Model
    ? Attrs
    : [WithModel<Attrs>] extends [never]
      ? Attrs
      : WithModel<Attrs>;

/** What the tag of a component takes. One that declares nothing takes anything. */
export type AttrsOf<Tag, Model = unknown> =
  IsAny<Tag> extends true ? AnyAttrs : Accepted<Chosen<Declared<Tag>, Model>>;

/** The attributes that are written on a tag, when others join them during the draw. */
export type SomeAttrsOf<Tag> = Partial<AttrsOf<Tag>>;

export type AnyComponent =
  | { view(...args: never[]): unknown }
  | (new (...args: never[]) => { view(...args: never[]): unknown })
  | ((...args: never[]) => { view(...args: never[]): unknown });

/** `m`, as it places a component that is given attrs. */
export type WithAttrs = <Tag extends AnyComponent, Model = never>(
  tag: Tag,
  attrs: AttrsOf<Tag, Model> & { $model?: Model | object },
  children?: m.Children,
) => m.Vnode;

/** The same where it is given none, which it must be able to do without. */
export type WithoutAttrs = <Tag extends AnyComponent>(
  tag: Tag &
    (Record<never, never> extends AttrsOf<Tag, never>
      ? unknown
      : { "needs attrs": AttrsOf<Tag, never> }),
  children?: m.Children,
) => m.Vnode;

export interface LinkAttrs {
  href: string;
  params?: object | null | undefined;
  options?: m.RouteOptions | null | undefined;
  selector?: string | AnyComponent | null | undefined;
  disabled?: boolean | null | undefined;
  [name: string]: Untyped;
}

/** `m.route.Link`, with the attrs that Mithril's own types leave out. */
export interface Link {
  view(vnode: { attrs: LinkAttrs }): unknown;
}

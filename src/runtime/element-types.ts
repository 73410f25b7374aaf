// The attributes of each element, worked out from the DOM's own types. None of this runs.
import type { ElementOf, Events, Handler, Untyped } from "./types.js";

type Absent = null | undefined | false;

/** An attribute is text in the end, so a number may be written as one and a flag as any. */
type ValueFor<Property> = Property extends boolean
  ? boolean | "" | "true" | "false"
  : Property extends number
    ? number | `${number}`
    : string | number | true;

/** The properties that stand for no attribute, or for one of another name. */
type NotAnAttribute =
  | `${"aria" | "client" | "default" | "inner" | "offset" | "on" | "outer" | "scroll"}${string}`
  | `${"node" | "selection" | "validation" | "valueAs"}${string}`
  | ("className" | "htmlFor" | "tagName" | "textContent");

type Reflected<Dom> = {
  [
    Name in keyof Dom & string as Name extends NotAnAttribute | Uppercase<Name>
      ? never
      : Dom[Name] extends string | number | boolean | null
        ? Lowercase<Name>
        : never
  ]?: ValueFor<NonNullable<Dom[Name]>> | Absent;
};

type Handlers<Tag extends string> = { [Type in keyof Events as `on${Type}`]?: Handler<Tag, Type> };

/** The attributes whose properties hold something else than their text. */
type Others = Partial<
  Record<
    "accept-charset" | "for" | "form" | "http-equiv" | "list" | "part" | "sandbox" | "sizes",
    string | Absent
  >
> & {
  class?: unknown;
  style?: string | object | Absent;
  value?: unknown;
};

/** An interface never fits a type with an index signature, so these are an alternative. */
export type OrWithPrefixed<Attributes> =
  Attributes | (Attributes & { [name: `${"aria-" | "data-" | "item"}${string}`]: unknown });

/** What a component takes beside its own attrs, if it hands `$rest` to this element. */
export type AttributesOf<Tag extends string> = Tag extends keyof HTMLElementTagNameMap
  ? Omit<Reflected<ElementOf<Tag>>, "value"> & Handlers<Tag> & Others
  : Record<string, Untyped>;

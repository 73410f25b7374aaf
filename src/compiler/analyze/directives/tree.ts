// Directives in the view tree. Each `value` is the parsed string, as the user wrote it.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";

interface Written {
  /** The attribute's name, such as `data-bind`. */
  readonly name: string;
  readonly span: Span;
  readonly value: t.Expression;
}

/** A directive that only reads its expression. */
export interface Reader extends Written {
  readonly kind:
    | "attr"
    | "attr-enable"
    | "class-enable"
    | "display"
    | "enable"
    | "html"
    | "model"
    | "prop"
    | "select"
    | "style"
    | "value"
    | "visible";
}

/** A form control. It takes part in resets and validation, and an element can be only one. */
export type FieldControl =
  | "checkbox"
  /** The `value` or `checked` of a custom element. */
  | "custom"
  | "date"
  | "details"
  | "editable"
  | "email"
  | "file"
  /** An `input` whose type is only known during the draw. */
  | "input"
  /** The `innerHTML` of an editable element. */
  | "markup"
  | "member"
  | "number"
  | "radio"
  | "select"
  | "text"
  /** A checkbox with `true-value` or `false-value`. */
  | "toggle";

/** What a binding ties its target to. `dialog` is a dialog that is not `modal`. */
export type Control =
  | FieldControl
  | "component"
  | "dialog"
  | "media"
  | "modal"
  | "popover"
  | "property"
  | "size"
  | "this";

/** Those that have an effect on the binding's control. */
export interface Modifiers {
  readonly trim: boolean;
  readonly number: boolean;
  /** The handlers that report a value in place of the usual ones, as `onchange` does for `.lazy`. */
  readonly on: readonly string[];
}

/** `data-bind` on a control, or `data-member`. On any other tag, `data-bind` is a `value`. */
export interface TwoWayBinding extends Written {
  readonly kind: "bind";
  readonly control: Control;
  /** The name after the colon, and otherwise `value`. */
  readonly property: string;
  /** On a component, `on` always has the callback. */
  readonly modifiers: Modifiers;
  /** The directive's string, which messages quote. */
  readonly text: string;
}

/** `data-tap` or `data-event-*`. The value is the name to emit, and is worked out on the event. */
export interface Emitter extends Written {
  readonly kind: "tap" | "event";
  /** The DOM event, such as `click`. */
  readonly event: string;
}

export type Directive = Reader | TwoWayBinding | Emitter;

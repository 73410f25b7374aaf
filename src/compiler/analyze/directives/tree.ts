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

/** What a binding ties its target to. An `input` is one whose type is only known during the draw. */
export type Control =
  | "checkbox"
  | "component"
  | "date"
  | "details"
  | "editable"
  | "email"
  | "file"
  | "input"
  | "member"
  | "number"
  | "radio"
  | "select"
  | "text";

/** `data-bind` on a control, or `data-member`. On any other tag, `data-bind` is a `value`. */
export interface TwoWayBinding extends Written {
  readonly kind: "bind";
  readonly control: Control;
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

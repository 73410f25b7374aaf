import type { Messages } from "../entry.js";

export const directives = {
  "invalid-directive": {
    severity: "error",
    cause: "The string of `{name}` is an expression. {fault}",
    fix: "For a plain attribute, use a template literal: ``{name}=`…` ``.",
  },
  "directive-needs-object": {
    severity: "error",
    cause: "`{name}` takes an object of names and values.",
    fix: 'Write `{name}="{ name: value }"`, or ``{name}=`…` `` for a plain attribute.',
  },
  "directives-clash": {
    severity: "error",
    cause: "`{name}` would undo what another directive of this tag does.",
    fix: "Keep one of them, or move one to a tag inside this one.",
  },
  "unwritable-target": {
    severity: "error",
    cause: "`{name}` writes to its expression, and this one cannot be written to.",
    fix: "Bind a path such as `user.name`, or use `data-value` to show a value one way.",
  },
  "optional-target": {
    severity: "error",
    cause: "`{name}` writes to its path, and a path with `?.` cannot be written to.",
    fix: "Remove the `?.`, and put the tag under an `if` that tests the owner.",
  },
  "lost-binding": {
    severity: "warning",
    cause: "What is entered for `{name}` will be lost, since {why}.",
    fix: "Bind a path in the data, as in `rows[index].name`, or keep the object in `script(setup)`. If `{name}` is a stream, write `{name}()`.",
  },
  "unwritable-name": {
    severity: "error",
    cause: "A binding cannot write to `{name}`, since {why}.",
    fix: "Bind a field of the data or a `let` of `script(setup)`, or use `data-value` to show a value one way.",
  },
  "binding-on-dynamic-tag": {
    severity: "error",
    cause: "`data-bind` has to know its element when the template is compiled.",
    fix: "Write each tag out, under `if` and `else`.",
  },
  "unknown-modifier": {
    severity: "error",
    cause: "`data-bind` has no modifier `.{modifier}`.{guess}",
    fix: "Use `.trim`, `.number`, `.lazy`, or the name of a callback or an event, such as `.oninput`.",
  },
  "idle-modifier": {
    severity: "warning",
    cause: "`.{modifier}` has no effect on this binding.",
    fix: "Remove it, or put it on the binding of the field that is typed into.",
  },
  "unknown-binding": {
    severity: "error",
    cause: "`{property}` cannot be bound on this element.{advice}",
    fix: "Bind one of {names}, or name the event that changes another, as in `data-bind:scrollTop.onscroll`.",
  },
  "reserved-binding": {
    severity: "error",
    cause: "`data-bind:{property}` names no attr that can be bound.",
    fix: "Put a name after the colon, as in `data-bind:open`. Mithril keeps `key` and the hooks for itself.",
  },
  "binding-shows-text": {
    severity: "warning",
    cause: "On a custom element, `data-bind` with no name only shows the value as text.",
    fix: "Write `data-bind:value` to bind its value both ways, or `data-value` for the text.",
  },
  "children-replaced": {
    severity: "warning",
    cause: "`{name}` shows its value in place of this tag's children, so they are never drawn.",
    fix: "Move it to a tag of its own, or write ``{name}=`…` `` for a plain attribute.",
  },
  "likely-plain-value": {
    severity: "warning",
    cause: "`data-value` shows the value of `{word}` in place of this tag's content.",
    fix: "For a plain attribute, write ``data-value=`{word}` ``. Otherwise remove the content.",
  },
  "knockout-binding": {
    severity: "error",
    cause: "`{binding}: …` is Knockout's form. Here `data-bind` holds one path.",
    fix: "Use {instead}.",
  },
  "member-without-checkbox": {
    severity: "error",
    cause: "`data-member` works on a checkbox only.",
    fix: 'Put it on an `input(type="checkbox")`, or write ``data-member=`…` `` for a plain attribute.',
  },
  "event-is-hook": {
    severity: "error",
    cause: "Mithril takes `on{type}` for a lifecycle hook, so it cannot listen to this event.",
    fix: "For the hook, write `on{type}=handler`. For an event, call `addEventListener` in `oncreate`.",
  },
  "unquoted-directive": {
    severity: "warning",
    cause:
      "`{name}` is a directive only with a quoted string on a Pug tag, so here it is a plain attribute.",
    fix: 'Put the expression in quotes, as in `{name}="name"`.',
  },
  "directive-on-mixin": {
    severity: "warning",
    cause: "On a mixin call, `{name}` is a plain attribute.",
    fix: "Put it on a tag inside the mixin, or make the mixin a component.",
  },
  "misspelt-directive": {
    severity: "warning",
    cause: "`{name}` is no directive, so it stays a plain attribute. Did you mean `{guess}`?",
    fix: "If it is meant to be plain, use a template literal: ``{name}=`…` ``.",
  },
  "foreign-directive": {
    severity: "warning",
    cause: "`{name}` is no directive here, so it stays a plain attribute.",
    fix: "Use {instead}.",
  },
  "likely-plain-attribute": {
    severity: "warning",
    cause: "`{name}` with a quoted string is a directive, but this looks like a plain attribute.",
    fix: "For a plain one, write ``{name}=`…` `` or turn `directives` off. For a subtraction, add spaces.",
  },
} as const satisfies Messages;

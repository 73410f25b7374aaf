import type { Messages } from "../entry.js";

export const template = {
  "unclosed-html": {
    severity: "error",
    cause:
      "This literal `<{tag}>` is not closed in the block that opens it, and the markup around it cannot be drawn as one string, which would lose {what}.",
    fix: "Add `</{tag}>` at the same depth, write the element as a Pug tag, or write `&lt;` for a `<` that is text.",
  },
  "stray-end-tag": {
    severity: "error",
    cause:
      "This literal `</{tag}>` closes nothing that its block opened, and the markup around it cannot be drawn as one string, which would lose {what}.",
    fix: "Open the element in the same block, write it as a Pug tag, or remove the end tag.",
  },
  "conditional-html": {
    severity: "warning",
    cause:
      "This literal `{tag}` does not open and close in one block, so the markup around it is drawn as one trusted string, and replaced whole when it changes.",
    fix: "Write the element as a Pug tag, and group its content beforehand or in a mixin.",
  },
  "pug-inside-literal-tag": {
    severity: "error",
    cause:
      "A literal HTML tag around this is put together during the draw, as one string, which would lose {what}.",
    fix: "Write that tag in Pug, with `&attributes(…)` for attributes that vary.",
  },
  "lost-in-html-string": {
    severity: "error",
    cause:
      "A mixin places this inside HTML that it puts together as one string, which would lose {what}.",
    fix: "Move it out of the mixin's block, or write the mixin's tags in Pug, with `&attributes(attributes)` for their attributes.",
  },
  "content-in-void-element": {
    severity: "error",
    cause: "`{tag}` closes itself, so it cannot have content.",
    fix: "Move the content beside it, or into an attribute such as `value` or `alt`.",
  },
  "invalid-nesting": {
    severity: "warning",
    cause:
      "An HTML parser would not keep `{tag}` inside `{parent}`, so a server-rendered page will differ.",
    fix: "Move it out, or use an element that `{parent}` may hold.",
  },
  "invalid-attribute-name": {
    severity: "warning",
    cause: "`{name}` cannot be the name of an attribute, so it is left out.",
    fix: "Remove the quotes, slashes, spaces or angle brackets from the name.",
  },
  "handler-case": {
    severity: "warning",
    cause: "Event names are lower case in Mithril, so `{name}` is read as `{instead}`.",
    fix: "Write `{instead}`.",
  },
  "handler-from-variables": {
    severity: "warning",
    cause: "This inline handler is a string built from variables, so their values run as code.",
    fix: "Give a function instead, as in `{name}=() => remove(id)`.",
  },
  "handler-called-now": {
    severity: "warning",
    cause: "This {what} runs during every draw, not when the event happens.",
    fix: "Wrap it in a function, as in `{name}=() => {example}`.",
  },
  "handler-returns-false": {
    severity: "warning",
    cause:
      "This arrow returns the value of its assignment or test, and when that is `false`, Mithril cancels the {event} event.",
    fix: "Put braces around the arrow's body. To cancel the event, call `event.preventDefault()`.",
  },
  "handler-in-quotes": {
    severity: "warning",
    cause: "A string is an inline handler, as in HTML, and cannot see the component's `{own}`.",
    fix: "Give a function with no quotes, as in `{name}=save` or `{name}=() => count++`.",
  },
  "foreign-syntax": {
    severity: "warning",
    cause: "`{written}` is another library's syntax, and here it is only an attribute.",
    fix: "Write {instead}.",
  },
  "property-as-attribute": {
    severity: "warning",
    cause:
      "`{name}` is the name of a DOM property, but here it becomes an attribute of that very name.",
    fix: "Write {instead}.",
  },
  "old-mithril": {
    severity: "warning",
    cause: "`{habit}` is from Mithril 0.2, and does nothing in Mithril 2.",
    fix: "Use {instead}.",
  },
  "dotted-tag": {
    severity: "warning",
    cause: "Pug reads `{tag}` as a tag with classes.",
    fix: "Write `{instead}` to place the component.",
  },
  "duplicate-slot": {
    severity: "error",
    cause: "The component is given `{name}` twice.",
    fix: "Keep one slot or attribute of that name.",
  },
  "dynamic-slot": {
    severity: "error",
    cause: "The name of a slot must be known when the template is compiled.",
    fix: 'Write it as a string, as in `template(slot="header")`.',
  },
  "unquoted-slot-data": {
    severity: "error",
    cause: "`let` takes the parameters of the slot as a quoted string.",
    fix: 'Write `let="row, index"`.',
  },
  "not-a-slot": {
    severity: "warning",
    cause: "`{written}` neither names a slot nor gives it data.",
    fix: "Write {instead}.",
  },
  "forwards-own-attr": {
    severity: "warning",
    cause:
      "`$attrs` holds every attr, so this hands on `{name}` too, which the template uses itself.",
    fix: "Write `&attributes($rest)`, which holds only the others.",
  },
  "nested-slot": {
    severity: "error",
    cause: "A slot must stand directly under its component's tag.",
    fix: "Move the `if` or `each` inside the `template`.",
  },
  "duplicate-default": {
    severity: "error",
    cause: "This `case` has more than one `default`.",
    fix: "Remove all but one.",
  },
  "second-else": {
    severity: "error",
    cause: "This `if` has an `else` already, and a `- else` follows it.",
    fix: "Remove one of them.",
  },
  "unclosed-brace": {
    severity: "error",
    cause: "This brace is never closed.",
    fix: "Close it with a `- }` line under the same parent tag.",
  },
  "stray-jump": {
    severity: "error",
    cause: "This `{keyword}` has no loop or label to act on.",
    fix: "Move it inside an `each`, a `while` or a `case`. It cannot leave a mixin, a block or a callback.",
  },
  "unknown-mixin": {
    severity: "error",
    cause: "There is no mixin named `{name}`.",
    fix: "{hint}Define it with `mixin {name}`, or include the file that does.",
  },
  "unknown-mixin-in-branch": {
    severity: "warning",
    cause: "There is no mixin named `{name}`, so a draw that reaches this call will throw.",
    fix: "{hint}Define it with `mixin {name}`, or include the file that does.",
  },
  "mixin-in-raw-text": {
    severity: "error",
    cause:
      "This mixin places its block both as elements and as the text of a `script`, `style`, `textarea` or `title`.",
    fix: "Split it into two mixins, one for each.",
  },
  "misplaced-setup": {
    severity: "error",
    cause: "`script(setup).` must stand at the top level of the component.",
    fix: "Move it there. With `extends`, put it first in a top-level `block` that the layout has.",
  },
  "second-setup": {
    severity: "error",
    cause: "The component has a `script(setup).` already, in this file, an include or a layout.",
    fix: "Merge the two, or make this part a component of its own and import it.",
  },
  "default-export": {
    severity: "error",
    cause: "The default export of a template is its component.",
    fix: "Declare state and hooks at the top of the block, and give any export a name.",
  },
  "await-in-setup": {
    severity: "error",
    cause: "`script(setup).` runs while the component is first drawn, so it cannot wait.",
    fix: "Move this into `async function oninit()`, and call `m.redraw()` when the data is there.",
  },
  "too-complex": {
    severity: "error",
    cause: "The code of this template nests too deeply to compile.",
    fix: "Split the longest expression or chain of `else if`.",
  },
  "unknown-option": {
    severity: "error",
    cause: "`{name}` is not an option of pugm.",
    fix: "{hint}The options are {known}.",
  },
  "invalid-option": {
    severity: "error",
    cause: "`{name}` cannot be {given}.",
    fix: "Give {expected}.",
  },
  "unreadable-template": {
    severity: "error",
    cause: "The template cannot be read: {reason}.",
    fix: "Check the path and its permissions.",
  },
} as const satisfies Messages;

import type { Messages } from "../entry.js";

export const parse = {
  // Input and limits
  "not-utf8": {
    severity: "warning",
    cause: "This file is not valid UTF-8, so it was read as Windows-1252.",
    fix: "Save it as UTF-8.",
  },
  "source-too-large": {
    severity: "error",
    cause: "{name} is too large: it has {size} MB, and the limit is {limit} MB.",
    fix: "Split it, or load its content as data.",
  },
  "expansion-too-large": {
    severity: "error",
    cause:
      "With its includes and blocks expanded, the template is too large: the limit is {limit} MB.",
    fix: "Put what repeats in a mixin or a component.",
  },
  "nesting-too-deep": {
    severity: "error",
    cause: "The nesting is too deep: the limit is {limit} levels.",
    fix: "Move the inner part into a component.",
  },
  "code-too-deep": {
    severity: "error",
    cause: "The nesting of this code is too deep: {reason}.",
    fix: "Split it into several statements.",
  },
  "too-many-errors": {
    severity: "error",
    cause: "The compile stopped, since there are too many errors.",
    fix: "Check that this file is a Pug template, and mend the errors above.",
  },

  // Code
  "invalid-expression": {
    severity: "error",
    cause: "This is not valid JavaScript or TypeScript: {reason}.",
    fix: "Mend the code at the caret, or just before it.",
  },
  "import-outside-setup": {
    severity: "error",
    cause: "`import` and `export` do not work in a `-` line.",
    fix: "Move them to a `script(setup).` block.",
  },
  "unclosed-string": {
    severity: "error",
    cause: "This string is never closed.",
    fix: "Add the closing {quote}.",
  },
  "unclosed-bracket": {
    severity: "error",
    cause: "This `{opener}` is never closed.",
    fix: "Add the `{closer}`. In text it must be on the same line, and `\\#` keeps a `#` as it is.",
  },
  "mismatched-bracket": {
    severity: "error",
    cause: "This `{found}` does not match the `{opener}` that is still open.",
    fix: "Add the missing `{closer}`, or remove the `{found}`.",
  },
  "setup-without-dot": {
    severity: "error",
    cause: "`script(setup)` needs a dot, or its body is read as Pug.",
    fix: "Write `script(setup).`, and indent the code on the lines below.",
  },

  // Lines and indentation
  "merge-conflict": {
    severity: "error",
    cause: "This is the marker of a merge conflict.",
    fix: "Keep one side, and remove the `<<<<<<<`, `=======` and `>>>>>>>` lines.",
  },
  "front-matter": {
    severity: "error",
    cause: "This is front matter, which is not part of Pug.",
    fix: "Remove it, and give its values to the template as data.",
  },
  "mixed-indentation": {
    severity: "error",
    cause: "This line's indentation mixes tabs and spaces, or differs from the lines above.",
    fix: "Indent the whole file with one or the other.",
  },
  "inconsistent-indentation": {
    severity: "error",
    cause: "This line's indentation is {found}, which lines up with no level above it.",
    fix: "Indent it by {outer} or by {inner}.",
  },
  "unexpected-indent": {
    severity: "error",
    cause: "This line is indented, but {reason}.",
    fix: "{hint}",
    usualFix:
      "Remove the indentation. For several lines of text, start each with `|`, or end their tag with a dot.",
  },
  "unexpected-text": {
    severity: "error",
    cause: "`{text}` is unexpected here.",
    fix: "{hint}",
    usualFix:
      "Put `| ` before a line of text, `- ` before code, and a space between a tag and its text.",
  },
  "text-without-space": {
    severity: "warning",
    cause: "This is read as text, although no space or `|` comes before it.",
    fix: "{hint}",
    usualFix: "Add one, which Pug requires.",
  },
  "old-doctype": {
    severity: "error",
    cause: "`!!!` is Jade's old way to write a doctype.",
    fix: "Write `doctype html`, or name the file `.jade`.",
  },
  "foreign-braces": {
    severity: "error",
    cause: "A line of Pug cannot have `{` here.",
    fix: "Show a value with `= value` or `| #{ value }`, and use `if` and `each` with indentation.",
  },
  "mustache-in-text": {
    severity: "warning",
    cause: "Double braces are plain text in Pug.",
    fix: "To show the value, write `{sample}`.",
  },

  // Tags and attributes
  "invalid-id": {
    severity: "error",
    cause: "`{text}` is not a valid id.",
    fix: 'After `#` come letters, digits, `-` and `_`. Write any other id as `(id="…")`, and put `| ` before text.',
  },
  "invalid-class": {
    severity: "error",
    cause: "`{text}` is not a class that can follow a dot.",
    fix: 'After `.` come letters, digits, `-` and `_`, with at least one letter or `_`. Write any other class as `(class="{name}")`.',
  },
  "unexpected-after-tag": {
    severity: "error",
    cause: "`{text}` cannot follow a tag directly.",
    fix: "Put a space before text, `: ` before a nested tag, and attributes in parentheses.",
  },
  "nothing-after-colon": {
    severity: "error",
    cause: "Nothing follows this colon.",
    fix: "Put a tag after it on the same line, or remove it.",
  },
  "malformed-attribute": {
    severity: "error",
    cause: "An attribute is `name`, `name=value` or `name!=value`.",
    fix: "Put a space or a comma between attributes, and quotes around an unusual name.",
  },
  "duplicate-attribute": {
    severity: "error",
    cause: "Duplicate attribute `{name}`: only `class` can be given twice.",
    fix: "Remove one of them.",
  },
  "type-operator-in-attribute": {
    severity: "error",
    cause: "`{operator}` would be read as another attribute.",
    fix: "Put parentheses around the value: `{name}=(value {operator} Type)`.",
  },
  "braces-around-value": {
    severity: "error",
    cause: "An attribute's value is already JavaScript, so it takes no braces.",
    fix: "Write `name=value`, or `name=(value)` where it is long.",
  },
  "braces-around-handler": {
    severity: "warning",
    cause: "The braces make this value an object, and not a function.",
    fix: "Write `{name}=handler`.",
  },
  "vue-event": {
    severity: "warning",
    cause: "`{name}` is Vue's way to handle an event, and here it handles nothing.",
    fix: "Write `on{event}=handler`, with a function and no quotes.",
  },
  "interpolation-in-attribute": {
    severity: "warning",
    cause:
      "In a `.pug` file, `#{ }` in a quoted attribute is not interpolated and stays as it is written.",
    fix: "Use a template literal, such as {sample}.",
  },

  // Keywords
  "incomplete-keyword": {
    severity: "error",
    cause: "`{keyword}` is incomplete.",
    fix: "Follow it with {wanted}. To begin text with this word, put `| ` before it.",
  },
  "keyword-as-tag": {
    severity: "error",
    cause: "`{name}` is read as the keyword `{keyword}`.",
    fix: 'For an element of this name, write `#{ "{name}" }`. Otherwise put a space after the keyword.',
  },
  "missing-body": {
    severity: "error",
    cause: "This `{keyword}` has no body.",
    fix: "Indent its content on the lines below.",
  },
  "else-with-condition": {
    severity: "error",
    cause: "`else` takes nothing after it on its line.",
    fix: "Write `else if` for a condition, and indent the content on the lines below.",
  },
  "else-without-if": {
    severity: "error",
    cause: "This `else` follows no `if`, `unless` or `each`.",
    fix: "Line it up with one, and leave nothing between them but `//-` comments.",
  },
  "else-after-code": {
    severity: "error",
    cause: "This `else` follows a `-` line, and not Pug's `if`.",
    fix: "Write `- else`, or take the dash off the `if`.",
  },
  "misspelt-else-if": {
    severity: "warning",
    cause: "`{name}` is no keyword, so it makes an element.",
    fix: "Write `else if`.",
  },
  "when-outside-case": {
    severity: "error",
    cause: "`{keyword}` only works directly under a `case`.",
    fix: "Indent it under one. To begin text with this word, put `| ` before it.",
  },
  "stray-line-in-case": {
    severity: "error",
    cause: "Only `when` and `default` can stand directly under a `case`.",
    fix: "Indent this under one of them.",
  },
  "malformed-each": {
    severity: "error",
    cause: "This loop is not in a form that Pug knows.",
    fix: "Write `each item in list` or `each item, index in list`, without parentheses or `const`, or JavaScript's `- for (…)`.",
  },
  "dashed-loop": {
    severity: "error",
    cause: "`each` and `for … in` without parentheses are Pug's keywords, and not JavaScript.",
    fix: "Remove the dash, or name the file `.jade`.",
  },
  "block-under-output": {
    severity: "error",
    cause: "A line that starts with `=` cannot have children.",
    fix: "Remove the indentation, or use `-` for code that takes a block.",
  },
  "mixin-without-body": {
    severity: "error",
    cause: "The mixin `{name}` has no body.",
    fix: "Indent its content on the lines below. To call it, write `+{name}`.",
  },
  "block-outside-mixin": {
    severity: "error",
    cause: "A `block` with no name only works inside a mixin.",
    fix: "Name the block, or use `yield` to place a component's children.",
  },

  // Includes and layouts
  "missing-path": {
    severity: "error",
    cause: "The path of the file is missing.",
    fix: "Write it after a space, as in `include header`.",
  },
  "missing-filename": {
    severity: "error",
    cause: "A relative path has nowhere to start, since the template has no file name.",
    fix: "Pass the `filename` option.",
  },
  "missing-basedir": {
    severity: "error",
    cause: "A path that starts with `/` needs the `basedir` option.",
    fix: "Set `basedir` (`--basedir` for the command), or use a relative path.",
  },
  "include-not-found": {
    severity: "error",
    cause: "The file {path} was not found.",
    fix: "{hint}",
    usualFix: "Correct the path, which starts from the folder of the file that holds the line.",
  },
  "include-unreadable": {
    severity: "error",
    cause: "{path} cannot be read: {reason}.",
    fix: "Name a file that you can read.",
  },
  "include-cycle": {
    severity: "error",
    cause: "These files include or extend each other in a cycle: {chain}.",
    fix: "Remove one of the lines. For recursion, use a mixin or a component.",
  },
  "block-under-raw-include": {
    severity: "error",
    cause: "A file that is included as text or through a filter cannot take a block.",
    fix: "Remove the indentation.",
  },
  "extends-not-first": {
    severity: "error",
    cause: "`extends` must be the first line of its file, and there can be only one.",
    fix: "Move it to the top. Only `//-` comments can come before it.",
  },
  "content-beside-extends": {
    severity: "error",
    cause: "A template with `extends` can have only blocks and mixins at its top level.",
    fix: "Move this into a `block`.",
  },
  "setup-beside-extends": {
    severity: "error",
    cause: "In a template with `extends`, `script(setup)` cannot be at the top level.",
    fix: "Put it first inside any top-level `block`.",
  },
  "ignored-beside-extends": {
    severity: "warning",
    cause: "This has no effect, since it is outside the blocks of a template with `extends`.",
    fix: "Move it into a `block`, or remove it.",
  },
  "unknown-block": {
    severity: "error",
    cause: "The layout has no block named `{name}`.",
    fix: "{hint}",
    usualFix: "Correct the name, or add the block to the layout.",
  },
  "unused-block": {
    severity: "warning",
    cause: "The layout has no block named `{name}`, so this content is left out.",
    fix: "{hint}",
    usualFix: "Correct the name, or add the block to the layout.",
  },

  // Filters
  "unknown-filter": {
    severity: "error",
    cause: "The filter `:{name}` is unknown.",
    fix: "Install `jstransformer-{name}`, or add it to the `filters` option.",
  },
  "filter-failed": {
    severity: "error",
    cause: "The filter `:{name}` failed: {reason}.",
    fix: "Mend its input or its options.",
  },
  "filter-option-not-constant": {
    severity: "error",
    cause: "A filter runs when the template is compiled, so its options must be constant.",
    fix: "Write the value as a literal.",
  },
} as const satisfies Messages;

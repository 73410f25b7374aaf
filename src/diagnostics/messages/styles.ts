import type { Messages } from "../entry.js";

export const styles = {
  "invalid-css": {
    severity: "error",
    cause: "This is not valid CSS: {reason}.",
    fix: 'Correct it, or name another language, as in `style(scoped lang="scss")`.',
  },
  "code-in-scoped-style": {
    severity: "error",
    cause: "All instances share a scoped style, so it holds only text, and no values or tags.",
    fix: 'Hand a value over as a custom property: `p(style={ "--size": size })` and `var(--size)`. For interpolation in Sass, write `style(scoped lang="scss").` with no indent.',
  },
  "style-without-dot": {
    severity: "error",
    cause: "Without a dot after `style(scoped)`, Pug reads the CSS below it as markup.",
    fix: "End the line with a dot: `style(scoped).`",
  },
  "v-bind-in-style": {
    severity: "warning",
    cause: "`v-bind()` is Vue's, and a browser drops the declaration that holds it.",
    fix: 'Hand the value over as a custom property: `p(style={ "--size": size })` and `var(--size)`.',
  },
  "unknown-style-language": {
    severity: "error",
    cause: "`{lang}` is not a language of styles.",
    fix: "Use one of: {known}.",
  },
  "style-needs-bundler": {
    severity: "error",
    cause: "This style is in `{lang}`, which only a bundler turns into CSS.",
    fix: "Build with one of pugm's bundler plugins, or put the text under a filter: `style(scoped)`, and below it `:{lang}`.",
  },
  "sheet-needs-file": {
    severity: "error",
    cause: "With `--css external`, this template has two outputs, and stdout can take only one.",
    fix: "Name an output with `-o`, or use `--css inject`.",
  },
  "unmatched-selector": {
    severity: "warning",
    cause: "None of the elements that this template writes can match `{selector}`.",
    fix: "Remove it. For an element of a child or of `!=` HTML, write `:deep({selector})`. For one outside, or a class that a script adds, use `:global(…)`.",
  },
  "import-in-scoped-style": {
    severity: "warning",
    cause:
      "Without a bundler, the rules of an `@import` are not scoped, and an injected sheet never loads them.",
    fix: "Write `style(scoped)` with `include file.css` below it, or link the file from the page.",
  },
  "ignored-style-attribute": {
    severity: "warning",
    cause: "A scoped style is not an element, so its `{name}` has no effect.",
    fix: "Remove it. Only a constant `lang` and a constant `media` count.",
  },
  "src-of-scoped-style": {
    severity: "warning",
    cause: "A scoped style does not load its `src`.",
    fix: "Write `style(scoped)` with `include {path}` below it.",
  },
  "uncompiled-style": {
    severity: "warning",
    cause: "Only a scoped style is compiled, so the browser gets this `{lang}` as it is written.",
    fix: "Add `scoped`, at the top level. For the whole page, import a `.{lang}` file in `script(setup).`",
  },
  "nested-scoped-style": {
    severity: "warning",
    cause:
      "This `style(scoped)` is not at the top level, so it is an element whose rules apply to the whole page.",
    fix: "Move it to the top level of its file, or remove `scoped`.",
  },
} as const satisfies Messages;

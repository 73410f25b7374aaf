import type { Messages } from "../entry.js";

export const names = {
  "unknown-component": {
    severity: "error",
    cause:
      "`{name}` starts with a capital, so it is a component, but nothing of that name is in scope.",
    fix: '{hint}If the line is text, put `| ` before it. To use a component, put `import {name} from "./{name}.pug"` under `script(setup).`; for one from the data, write the tag as `#{ {name} }`.',
  },
  redeclared: {
    severity: "error",
    cause:
      "`{name}` is already declared in this scope. Tags and includes make no scope of their own.",
    fix: "Give it another name, or assign to the first without `let` or `const`.",
  },
  "not-assignable": {
    severity: "error",
    cause: "A value cannot be assigned to {name}.",
    fix: "Assign to one of its fields, or declare a variable with `let`.",
  },
  "instance-name-in-module": {
    severity: "error",
    cause:
      "`{name}` belongs to each instance of the component, but exports, enums and namespaces belong to the module.",
    fix: "Pass the value as an argument, or export its declaration too, so that all instances share it.",
  },
  "with-statement": {
    severity: "error",
    cause: "Modules cannot use `with`.",
    fix: "Name the object, or take its fields with `const { a, b } = object`.",
  },
  "require-in-module": {
    severity: "error",
    cause: "An ES module has no `require`.",
    fix: 'Write `import {name} from "{source}"`, or compile to CommonJS.',
  },
  "import-phase": {
    severity: "error",
    cause:
      "`import {phase}` is too new for the browsers and Node versions that this module must load in.",
    fix: "Write a plain `import`, or `import()` to load it later. With `--lang ts` it is left to your own build.",
  },
  "namespace-variable": {
    severity: "error",
    cause: "A namespace cannot export a `let` or a `var` here.",
    fix: "Export a `const`, or move the namespace to a `.ts` file and import it.",
  },
  "namespace-in-parts": {
    severity: "error",
    cause: "`{name}` is declared in another block of the namespace `{namespace}`.",
    fix: "Write `{namespace}.{name}`, or join the blocks.",
  },
  "unsupported-syntax": {
    severity: "error",
    cause: "Some code here cannot be turned into JavaScript: {reason}.",
    fix: "Move that code to a `.ts` file and import it, or compile with `--lang ts`.",
  },
  "import-meta-in-commonjs": {
    severity: "error",
    cause: "CommonJS has no `import.meta`.",
    fix: "Compile to an ES module, or use `__dirname` in `script(setup).`.",
  },
  "lost-write": {
    severity: "warning",
    cause: "`{name}` is made anew on each draw, so what this handler assigns will never show.",
    fix: "Declare it with `let` in `script(setup).`, or assign to a field of the data.",
  },
  "data-in-setup": {
    severity: "warning",
    cause: "In `script(setup)`, `{name}` is a global and not the data's field.",
    fix: "Write `$root.{name}`, or `window.{name}` for the global.",
  },
  "local-validation": {
    severity: "warning",
    cause:
      "`$validation` is an attr that a parent gives. A variable of that name validates nothing.",
    fix: 'In `script(setup).`, import `validated` from "pugm/runtime" and write `const form = validated(() => model, rules)`. Then read `form.errors` and `form.valid`.',
  },
  "attr-is-hook": {
    severity: "warning",
    cause: "Mithril also calls an attr named `{name}` as a lifecycle hook, with a vnode.",
    fix: "Give the callback another name.",
  },
  "attr-read-once": {
    severity: "warning",
    cause: "`script(setup).` runs once, so `{name}` keeps its first value when the attr changes.",
    fix: "Remove it here: the markup reads `{name}` by itself, and a function can read `{source}.{name}`. To keep the first value, give it another name.",
  },
  "export-as-attr": {
    severity: "warning",
    cause:
      "`export let` declares a variable of the module and no attr, so `{name}` stays undefined.",
    fix: "Remove it, and name `{name}` in `interface Attrs` if you want its type checked.",
  },
  "foreign-function": {
    severity: "warning",
    cause: "`{name}` is another library's function, and nothing here defines it.",
    fix: "Write {instead}.",
  },
  "reactive-label": {
    severity: "warning",
    cause: "`$:` is Svelte's, and here its statement runs only once.",
    fix: "For a derived value, write `const total = () => a + b` and call it in the markup. For an effect, write `function onupdate()`.",
  },
  "lower-case-component": {
    severity: "warning",
    cause: "`{tag}` starts with a small letter, so it is an element and not the imported `{name}`.",
    fix: "Write `{name}`.",
  },
  "quoted-key": {
    severity: "warning",
    cause: "In quotes, `{path}` is a text, so every row has the same key.",
    fix: "Write `key={path}`.",
  },
  "braces-in-text": {
    severity: "warning",
    cause: "`{written}` is shown as it is written, braces and all.",
    fix: "Write `{instead}` for the value, or `&#123;` for a brace that is text.",
  },
  "foreign-name": {
    severity: "warning",
    cause: "`{name}` has no meaning of its own here, so it is read from the data.",
    fix: "Use {instead}.",
  },
} as const satisfies Messages;

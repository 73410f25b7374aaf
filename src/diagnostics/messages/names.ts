import type { Messages } from "../entry.js";

export const names = {
  "unknown-component": {
    severity: "error",
    cause:
      "`{name}` starts with a capital, so it is a component, but nothing of that name is in scope.",
    fix: '{hint}To use a component, put `import {name} from "./{name}.pug"` under `script(setup).`; for one from the data, write the tag as `#{ {name} }`.',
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
      "`{name}` belongs to each instance of the component, but an export belongs to the module.",
    fix: "Pass the value as an argument, or export its declaration too, so that all instances share it.",
  },
  "with-statement": {
    severity: "error",
    cause: "Modules cannot use `with`.",
    fix: "Name the object, or take its fields with `const { a, b } = object`.",
  },
  "import-meta-in-commonjs": {
    severity: "error",
    cause: "CommonJS has no `import.meta`.",
    fix: "Compile to an ES module, or use `__dirname` in `script(setup).`.",
  },
} as const satisfies Messages;

import type { Messages } from "../entry.js";

export const check = {
  "type-error": {
    severity: "error",
    cause: "{message}",
    fix: "(TS{number})",
    usualFix:
      "Mend the code or its types. The number in the message is that of the TypeScript error.",
  },
  "misspelt-attribute": {
    severity: "warning",
    cause: "HTML has no attribute `{name}`.",
    fix: "Did you mean `{guess}`?",
  },
  "missing-template": {
    severity: "error",
    cause: "The imported template {path} does not exist.",
    fix: "Check the path.",
  },
  "stale-declarations": {
    severity: "error",
    cause:
      "These declarations no longer match their template, so `tsc` and the editor see old attrs.",
    fix: "Run `pugm check --emit`.",
  },
  "typescript-missing": {
    severity: "error",
    cause: "`pugm check` runs the project's own TypeScript, and {found}.",
    fix: "Install it with `npm install --save-dev typescript`.",
  },
  "typescript-failed": {
    severity: "error",
    cause: "TypeScript stopped without a result: {output}",
    fix: "See whether `tsc` runs by itself.",
  },
  "invalid-tsconfig": {
    severity: "error",
    cause: "This tsconfig cannot be used: {reason}.",
    fix: "Mend it, or name another with --project.",
  },
} as const satisfies Messages;

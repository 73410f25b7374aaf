import type { Messages } from "../entry.js";

export const parse = {
  "invalid-expression": {
    severity: "error",
    cause: "This is not valid JavaScript or TypeScript: {reason}.",
    fix: "Mend the code at the caret, or just before it.",
  },
} as const satisfies Messages;

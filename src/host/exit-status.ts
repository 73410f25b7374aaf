import { fail } from "../diagnostics/diagnostic.js";

export const EXIT = { success: 0, faultyTemplate: 1, wrongCall: 2 } as const;

/** Ends the command with status 2. `reason` is a sentence. */
export function wrongCall(
  command: "compile" | "check" | "render" | "lsp" | "",
  reason: string,
): never {
  fail("wrong-call", undefined, { reason, command: `pugm ${command}`.trim() });
}

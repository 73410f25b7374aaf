import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { decode, withoutMark } from "./decode.js";

/** The same text however an editor saved it, and a warning if the encoding was a guess. */
export function toSourceFile(
  source: string | Uint8Array,
  path: string | undefined,
  warn: (warning: Diagnostic) => void,
): SourceFile {
  const { text, fallback } =
    typeof source === "string" ? { text: withoutMark(source), fallback: false } : decode(source);
  const file = { path, text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text };
  if (fallback) warn(diagnose("not-utf8", { file, start: file.text.search(/[\x80-\uffff]/) }));
  return file;
}

/** One message of the catalogue. `{name}` in either text is filled in where it is reported. */
export interface Entry {
  readonly severity: "error" | "warning";
  /** What is wrong, as a sentence. */
  readonly cause: string;
  /** What to do about it, as a sentence. */
  readonly fix: string;
  /** For the page of diagnostics, where `fix` is little more than a blank. */
  readonly usualFix?: string;
}

export type Messages = Record<string, Entry>;

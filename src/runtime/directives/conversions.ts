/** What follows the dots of `data-bind.trim.lazy`. */
export interface Modifiers {
  trim?: boolean;
  number?: boolean;
  /** The handlers that report a new value, in place of the usual ones. */
  on?: string[];
}

/** Only text is converted. As in Vue, text that does not start with a number stays text. */
export function converted(value: unknown, { trim, number }: Modifiers): unknown {
  if (typeof value !== "string") return value;
  const parsed = number ? parseFloat(value) : NaN;
  return !isNaN(parsed) ? parsed : trim ? value.trim() : value;
}

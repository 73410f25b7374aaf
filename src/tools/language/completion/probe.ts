// Half-typed text has nothing at the cursor to ask about, as in `user.` or `Badge(`. So a few letters
// are put in there, and the compiler's own parse tells what they became: a tag, an attr, a name.
import { fileWith, type File } from "../files.js";
import type { Cursor } from "../positions.js";

/** Valid in every kind of name, and part of none that anyone has. */
export const PROBE = "zqpugmzq";

export const withProbe = ({ file: { path, text }, offset }: Cursor): File =>
  fileWith(path, text.slice(0, offset) + PROBE + text.slice(offset));

/** Runs `work` while the project sees the probed text. */
export function probing<Result>(cursor: Cursor, work: (probed: Cursor) => Result): Result {
  const file = withProbe(cursor);
  return cursor.project.files.suppose([file], () => work({ ...cursor, file }));
}

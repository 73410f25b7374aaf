import { fail, type Where } from "../../diagnostics/diagnostic.js";

const MEGABYTE = 1024 * 1024;

export const MAX_SOURCE = 8 * MEGABYTE;
/** A template with every include, layout and repeated block written out. */
export const MAX_EXPANSION = 16 * MEGABYTE;
export const MAX_NESTING = 256;
/** A syntax tree's depth. It is above `MAX_NESTING`, since each `+` of a long sum is a level. */
export const MAX_CODE_DEPTH = 1024;

export function checkSourceSize(bytes: number, where: Where, name: string): void {
  if (bytes <= MAX_SOURCE) return;
  const size = Math.ceil((bytes / MEGABYTE) * 10) / 10;
  fail("source-too-large", where, { name, size, limit: MAX_SOURCE / MEGABYTE });
}

export const failExpansion = (where: Where): never =>
  fail("expansion-too-large", where, { limit: MAX_EXPANSION / MEGABYTE });

export const failNesting = (where: Where): never =>
  fail("nesting-too-deep", where, { limit: MAX_NESTING });

import type { ResolvedConfig } from "vite";

/** Whether Vite 8's `resolve.tsconfigPaths` is on. */
export const hasTsconfigPaths = (vite: ResolvedConfig): boolean =>
  vite.resolve.tsconfigPaths === true;

/**
 * Vite applies a tsconfig's `paths` only to the files that it covers, and those are scripts. So a
 * template's imports and includes are resolved as those of a TypeScript file beside it.
 */
export const asScript = (template: string): string => `${template}.ts`;

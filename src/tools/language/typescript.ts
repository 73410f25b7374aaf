// The server's own TypeScript 6, since a project may have none, or version 7, which has no such API.
// The build copies it to dist/typescript. As a dependency, even under an alias, it would take over
// the project's `tsc` command when pugm is installed.
import { createRequire } from "node:module";
import type TypeScript from "typescript";

export const ts: typeof TypeScript = createRequire(import.meta.url)(
  "../../../typescript/typescript.cjs",
);

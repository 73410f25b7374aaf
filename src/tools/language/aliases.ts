import path from "node:path";

/** The part of TypeScript's options that says what aliases there are. */
export interface AliasOptions {
  readonly paths?: Readonly<Record<string, readonly string[]>> | undefined;
  readonly baseUrl?: string | undefined;
  /** The folder of the tsconfig that holds `paths`, which may be one that is extended. */
  readonly pathsBasePath?: unknown;
}

/** The tsconfig's `paths` with absolute targets, through which aliased includes are found. */
export function aliasesOf(options: AliasOptions, folder: string): Record<string, string[]> {
  const { paths = {}, baseUrl, pathsBasePath } = options;
  const base = baseUrl ?? (typeof pathsBasePath === "string" ? pathsBasePath : folder);
  return Object.fromEntries(
    Object.entries(paths).map(([pattern, targets]) => [
      pattern,
      targets.map((target) => path.resolve(folder, base, target)),
    ]),
  );
}

// Reads what `pugm check` must add to in a tsconfig: its files, and how it resolves imports.
// TypeScript 7 has no API for this, and `tsc --showConfig` loses where inherited paths start.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isInside, statOf } from "../../host/paths.js";
import { reasonOf } from "../../host/errors.js";
import { foldersUpFrom } from "../../host/paths.js";
import { fail } from "../../diagnostics/diagnostic.js";

/** Every path in it is absolute. */
export interface Tsconfig {
  readonly file: string;
  /** The file and those that it extends. */
  readonly sources: string[];
  readonly lists: Partial<Record<"files" | "include" | "exclude", string[]>>;
  readonly references: string[];
  readonly paths: Record<string, string[]>;
  readonly baseUrl?: string;
  readonly rootDirs: string[];
  readonly typeRoots?: string[];
}

interface Json {
  extends?: string | string[];
  files?: string[];
  include?: string[];
  exclude?: string[];
  references?: { path: string }[];
  compilerOptions?: Partial<Pick<Tsconfig, "paths" | "baseUrl" | "rootDirs" | "typeRoots">>;
}

const STRING = /"(?:[^"\\]|\\.)*"/.source;
const COMMENTS = new RegExp(`(${STRING})|//.*|/\\*[^]*?\\*/`, "g");
const LAST_COMMAS = new RegExp(`(${STRING})|,(?=\\s*[\\]}])`, "g");

function parse(file: string): Json {
  try {
    const text = fs.readFileSync(file, "utf8").replace(COMMENTS, "$1").replace(LAST_COMMAS, "$1");
    return (JSON.parse(text.trim() || "{}") as Json | null) ?? {};
  } catch (error) {
    fail("invalid-tsconfig", file, { reason: reasonOf(error) });
  }
}

function findBase(request: string, from: string): string {
  const { resolve } = createRequire(from);
  for (const name of [request, `${request}.json`, `${request}/tsconfig.json`]) {
    try {
      const found = resolve(name);
      if (!/\.[cm]?js$/.test(found)) return found;
    } catch {
      // The next spelling may be the one.
    }
  }
  fail("invalid-tsconfig", from, { reason: `it extends ${request}, which does not exist` });
}

/** A config after those that it extends, in the order in which they apply. */
function chainOf(file: string, below: string[] = []): { file: string; json: Json }[] {
  if (below.includes(file)) fail("invalid-tsconfig", file, { reason: "it extends itself" });
  const json = parse(file);
  const bases = [json.extends ?? []].flat().map((request) => findBase(String(request), file));
  return [...bases.flatMap((base) => chainOf(base, [...below, file])), { file, json }];
}

function read(given: string): Tsconfig {
  const file = statOf(given)?.isDirectory() ? path.join(given, "tsconfig.json") : given;
  const chain = chainOf(file);
  const absolute = (from: string, relative: string): string =>
    path.resolve(
      from,
      String(relative).replace("${configDir}", () => path.dirname(file)),
    );
  const list = (pick: (json: Json) => string | string[] | undefined): string[] | undefined => {
    const last = chain.findLast(({ json }) => pick(json) !== undefined);
    const value = last && pick(last.json);
    return value ? [value].flat().map((one) => absolute(path.dirname(last.file), one)) : undefined;
  };
  const baseUrl = list((json) => json.compilerOptions?.baseUrl)?.[0];
  const withPaths = chain.findLast(({ json }) => json.compilerOptions?.paths);
  const pathsBase = baseUrl ?? path.dirname(withPaths?.file ?? file);
  const paths = Object.entries(withPaths?.json.compilerOptions?.paths ?? {}).map(
    ([pattern, targets]) => [pattern, [targets].flat().map((one) => absolute(pathsBase, one))],
  );
  const references = [chain.at(-1)!.json.references ?? []].flat();
  return {
    file,
    sources: chain.map((link) => link.file),
    lists: {
      files: list((json) => json.files),
      include: list((json) => json.include),
      exclude: list((json) => json.exclude),
    },
    references: references.map((one) => absolute(path.dirname(file), one.path)),
    paths: Object.fromEntries(paths) as Tsconfig["paths"],
    baseUrl,
    rootDirs: list((json) => json.compilerOptions?.rootDirs) ?? [],
    typeRoots: list((json) => json.compilerOptions?.typeRoots),
  };
}

/** Of a config that only lists others, as Vite's templates have, the one that holds `folder`. */
function chooseProject(config: Tsconfig, folder: string): Tsconfig {
  const { files, include } = config.lists;
  if (!files || files.length > 0 || include?.length || config.references.length === 0)
    return config;
  const projects = config.references.map(read);
  const covers = ({ file, lists }: Tsconfig): boolean =>
    (lists.include ?? lists.files ?? [path.dirname(file)]).some((pattern) =>
      isInside(pattern.replace(/[\\/][^\\/]*[*?].*/, ""), folder),
    );
  return projects.find(covers) ?? projects[0]!;
}

/** The config that `--project` names, or else the nearest above `folder` or the working folder. */
export function findTsconfig(project: string | undefined, folder: string): Tsconfig | undefined {
  const file =
    project === undefined
      ? [...foldersUpFrom(folder), ...foldersUpFrom(process.cwd())]
          .map((above) => path.join(above, "tsconfig.json"))
          .find(statOf)
      : path.resolve(project);
  return file === undefined ? undefined : chooseProject(read(file), folder);
}

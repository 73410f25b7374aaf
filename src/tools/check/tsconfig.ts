// Reads a tsconfig. TypeScript resolves it; only the fields that its API leaves out are read here.
import fs from "node:fs";
import path from "node:path";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { fail } from "../../diagnostics/diagnostic.js";
import { foldersUpFrom, statOf } from "../../host/paths.js";
import { reasonOf } from "../../host/errors.js";
import type { Engine } from "./typescript/engine.js";

export interface ContentMapper {
  readonly extensions?: unknown;
}

/** Every path in it is absolute. */
export interface Tsconfig {
  readonly file: string;
  readonly scripts: readonly string[];
  readonly include: readonly string[];
  readonly references: readonly string[];
  readonly paths: Record<string, string[]>;
  readonly hasDeclarations: boolean;
  readonly contentMappers: readonly ContentMapper[] | undefined;
}

/** Each field may hold anything, since TypeScript reports wrong types later. */
interface Json {
  files?: unknown;
  include?: unknown;
  references?: unknown;
  contentMappers?: unknown;
}

const listOf = <Item>(value: unknown): Item[] => (Array.isArray(value) ? value : []);

function readJson(file: string): Json {
  let text: string;
  try {
    text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    fail("invalid-tsconfig", file, { reason: reasonOf(error) });
  }
  const errors: ParseError[] = [];
  const json = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (first) {
    // "CommaExpected" becomes "comma expected".
    const reason = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    fail("invalid-tsconfig", { file: { path: file, text }, start: first.offset }, { reason });
  }
  return json ?? {};
}

/** `given` is the file, or its folder. */
export const configFileAt = (given: string): string =>
  statOf(given)?.isDirectory() ? path.resolve(given, "tsconfig.json") : path.resolve(given);

export const nearestConfig = (folder: string): string | undefined =>
  [...foldersUpFrom(folder)].map((above) => path.join(above, "tsconfig.json")).find(statOf);

export async function readTsconfig(engine: Engine, file: string): Promise<Tsconfig> {
  const own = readJson(file);
  const { fileNames, options, raw } = await engine.parseConfig(file);
  const json: Json = raw ?? own;
  const folder = path.dirname(file);
  const absolute = (relative: unknown, from = folder): string =>
    path.resolve(
      from,
      String(relative).replace("${configDir}", () => folder),
    );
  const paths = Object.entries(options.paths ?? {}).map(([pattern, targets]) => [
    pattern,
    listOf(targets).map((target) => absolute(target, options.baseUrl ?? options.pathsBasePath)),
  ]);
  const include = json.include ?? (json.files ? [] : ["."]);
  return {
    file,
    scripts: fileNames.map((name) => absolute(name)),
    include: listOf(include).map((pattern) => absolute(pattern)),
    references: listOf<{ path?: unknown } | null>(own.references).map((reference) =>
      configFileAt(absolute(reference?.path)),
    ),
    paths: Object.fromEntries(paths),
    hasDeclarations: Boolean(options.declaration || options.composite),
    contentMappers: json.contentMappers ? listOf(json.contentMappers) : undefined,
  };
}

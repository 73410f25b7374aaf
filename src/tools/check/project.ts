// The tsconfig of one check: the user's own, with the compiled templates added.
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { realPathOf, statOf } from "../../host/paths.js";
import { foldersUpFrom } from "../../host/paths.js";
import { DECLARATION } from "./emit.js";
import type { Mirror } from "./mirror.js";
import { findPackage } from "./tsc.js";
import type { Tsconfig } from "./tsconfig.js";

type Paths = Tsconfig["paths"];

const DEFAULTS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  allowJs: true,
  skipLibCheck: true,
};

/** Nothing is written, and `./Card.pug` finds `Card.d.pug.ts`. */
const FORCED = {
  allowArbitraryExtensions: true,
  noEmit: true,
  noCheck: null,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  declaration: false,
  declarationDir: null,
  declarationMap: false,
  emitDeclarationOnly: false,
  isolatedDeclarations: null,
};

/** With no tsconfig: the scripts that import a template, and the declarations that they may need. */
function defaultFiles(root: string): string[] {
  const options = { cwd: root, absolute: true, ignore: "**/node_modules/**" };
  return globSync("**/*.{ts,mts,cts}", options).filter((file) => {
    const wanted = /\.d\.[cm]?ts$/.test(file)
      ? /^declare (global|module)\b|<reference /m
      : /\.(pug|jade)["']/i;
    return !DECLARATION.test(file) && wanted.test(fs.readFileSync(file, "utf8"));
  });
}

/** pugm brings Mithril's types, but a package manager need not put them in the project's reach. */
function ownPackages(root: string): Paths {
  const paths: Paths = {};
  const types = findPackage("@types/mithril", import.meta.dirname);
  if (types && !findPackage("@types/mithril", root)) {
    paths.mithril = [path.join(realPathOf(types), "index.d.ts")];
    paths["mithril/*.js"] = [path.join(realPathOf(types), "*.d.ts")];
    paths["mithril/*"] = ["*.d.ts", "*/index.d.ts"].map((end) => path.join(realPathOf(types), end));
  }
  if (!findPackage("pugm", root)) {
    paths["pugm/internal"] = [path.join(import.meta.dirname, "../../runtime/internal.d.ts")];
    paths["pugm/runtime"] = [path.join(import.meta.dirname, "../../runtime/index.d.ts")];
  }
  return paths;
}

/** The `#names` of package.json, which from the mirror would lead into the mirror. */
function packageImports(root: string): Paths {
  const file = [...foldersUpFrom(root)]
    .map((above) => path.join(above, "package.json"))
    .find(statOf);
  const targetsOf = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(targetsOf);
  try {
    const { imports = {} } = JSON.parse(fs.readFileSync(file!, "utf8")) as { imports?: object };
    const entries = Object.entries(imports).map(([name, value]) => {
      const own = targetsOf(value).filter((target) => target.startsWith("./"));
      return [name, own.map((target) => path.resolve(path.dirname(file!), target))] as const;
    });
    return Object.fromEntries(entries.filter(([, targets]) => targets.length > 0));
  } catch {
    // There is no package.json, or a broken one, which is for the package manager to report.
    return {};
  }
}

/** Writes the config into the mirror, and returns its path. */
export function writeProject(
  mirror: Mirror,
  root: string,
  config: Tsconfig | undefined,
  modules: readonly string[],
): string {
  const withMirrors = (places: string[]): string[] => [
    ...places,
    ...places.map((one) => mirror.pathOf(one)),
  ];
  const aliases = Object.entries({ ...packageImports(root), ...config?.paths });
  const paths: Paths = {
    ...(config?.baseUrl && { "*": [mirror.pathOf(path.join(config.baseUrl, "*"))] }),
    ...ownPackages(root),
    ...Object.fromEntries(aliases.map(([pattern, targets]) => [pattern, withMirrors(targets)])),
  };
  if (config?.baseUrl && !config.paths["*"]) paths["*"]!.unshift(path.join(config.baseUrl, "*"));
  const { files, include, exclude } = config?.lists ?? { files: defaultFiles(root) };
  const top = path.parse(root).root;
  const compilerOptions = {
    ...(!config && DEFAULTS),
    ...FORCED,
    rootDir: top,
    rootDirs: withMirrors([...(config?.rootDirs ?? []), top]),
    typeRoots: config?.typeRoots,
    baseUrl: config?.baseUrl,
    paths,
  };
  const project = {
    extends: config?.file,
    compilerOptions,
    files: [...(files ?? []), ...modules],
    include: include ?? (files ? [] : [path.join(root, "**/*")]),
    exclude,
    references: config?.references.map((reference) => ({ path: reference })),
  };
  return mirror.write(path.join(root, "tsconfig.json"), JSON.stringify(project, null, 2));
}

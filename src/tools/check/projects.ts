// Decides which tsconfigs to check, and which of them each template belongs to.
import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { isInside, realPathOf } from "../../host/paths.js";
import { bundlersOf } from "./assets.js";
import { DECLARATION } from "./emit.js";
import { findPackage } from "./packages.js";
import { configFileAt, nearestConfig, readTsconfig, type Tsconfig } from "./tsconfig.js";
import type { Engine } from "./typescript/engine.js";

export interface Project {
  readonly root: string;
  /** Absent for templates that have no tsconfig. */
  readonly config?: Tsconfig;
  readonly scripts: readonly string[];
  readonly templates: string[];
}

const IMPORTS_TEMPLATE = new RegExp(`${EXTENSION_PATTERN}["']`, "i");
const DECLARES_GLOBALS = /^declare (global|module)\b|<reference /m;

/** The config that `--project` names, or else the nearest above `folder` or the working folder. */
export const configFor = (folder: string, named: string | undefined): string | undefined =>
  named === undefined
    ? (nearestConfig(folder) ?? nearestConfig(process.cwd()))
    : configFileAt(named);

/** Vite's types for `import.meta.env` and for imports of images and styles, if the project uses it. */
function bundlerTypes(root: string): string[] {
  const types = bundlersOf(root).includes("vite") && findPackage("vite/client.d.ts", root);
  return types ? [realPathOf(types)] : [];
}

/** With no tsconfig: the scripts that import a template, and the declarations that they may need. */
function looseProject(root: string): Project {
  const options = { cwd: root, absolute: true, ignore: "**/node_modules/**" };
  const scripts = globSync("**/*.{ts,mts,cts}", options).filter((file) => {
    if (DECLARATION.test(file) || nearestConfig(path.dirname(file))) return false;
    const wanted = /\.d\.[cm]?ts$/.test(file) ? DECLARES_GLOBALS : IMPORTS_TEMPLATE;
    return wanted.test(fs.readFileSync(file, "utf8"));
  });
  // Of two declarations of one module the first counts, so the project's own go first.
  const own = scripts.map((file) => path.resolve(file));
  return { root, scripts: [...own, ...bundlerTypes(root)], templates: [] };
}

/** The length of the deepest folder that holds the template, among those that a project names. */
function closeness({ config, scripts }: Project, template: string): number {
  const included = config?.include.map((pattern) => {
    return path.resolve(picomatch.scan(pattern.replaceAll(path.sep, "/")).base);
  });
  const folders = [...(included ?? []), ...scripts.map((script) => path.dirname(script))];
  return folders.reduce(
    (most, folder) => (isInside(folder, template) ? Math.max(most, folder.length) : most),
    0,
  );
}

/** Of several projects, the closest. Of two as close, one whose scripts import templates. */
function ownerAmong(projects: readonly Project[], template: string): Project | undefined {
  if (projects.length === 1) return projects[0];
  const usesTemplates = ({ scripts }: Project): boolean =>
    scripts.some(
      (file) => fs.existsSync(file) && IMPORTS_TEMPLATE.test(fs.readFileSync(file, "utf8")),
    );
  const scores = projects.map((project) => closeness(project, template));
  const closest = projects.filter((_, index) => scores[index] === Math.max(...scores));
  return (closest.length > 1 && closest.find(usesTemplates)) || closest[0];
}

/** `named` is the value of `--project`. */
export async function findProjects(
  engine: Engine,
  templates: readonly string[],
  named: string | undefined,
): Promise<Project[]> {
  const byConfig = new Map<string | undefined, Project>();

  async function projectOf(file: string | undefined): Promise<Project> {
    let project = byConfig.get(file);
    if (!project) {
      const config = file === undefined ? undefined : await readTsconfig(engine, file);
      project = config
        ? { root: path.dirname(config.file), config, scripts: config.scripts, templates: [] }
        : looseProject(process.cwd());
      byConfig.set(file, project);
    }
    return project;
  }

  /** A config that only lists others, as in Vite's starters, stands for those. */
  async function membersOf(file: string | undefined, above: Project[] = []): Promise<Project[]> {
    const project = await projectOf(file);
    const { config } = project;
    if (!config || config.scripts.length > 0 || config.include.length > 0) return [project];
    const members: Project[] = [];
    for (const reference of above.includes(project) ? [] : config.references) {
      members.push(...(await membersOf(reference, [...above, project])));
    }
    return members.length > 0 ? members : [project];
  }

  for (const template of templates) {
    const members = await membersOf(configFor(path.dirname(template), named));
    ownerAmong(members, template)?.templates.push(template);
  }
  return [...byConfig.values()].filter((one) => one.scripts.length + one.templates.length > 0);
}

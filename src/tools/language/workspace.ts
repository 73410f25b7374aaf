// Finds the templates in the editor's folders, and gives each the project that `pugm check` would.
import path from "node:path";
import type TypeScript from "typescript";
import { isTemplate } from "../../compiler/parse/extensions.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { compileOptions, configPath, loadConfig } from "../../host/config/index.js";
import { faultOf } from "../../host/errors.js";
import { readInput, scanInputs } from "../../host/inputs.js";
import { isInside, statOf } from "../../host/paths.js";
import * as check from "../check/index.js";
import { Files } from "./files.js";
import { Project } from "./project.js";
import { ts } from "./typescript.js";

const CONFIG = /^([jt]sconfig.*\.json|pugm\.config\.[cm]?js)$/;
/** These change in an install. */
const MANIFESTS = ["package.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

const ON_DISK = { exists: () => undefined, read: () => undefined, realPath: () => undefined };
const engine = check.classicEngine(ts, ON_DISK);

/** TypeScript 6 changed these defaults, and a project on version 5 counts on the old ones. */
const DEFAULTS_OF_5 = { strict: false, types: ["*"], noUncheckedSideEffectImports: false };

function compilerOptionsOf(found: check.Project, files: Files): TypeScript.CompilerOptions {
  const json = {
    extends: found.config?.file,
    compilerOptions: check.optionsOfCheck(found),
    files: [],
    include: [],
  };
  const { options } = ts.parseJsonConfigFileContent(json, ts.sys, found.root);
  const manifest = check.findPackage("typescript/package.json", found.root);
  const isOld = manifest && /"version":\s*"5\./.test(files.get(manifest)?.text ?? "");
  return isOld ? { ...DEFAULTS_OF_5, ...options } : options;
}

interface Group {
  readonly found: check.Project;
  readonly templates: string[];
  readonly faults: Diagnostic[];
}

/** A broken tsconfig leaves its templates with the default options, and the others as they are. */
async function groupsOf(templates: readonly string[]): Promise<Map<string, Group>> {
  const byConfig = new Map<string | undefined, string[]>();
  for (const template of templates) {
    const config = check.nearestConfig(path.dirname(template));
    byConfig.set(config, [...(byConfig.get(config) ?? []), template]);
  }
  const groups = new Map<string, Group>();
  for (const [config = "", own] of byConfig) {
    try {
      for (const found of await check.findProjects(engine, own, undefined)) {
        const key = found.config?.file ?? "";
        const before = groups.get(key)?.templates ?? [];
        groups.set(key, { found, templates: [...before, ...found.templates], faults: [] });
      }
    } catch (error) {
      const found = { root: path.resolve(path.dirname(config)), scripts: [], templates: own };
      groups.set(config, { found, templates: own, faults: [faultOf(error, config)] });
    }
  }
  return groups;
}

export class Workspace {
  readonly files = new Files();
  folders: readonly string[] = [];
  /** By tsconfig. `signature` holds what the project's setup was made from. */
  private readonly known = new Map<string, { signature: string; project: Project }>();
  private owners = new Map<string, Project>();
  private isStale = true;
  private installs = 0;

  constructor() {
    this.files.listeners.add((file, isNewOrGone) => {
      const name = path.basename(file);
      if (MANIFESTS.includes(name)) {
        this.installs++;
        this.files.forgetPackages();
      }
      if (isNewOrGone || CONFIG.test(name) || MANIFESTS.includes(name)) this.invalidate();
    });
  }

  get projects(): Project[] {
    return Array.from(this.known.values(), ({ project }) => project);
  }

  /** Has the folders searched again before the next answer. */
  invalidate(): void {
    this.isStale = true;
  }

  /** The project of an open template. Calls must not overlap. */
  async projectOf(template: string): Promise<Project | undefined> {
    if (this.isStale || !this.owners.has(template)) await this.scan();
    return this.owners.get(template);
  }

  /** Whether each template is a partial, by its path. */
  private findTemplates(): Map<string, boolean> {
    const open = [...this.files.open.keys()].filter(isTemplate);
    const outside = open.filter((file) => !this.folders.some((folder) => isInside(folder, file)));
    // A file from elsewhere brings its own project, but not the whole of a home folder.
    const others = outside
      .flatMap((file) => check.nearestConfig(path.dirname(file)) ?? [])
      .map((file) => path.dirname(file));
    const folders = [...new Set([...this.folders, ...others])].filter(statOf);
    const found = scanInputs(folders.map(readInput)).templates;
    return new Map([
      ...open.map((file) => [file, path.basename(file).startsWith("_")] as const),
      ...found.map(({ path: file, partial }) => [file, partial] as const),
    ]);
  }

  private async scan(): Promise<void> {
    this.isStale = false;
    const isPartial = this.findTemplates();
    const groups = await groupsOf([...isPartial.keys()]);
    for (const [key, { project }] of this.known) {
      if (groups.has(key)) continue;
      project.dispose();
      this.known.delete(key);
    }
    this.owners = new Map();
    for (const [key, group] of groups) {
      const project = await this.projectFor(key, group);
      project.setMembers({
        scripts: group.found.scripts.filter((file) => !isTemplate(file)),
        templates: group.templates.filter((file) => !isPartial.get(file)),
        partials: group.templates.filter((file) => isPartial.get(file)),
      });
      for (const template of group.templates) this.owners.set(template, project);
    }
  }

  private async projectFor(key: string, { found, faults }: Group): Promise<Project> {
    const { files } = this;
    const { root, config } = found;
    const compilerOptions = compilerOptionsOf(found, files);
    const references = config?.references ?? [];
    // Reading a file has `refresh` look after it, even while it is missing.
    const settings = [key, configPath(root) ?? "pugm.config.js", ...MANIFESTS].map((name) =>
      path.resolve(root, name),
    );
    for (const file of settings) files.get(file);
    const stamps = settings.map((file) => statOf(file)?.mtimeMs);
    const signature = JSON.stringify([compilerOptions, references, stamps, this.installs]);
    const known = this.known.get(key);
    if (known?.signature === signature) return known.project;

    known?.project.dispose();
    const own = await loadConfig(root).catch((error: unknown) => {
      faults.push(faultOf(error, root));
      return {};
    });
    const options = compileOptions(
      { basedir: root, host: { resolveInclude: check.includesOf(config) } },
      own,
    );
    const project = new Project(files, { root, options, compilerOptions, references });
    project.faults = faults;
    this.known.set(key, { signature, project });
    return project;
  }
}

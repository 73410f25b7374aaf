// One tsconfig's scripts and templates, as a TypeScript language service over Volar's virtual files.
import path from "node:path";
import { createLanguage, FileMap, type Language, type SourceScript } from "@volar/language-core";
import { createLanguageServiceHost } from "@volar/typescript";
import type TypeScript from "typescript";
import type { Draft } from "../../compiler/draft.js";
import type { CompileOptions } from "../../compiler/options.js";
import { isTemplate } from "../../compiler/parse/extensions.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { File, Files } from "./files.js";
import { createLanguagePlugin, type TemplateCode } from "./plugin.js";
import { ts } from "./typescript.js";

/** A change to any of this takes a new project. */
export interface Setup {
  readonly root: string;
  readonly options: CompileOptions;
  readonly compilerOptions: TypeScript.CompilerOptions;
  readonly references: readonly string[];
}

export interface Members {
  readonly scripts: readonly string[];
  /** The templates that are components. */
  readonly templates: readonly string[];
  /** The templates that are only for including, such as `_fields.pug`. */
  readonly partials: readonly string[];
}

/** TypeScript and Volar write paths with `/` on every system. */
const idOf = (file: string): string => file.replaceAll(path.sep, "/");

const draftIn = (script: SourceScript<string> | undefined): Draft | undefined =>
  (script?.generated?.root as TemplateCode | undefined)?.draft;

export class Project {
  readonly service: TypeScript.LanguageService;
  /** The parsed includes, for compiles to share. */
  readonly cache = new Map();
  /** What is wrong with the tsconfig or the pugm config. */
  faults: readonly Diagnostic[] = [];
  members: Members = { scripts: [], templates: [], partials: [] };
  private readonly scripts = new FileMap<SourceScript<string>>(ts.sys.useCaseSensitiveFileNames);
  private readonly language: Language<string>;
  private version = 0;
  /** Counts the times that a file came or went. */
  private layout = 0;

  constructor(
    readonly files: Files,
    readonly setup: Setup,
  ) {
    const plugin = createLanguagePlugin<string>({
      fileNameOf: (id) => id,
      idOf,
      optionsOf: () => setup.options,
    });
    const plugins = [plugin, { getLanguageId: () => "other" }];
    this.language = createLanguage<string>(plugins, this.scripts, (id) => {
      const file = files.get(path.resolve(id));
      if (file) this.language.scripts.set(id, file.snapshot);
      else this.language.scripts.delete(id);
    });
    this.service = ts.createLanguageService(this.createHost());
    files.listeners.add(this.onChange);
  }

  private createHost(): TypeScript.LanguageServiceHost {
    const { files, setup } = this;
    const exists = (file: string): boolean => !!files.get(path.resolve(file));
    // Volar forgets where imports lead when the system's version changes.
    const system = Object.defineProperty({ ...ts.sys, fileExists: exists }, "version", {
      get: () => this.layout,
    });
    const { languageServiceHost } = createLanguageServiceHost(ts, system, this.language, idOf, {
      getCurrentDirectory: () => idOf(setup.root),
      getCompilationSettings: () => setup.compilerOptions,
      getProjectReferences: () => setup.references.map((one) => ({ path: idOf(one) })),
      getProjectVersion: () => String(this.version),
      getScriptFileNames: () => {
        const { scripts, templates, partials } = this.members;
        const open = partials.filter((file) => files.open.has(file));
        return [...scripts, ...templates, ...open].filter(exists).map(idOf);
      },
    });
    let resolvedAt = this.layout;
    // TypeScript reads this once for each new program.
    const hasInvalidatedResolutions = (): (() => boolean) => {
      const isStale = resolvedAt !== this.layout;
      resolvedAt = this.layout;
      return () => isStale;
    };
    return Object.defineProperties(languageServiceHost, {
      hasInvalidatedResolutions: { get: hasInvalidatedResolutions },
      useSourceOfProjectReferenceRedirect: { value: () => true },
    });
  }

  private readonly onChange = (file: string, isNewOrGone: boolean): void => {
    this.version++;
    if (isNewOrGone) this.layout++;
    // Volar would notice only once it is asked for the include, and never for one that was missing.
    for (const script of this.scripts.values()) {
      if (draftIn(script)?.dependencies.includes(file)) script.isAssociationDirty = true;
    }
  };

  setMembers(members: Members): void {
    if (JSON.stringify(members) !== JSON.stringify(this.members)) this.version++;
    this.members = members;
  }

  dispose(): void {
    this.files.listeners.delete(this.onChange);
    this.service.dispose();
  }

  draftOf(file: string): Draft | undefined {
    return isTemplate(file) ? draftIn(this.language.scripts.get(idOf(file))) : undefined;
  }

  /** The components whose text holds a file: itself, and those that include or extend it. */
  hostsOf(file: string): string[] {
    const { templates } = this.members;
    const includers = templates.filter(
      (one) => one !== file && this.draftOf(one)?.dependencies.includes(file),
    );
    return templates.includes(file) ? [file, ...includers] : includers;
  }

  /** A template, and all that it includes or extends at any depth. */
  partsOf(template: string): File[] {
    const paths = [template, ...(this.draftOf(template)?.dependencies ?? [])];
    return [...new Set(paths)].filter(isTemplate).flatMap((one) => this.files.get(one) ?? []);
  }

  /** The files that are compiled together with this one, in any of its hosts. It comes first. */
  relativesOf(file: string): File[] {
    return [...new Set([file, ...this.hostsOf(file)].flatMap((one) => this.partsOf(one)))];
  }

  /** A script, or the text for checking of a template, if the program has it. */
  sourceFileOf(file: string): TypeScript.SourceFile | undefined {
    return this.service.getProgram()?.getSourceFile(file);
  }
}

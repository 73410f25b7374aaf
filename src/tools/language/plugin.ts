// Shows a template to Volar as TypeScript. The language server and the tsserver plugin both use it.
import path from "node:path";
import type {
  CodegenContext,
  IScriptSnapshot,
  LanguagePlugin,
  VirtualCode,
} from "@volar/language-core";
import type {} from "@volar/typescript";
import { draftTemplate, type Draft } from "../../compiler/draft.js";
import type { PartialHost } from "../../compiler/host.js";
import type { CompileOptions } from "../../compiler/options.js";
import { isTemplate, TEMPLATE_EXTENSIONS } from "../../compiler/parse/extensions.js";
import { checkedSettings } from "../../host/compile.js";
import { compileOptions, loadConfigSync } from "../../host/config/index.js";
import { FAULTY, importsOf, includesOf, nearestConfig, optionsForCheck } from "../check/index.js";
import { codeMappings } from "./code-mappings.js";

/** TypeScript's `ScriptKind.TS` and `ScriptKind.Deferred`. This file loads no TypeScript. */
const [TS, DEFERRED] = [3, 7];

export interface PluginHost<Id> {
  fileNameOf(id: Id): string;
  idOf(fileName: string): Id;
  /** The compiler's options for a template. The default is `optionsNear`. */
  optionsOf?(fileName: string): CompileOptions;
}

/** One template as a TypeScript module. */
export interface TemplateCode extends VirtualCode {
  readonly draft: Draft;
}

export const textOf = (snapshot: IScriptSnapshot): string =>
  snapshot.getText(0, snapshot.getLength());

export const snapshotOf = (text: string): IScriptSnapshot => ({
  getText: (start, end) => text.slice(start, end),
  getLength: () => text.length,
  getChangeRange: () => undefined,
});

/** The options of the nearest pugm config. `paths` are the tsconfig's, with absolute targets. */
export function optionsNear(
  fileName: string,
  paths: Record<string, string[]> = {},
): CompileOptions {
  const folder = path.dirname(fileName);
  const tsconfig = nearestConfig(folder);
  const defaults = {
    basedir: tsconfig ? path.dirname(tsconfig) : process.cwd(),
    host: { resolveInclude: includesOf({ paths }) },
  };
  try {
    return compileOptions(defaults, loadConfigSync(folder));
  } catch {
    // The types of a template are still of use while its config is broken. A build reports that.
    return defaults;
  }
}

/** `host` may supply unsaved text. No fault in the template makes it throw. */
export function draftOf(
  filename: string,
  text: string,
  options: CompileOptions,
  host?: PartialHost,
): Draft {
  const all = optionsForCheck(options, { ...options.host, ...host }, importsOf(filename));
  return draftTemplate(text, checkedSettings({ ...all, filename }, undefined));
}

export function createLanguagePlugin<Id>(host: PluginHost<Id>): LanguagePlugin<Id, TemplateCode> {
  const cache = new Map();

  function createCode(
    id: Id,
    snapshot: IScriptSnapshot,
    context: CodegenContext<Id>,
  ): TemplateCode {
    const filename = path.resolve(host.fileNameOf(id));
    const included = new Map<string, Id>();
    // Asking Volar for an include gives its unsaved text, and has this template redone when it changes.
    const readFile = (file: string): string | undefined => {
      const script = context.getAssociatedScript(host.idOf(file));
      if (script) included.set(file, script.id);
      return script && textOf(script.snapshot);
    };
    const options = (host.optionsOf ?? optionsNear)(filename);
    const draft = draftOf(filename, textOf(snapshot), options, { cache, readFile });
    const mappings = codeMappings(draft.checked);
    included.delete(filename);
    return {
      id: "typescript",
      languageId: "typescript",
      snapshot: snapshotOf(draft.checked?.text ?? FAULTY),
      mappings: mappings.get(filename) ?? [],
      associatedScriptMappings: new Map(
        Array.from(included, ([file, script]) => [script, mappings.get(file) ?? []]),
      ),
      draft,
    };
  }

  return {
    getLanguageId: (id) => (isTemplate(host.fileNameOf(id)) ? "pug" : undefined),
    // Editors disagree on the language's name, so the file's name decides.
    createVirtualCode: (id, _, snapshot, context) =>
      isTemplate(host.fileNameOf(id)) ? createCode(id, snapshot, context) : undefined,
    typescript: {
      extraFileExtensions: TEMPLATE_EXTENSIONS.map((extension) => ({
        extension: extension.slice(1),
        isMixedContent: true,
        scriptKind: DEFERRED,
      })),
      getServiceScript: (code) => ({ code, extension: ".ts", scriptKind: TS }),
    },
  };
}

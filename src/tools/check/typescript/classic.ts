// TypeScript 5 and 6, which run in this process.
import path from "node:path";
import type TypeScript from "typescript";
import type { Engine, Overlay, Program, TypeScriptError } from "./engine.js";

export const errorsAmong = (
  ts: typeof TypeScript,
  diagnostics: readonly TypeScript.Diagnostic[],
): TypeScriptError[] =>
  diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start = 0, length = 0, code, messageText }) => ({
      file: file && path.resolve(file.fileName),
      start,
      end: start + length,
      number: code,
      text: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));

export function classicEngine(ts: typeof TypeScript, overlay: Overlay): Engine {
  const files = {
    fileExists: (file: string) => overlay.exists(file) ?? ts.sys.fileExists(file),
    readFile: (file: string) => overlay.read(file) ?? ts.sys.readFile(file),
    realpath: (file: string) => overlay.realPath(file) ?? ts.sys.realpath?.(file) ?? file,
  };

  const parse = (file: string): TypeScript.ParsedCommandLine => {
    const json = ts.readJsonConfigFile(file, files.readFile);
    const host = { ...ts.sys, ...files };
    return ts.parseJsonSourceFileConfigFileContent(json, host, path.dirname(file), {}, file);
  };

  function createProgram(config: string): Program {
    const parsed = parse(config);
    const host = Object.assign(ts.createCompilerHost(parsed.options), files, {
      // As in an editor, a referenced project need not be built first.
      useSourceOfProjectReferenceRedirect: () => true,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    });
    const program = ts.createProgram({
      rootNames: parsed.fileNames,
      options: parsed.options,
      projectReferences: parsed.projectReferences,
      configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(parsed),
      host,
    });
    return {
      files: program.getSourceFiles().map(({ fileName }) => path.resolve(fileName)),
      generalErrors: async () =>
        errorsAmong(ts, [
          ...program.getConfigFileParsingDiagnostics(),
          ...program.getOptionsDiagnostics(),
          ...program.getGlobalDiagnostics(),
        ]),
      async errorsOf(file, stage) {
        // Lets a signal in between two files.
        await new Promise(setImmediate);
        const source = program.getSourceFile(file);
        if (stage === "syntax") return errorsAmong(ts, program.getSyntacticDiagnostics(source));
        if (stage === "types") return errorsAmong(ts, program.getSemanticDiagnostics(source));
        return errorsAmong(ts, program.getDeclarationDiagnostics(source));
      },
    };
  }

  return {
    parseConfig: async (file) => parse(file),
    createProgram: async (config) => createProgram(config),
    close: async () => {},
  };
}

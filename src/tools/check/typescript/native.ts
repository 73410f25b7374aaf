// TypeScript 7, which runs as a process of its own and asks this one for files.
import path from "node:path";
import type * as Api from "typescript-7/async";
import type * as Files from "typescript-7/fs";
import type { Engine, Overlay, Program, TypeScriptError } from "./engine.js";

/** The entries `async` and `fs` of the package. Version 7.0 has no `serverFS`. */
export type NativeModules = typeof Api & Partial<typeof Files>;

type Disk = typeof Files.serverFS.useOS;

/** What version 7.0 calls `createSnapshot`. */
interface EarlyApi {
  updateSnapshot(changes: { openProjects: string[] }): Promise<Api.Snapshot>;
}

function textOf({ text, messageChain = [] }: Api.Diagnostic, depth = 0): string {
  const details = messageChain.map((detail) => textOf(detail, depth + 1));
  return ["  ".repeat(depth) + text, ...details].join("\n");
}

export function nativeEngine(ts: NativeModules, overlay: Overlay): Engine {
  // Version 7.0 takes `undefined` as "ask the disk".
  const disk: Disk = ts.serverFS?.useOS as Disk;
  const api = new ts.API({
    cwd: process.cwd(),
    // Content mappers, such as one for .vue files, give scripts the types of what they import.
    runExternalCode: true,
    fs: {
      fileExists: (file) => overlay.exists(file) ?? disk,
      readFile: (file) => overlay.read(file) ?? disk,
      realpath: (file) => overlay.realPath(file) ?? disk,
      directoryExists: disk,
      getAccessibleEntries: disk,
      stat: disk,
      writeFile: disk,
      removeFile: disk,
    },
  });

  const errorsAmong = (diagnostics: readonly Api.Diagnostic[]): TypeScriptError[] =>
    diagnostics
      .filter(({ category }) => category === ts.DiagnosticCategory.Error)
      .map((diagnostic) => ({
        file: diagnostic.fileName ? path.resolve(diagnostic.fileName) : undefined,
        start: Math.max(diagnostic.pos, 0),
        end: Math.max(diagnostic.end, 0),
        number: diagnostic.code,
        text: textOf(diagnostic),
      }));

  async function createProgram(config: string): Promise<Program> {
    const changes = { openProjects: [config] };
    const snapshot = await (!("createSnapshot" in api)
      ? (api as EarlyApi).updateSnapshot(changes)
      : api.createSnapshot(changes));
    const program = snapshot
      .getProjects()
      .find(({ configFileName = "" }) => path.relative(configFileName, config) === "")?.program;
    if (!program) throw new Error("it did not open the project");
    return {
      files: (await program.getSourceFileNames()).map((file) => path.resolve(file)),
      generalErrors: async () =>
        errorsAmong([
          ...(await program.getConfigFileParsingDiagnostics()),
          ...(await program.getProgramDiagnostics()),
          ...(await program.getGlobalDiagnostics()),
        ]),
      async errorsOf(file, stage) {
        if (stage === "syntax") return errorsAmong(await program.getSyntacticDiagnostics(file));
        if (stage === "types") return errorsAmong(await program.getSemanticDiagnostics(file));
        return errorsAmong(await program.getDeclarationDiagnostics(file));
      },
    };
  }

  return {
    parseConfig: (file) => api.parseConfigFile(file),
    createProgram,
    close: () => api.close(),
  };
}

// The content mapper that TypeScript 7.1 starts, which gives scripts the real types of the templates
// that they import. It speaks the protocol of typescript/schemas/contentmapper.schema.json.
import path from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { CheckText } from "../../compiler/emit/check/mappings.js";
import { FAULTY } from "../check/index.js";
import { aliasesOf, type AliasOptions } from "./aliases.js";
import { codeMappings } from "./code-mappings.js";
import { draftOf, optionsNear } from "./plugin.js";

/** The protocol's kinds of segment: the same text on both sides, or one thing in two forms. */
const [VERBATIM, ATOM] = [0, 1];
/** Its policy that drops the errors in a range. */
const IGNORE = 0;

interface Project {
  readonly configFileName: string;
  readonly projectHandle: string;
  readonly compilerOptions: AliasOptions;
}

interface Source {
  readonly fileName: string;
  readonly content: string;
  readonly projectHandle: string;
}

/** A mapper can only map to the file itself, so what comes from an include has no segment. */
function segmentsOf(checked: CheckText | undefined, file: string, content: string): number[][] {
  const mappings = codeMappings(checked).get(file) ?? [];
  return mappings.map(({ generatedOffsets, generatedLengths = [], sourceOffsets, lengths }) => {
    const [[start = 0], [length = 0]] = [generatedOffsets, generatedLengths];
    const [[ownStart = 0], [ownLength = 0]] = [sourceOffsets, lengths];
    const own = content.slice(ownStart, ownStart + ownLength);
    const kind = checked?.text.slice(start, start + length) === own ? VERBATIM : ATOM;
    return [start, length, ownStart, ownLength, kind];
  });
}

const aliases = new Map<string, Record<string, string[]>>();
const connection = createMessageConnection(process.stdin, process.stdout);
// The protocol owns the standard output, and a config or a filter may log.
console.log = console.info = console.debug = console.error;

connection.onRequest("initialize", () => ({
  positionEncoding: "utf-16",
  diagnosticSource: "pugm",
}));

connection.onRequest(
  "openProject",
  ({ projectHandle, configFileName, compilerOptions }: Project) => {
    aliases.set(projectHandle, aliasesOf(compilerOptions, path.dirname(configFileName)));
    return {};
  },
);

connection.onRequest("closeProject", ({ projectHandle }: Pick<Project, "projectHandle">) => {
  aliases.delete(projectHandle);
  return null;
});

connection.onRequest("transform", ({ fileName, content, projectHandle }: Source) => {
  const file = path.resolve(fileName);
  const { checked } = draftOf(file, content, optionsNear(file, aliases.get(projectHandle)));
  const text = checked?.text ?? FAULTY;
  return {
    text,
    extension: ".ts",
    mappings: segmentsOf(checked, file, content),
    // The template's own errors are for `pugm check` and the language server, which filter and word
    // them, and can place one in an include. Reporting them here too would show each twice.
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: [],
      directives: [[0, content.length, 0, text.length, IGNORE]],
    },
  };
});

connection.onClose(() => process.exit());
connection.listen();

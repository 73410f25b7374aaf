import { Report } from "../../diagnostics/report.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { checkWholeFile } from "./file-faults.js";
import { Lexer } from "./pug/lex/lexer.js";
import { Parser } from "./pug/parser.js";
import { Source } from "./source.js";
import type { FileNode, FileReference } from "./tree.js";

/** One parsed file. It may be cached, so nothing changes it. */
export interface Template {
  readonly file: SourceFile;
  readonly jade: boolean;
  readonly nodes: readonly FileNode[];
  /** Its `include` and `extends` lines, in order. */
  readonly references: readonly FileReference[];
  /** Whether it has any node that is not a `PugNode`. */
  readonly needsLinking: boolean;
  /** Its own errors and warnings, for each compile that takes it from the cache. */
  readonly report: Report;
}

/**
 * The only way in to Pug's parser. Any text gives a tree: a syntax error goes to `report`,
 * faulty code gets holes, and what cannot be read of a line is left out. Only a limit throws.
 */
export function parseTemplate(file: SourceFile, jade: boolean, report: Report): Template {
  const source = new Source(file);
  const own = new Report();
  try {
    const parser = new Parser(new Lexer(source, jade, own, checkWholeFile(source, own)));
    const nodes = parser.file();
    const { references, needsLinking } = parser;
    return { file, jade, nodes, references, needsLinking, report: own };
  } finally {
    report.merge(own);
  }
}

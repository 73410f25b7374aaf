import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { Lexer } from "./lex/lexer.js";
import { Parser } from "./parser.js";
import type { Block, Reference } from "./pug-ast.js";

/** One parsed file. It may be cached, so nothing changes it. */
export interface Template {
  readonly file: SourceFile;
  readonly jade: boolean;
  readonly root: Block;
  readonly references: readonly Reference[];
  readonly needsLinking: boolean;
  readonly warnings: readonly Diagnostic[];
}

export function parseTemplate(file: SourceFile, jade: boolean): Template {
  const lexer = new Lexer(file, jade);
  const parser = new Parser(lexer);
  const root = parser.parse();
  const { references } = parser;
  const needsLinking = parser.needsLinking || references.length > 0;
  return { file, jade, root, references, needsLinking, warnings: lexer.warnings };
}

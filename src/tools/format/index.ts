// `pugm/prettier`: a Prettier 3 plugin for templates.
import path from "node:path";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { syntaxOf } from "../../compiler/parse/extensions.js";
import { loadConfig } from "../../host/config/index.js";
import { formatTemplate } from "./template.js";

/** The parser does all the work, because it may wait for Prettier's other languages and a printer may not. */
interface Formatted {
  readonly text: string;
  readonly sourceLength: number;
}

const PRAGMA = /^\s*\/\/-?[ \t]*@(?:format|prettier)[ \t]*(?:\r|\n|$)/;

async function parse(source: string, options: ParserOptions<Formatted>): Promise<Formatted> {
  const { filepath, parser, pugmDirectives } = options;
  // The config can change what a template means, and so what may be changed in it.
  const config = filepath ? await loadConfig(path.dirname(path.resolve(filepath))) : {};
  const text = await formatTemplate(source, options, {
    jade: parser === "jade" || (config.syntax ?? syntaxOf(filepath)) === "jade",
    directives: pugmDirectives !== false && config.directives !== false,
  });
  return { text, sourceLength: source.length };
}

const parser: Parser<Formatted> = {
  astFormat: "pugm",
  parse,
  hasPragma: (text) => PRAGMA.test(text),
  locStart: () => 0,
  locEnd: (node) => node.sourceLength,
};

const plugin = {
  languages: [
    { name: "Pug", parsers: ["pug"], extensions: [".pug"], vscodeLanguageIds: ["jade", "pug"] },
    { name: "Jade", parsers: ["jade"], extensions: [".jade"] },
  ],
  parsers: { pug: parser, jade: parser },
  printers: {
    pugm: {
      // Prettier gives the line breaks in a string the `endOfLine` that is asked for.
      print: ({ node }) => node.text,
      insertPragma: (text) => `//- @format\n\n${text}`,
    },
  },
  options: {
    pugmDirectives: {
      category: "pugm",
      type: "boolean",
      default: true,
      description: "Format the strings of directives as expressions.",
    },
  },
} satisfies Plugin<Formatted>;

export const { languages, parsers, printers, options }: Plugin = plugin;
export default plugin as Plugin;

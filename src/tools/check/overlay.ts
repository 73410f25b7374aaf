// Shows TypeScript each template as two files that stand beside it, though they are only in memory:
//
//   Card.d.pug.ts        where TypeScript looks for the types of `./Card.pug`; it re-exports
//   Card.pug.checked.ts  the template as TypeScript
//
// So TypeScript resolves aliases, packages and links by its own rules, and a template is compiled
// when it is first asked for.
import path from "node:path";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { realPathOf, statOf } from "../../host/paths.js";
import { DECLARATION, isEmitted } from "./emit.js";
import type { Overlay } from "./typescript/engine.js";

/** No import can name it by accident, as `./Card.pug` could name `Card.pug.ts`. */
const MODULE = new RegExp(`(${EXTENSION_PATTERN})\\.checked\\.ts$`, "i");

export const modulePath = (template: string): string => `${template}.checked.ts`;

/** The template that a file of the overlay stands for. */
export function templateOf(file: string): string | undefined {
  const template = file.replace(MODULE, "$1").replace(DECLARATION, "$1");
  if (template === file || !statOf(template)?.isFile()) return undefined;
  // Declarations that the user wrote win, as they do in `tsc`.
  return statOf(file) && !isEmitted(file) ? undefined : path.resolve(template);
}

export class TemplateOverlay implements Overlay {
  /** Other files that are only in memory. */
  readonly texts = new Map<string, string>();
  /** The files that TypeScript read from the disk. */
  readonly diskReads = new Set<string>();
  codeOf: (template: string) => string = () => "";

  exists(file: string): boolean | undefined {
    if (this.texts.has(path.resolve(file)) || templateOf(file)) return true;
    // What `--emit` wrote for a template that has gone would hide a broken import.
    return isEmitted(file) ? false : undefined;
  }

  read(file: string): string | undefined {
    const template = templateOf(file);
    if (template === undefined) {
      const text = this.texts.get(path.resolve(file));
      if (text === undefined) this.diskReads.add(path.resolve(file));
      return text;
    }
    if (MODULE.test(file)) return this.codeOf(template);
    const from = JSON.stringify(`./${path.basename(modulePath(template), ".ts")}.js`);
    return `export * from ${from};\nexport { default } from ${from};\n`;
  }

  realPath(file: string): string | undefined {
    return templateOf(file) && realPathOf(file).replaceAll(path.sep, "/");
  }
}

import type { Transform } from "node:stream";
import type { GulpOptions, OptionsForFile } from "./options.js";
import { TemplateStream } from "./stream.js";

export type { GulpOptions, OptionsForFile, TemplateFile } from "./options.js";

/** Compiles the templates of a Vinyl stream to modules and their declarations. */
function pugm(options: GulpOptions | OptionsForFile = {}): Transform {
  return new TemplateStream(options);
}

// For gulpfiles that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };

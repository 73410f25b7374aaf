import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as bundle from "./bundle.js";

const BUNDLE = new URL("../../../cli/command.cjs", import.meta.url);
const BYTECODE = new URL("../../../cli/command.bytecode", import.meta.url);

type Command = typeof bundle & {
  /** Keeps the bytecode of all that has run so far, for later starts. The build calls this. */
  saveBytecode(): void;
};

/**
 * Loads the bundled command. Parsing it was a third of a small build, so V8 is handed the bytecode
 * from the build. Any other version of Node ignores that, and parses as usual.
 */
export function launch(): Command {
  const source = `(function (module, require, bundleUrl) {${fs.readFileSync(BUNDLE, "utf8")}\n})`;
  const script = new Script(source, {
    filename: fileURLToPath(BUNDLE),
    cachedData: fs.existsSync(BYTECODE) ? fs.readFileSync(BYTECODE) : undefined,
  });
  const module = { exports: {} as typeof bundle };
  script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE.href);
  return {
    ...module.exports,
    saveBytecode: () => fs.writeFileSync(BYTECODE, script.createCachedData()),
  };
}

// Which test files `npm run test:quick` runs. It goes by imports, so there is no list to keep.
import fs from "node:fs";
import path from "node:path";

/** Packages that start a process or a browser, or are a build tool; and the build itself. */
const SLOW =
  /^(node:)?(child_process|worker_threads)$|^(playwright|puppeteer|esbuild|vite|rollup|webpack|gulp|prettier)(-\w+)?(\/|$)|^@rspack\/|\/dist\//;

/** An import at the start of a line, or `import("…")` after `await`. Not one in a template. */
const IMPORT = /(?:^import\s|^(?:import|export)\s[^;"]*\sfrom\s|\bawait import\()"([^"]+)"/gm;

function importsSlowModule(file, seen) {
  if (seen.has(file) || !fs.existsSync(file)) return false;
  seen.add(file);
  return [...fs.readFileSync(file, "utf8").matchAll(IMPORT)].some(
    ([, name]) =>
      SLOW.test(name) ||
      (/^\..*\.js$/.test(name) && importsSlowModule(path.resolve(file, "..", name), seen)),
  );
}

/** A test file is quick unless it imports something slow, itself or through a support file. */
export const isQuick = (file) => !importsSlowModule(path.resolve(file), new Set());

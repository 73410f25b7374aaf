import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { executablePath, launch } from "./chromium.js";
import { folderWith, project } from "./folder.js";

/** A suite that needs a browser. Where that is missing, it is skipped with a word, or fails under CI. */
export function describeIfInstalled(name, program, body) {
  if (!program.path) {
    if (process.env.CI)
      throw new Error(`CI must run the browser tests, but has no ${program.name}.`);
    console.warn(
      `Skipping "${name}": no ${program.name} on the PATH, and ${program.variable} is not set.`,
    );
  }
  describe.skipIf(!program.path)(name, body);
}

/** A suite for Chromium alone. `body` gets Playwright's `newPage`; an uncaught error in a page fails its test. */
export function describeInBrowser(name, body) {
  const program = { name: "Chromium", variable: "CHROME_BIN", path: executablePath };
  describeIfInstalled(name, program, () => {
    let browser;
    beforeAll(async () => void (browser = await launch()));
    afterAll(() => browser?.close());
    body(async function newPage(options) {
      const page = await browser.newPage(options);
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      onTestFinished(async () => {
        await page.close();
        expect(errors).toEqual([]);
      });
      return page;
    });
  });
}

/** Bundles `main.js` of these files, with its templates compiled, into one script. */
export async function bundle(files, { compileOptions, ...buildOptions } = {}) {
  const { compileFile } = await import("../../src/index.ts");
  const templates = {
    name: "templates",
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.(pug|jade)$/ }, (file) => ({
        contents: compileFile(file.path, compileOptions).code,
      })),
  };
  const { outputFiles } = await build({
    entryPoints: [path.join(folderWith(files), "main.js")],
    alias: {
      "pugm/internal": path.join(project, "src/runtime/internal.ts"),
      "pugm/runtime": path.join(project, "src/runtime/index.ts"),
    },
    nodePaths: [path.join(project, "node_modules")],
    plugins: [templates],
    bundle: true,
    write: false,
    logLevel: "silent",
    ...buildOptions,
  });
  return outputFiles[0].text;
}

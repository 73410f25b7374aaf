import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { executablePath, launch } from "./chromium.js";
import { folderWith, project } from "./folder.js";

/** A suite that needs Chromium. `body` gets `newPage`; an uncaught error in a page fails its test. */
export function describeInBrowser(name, body) {
  if (!executablePath) {
    if (process.env.CI) throw new Error("CI must run the browser tests, but has no Chromium.");
    console.warn(`Skipping "${name}": no Chromium on the PATH, and CHROME_BIN is not set.`);
  }
  describe.skipIf(!executablePath)(name, () => {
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

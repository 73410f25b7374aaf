import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { isQuick } from "./test/support/quick.js";

const source = (file) => path.join(import.meta.dirname, "src", file);

const ALL = ["test/**/*.test.js", "fixtures/**/*.test.js"];

const project = (name, include, alias) => ({
  resolve: {
    alias: {
      "pugm/internal": source("runtime/internal.ts"),
      "pugm/runtime": source("runtime/index.ts"),
      ...alias,
    },
  },
  test: {
    name,
    include,
    isolate: false,
    setupFiles: "test/support/setup.js",
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // The build is loaded by Node itself, as a user's copy is.
    server: { deps: { external: [/\/dist\//] } },
  },
});

/** Vitest keeps a worker only while the next file has the same project and environment. */
class ByEnvironment extends BaseSequencer {
  async sort(files) {
    const kindOf = ({ project, moduleId }) =>
      `${project.name} ${fs.readFileSync(moduleId, "utf8").includes("@vitest-environment jsdom")}`;
    return (await super.sort(files)).sort((a, b) => kindOf(a).localeCompare(kindOf(b)));
  }
}

const quickFiles = () =>
  globSync(ALL, { cwd: import.meta.dirname }).filter((file) =>
    isQuick(path.join(import.meta.dirname, file)),
  );

export default defineConfig(({ mode }) => ({
  test: {
    // Vitest would leave a core free, which on a machine with two halves the speed.
    maxWorkers: os.availableParallelism(),
    // The property tests search less in a quick run.
    env: mode === "quick" ? { RUNS: process.env.RUNS ?? "15" } : {},
    sequence: { sequencer: ByEnvironment },
    projects:
      mode === "quick"
        ? [project("pugm", quickFiles())]
        : [
            project("pugm", ALL),
            project(
              "oldest Mithril",
              ["fixtures/**/*.test.js", "test/language/*.test.js", "test/optimize.test.js"],
              { mithril: "mithril-oldest" },
            ),
          ],
  },
}));

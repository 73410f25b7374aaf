import path from "node:path";
import { defineConfig } from "vitest/config";

const source = (file) => path.join(import.meta.dirname, "src", file);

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
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // The build is loaded by Node itself, as a user's copy is.
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    projects: [
      project("pugm", ["test/**/*.test.js", "fixtures/**/*.test.js"]),
      project(
        "oldest Mithril",
        ["fixtures/**/*.test.js", "test/language/*.test.js", "test/optimize.test.js"],
        { mithril: "mithril-oldest" },
      ),
    ],
  },
});

import path from "node:path";
import { defineConfig } from "vitest/config";

const source = (file) => path.join(import.meta.dirname, "src", file);

export default defineConfig({
  resolve: {
    alias: {
      "pugm/internal": source("runtime/internal.ts"),
      "pugm/runtime": source("runtime/index.ts"),
    },
  },
  test: {
    include: ["test/**/*.test.js", "fixtures/**/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});

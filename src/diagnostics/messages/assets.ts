import type { Messages } from "../entry.js";

export const assets = {
  "asset-not-found": {
    severity: "warning",
    cause: "There is no file at `{path}`, so the URL stays as it is written.",
    fix: "{hint}A path starts from the file that holds the line. For a URL that the page resolves, start it with a name or `/`, or set `assets: false`.",
  },
  "required-file-not-found": {
    severity: "error",
    cause: "`require()` finds no file at `{path}`.",
    fix: "{hint}A path starts from the file that holds the line, or with one of your bundler's aliases.",
  },
  "assets-in-commonjs": {
    severity: "error",
    cause: "An asset's URL is worked out from `import.meta.url`, which CommonJS does not have.",
    fix: "Compile to ES modules, use a bundler's plugin, or turn `assets` off.",
  },
} as const satisfies Messages;

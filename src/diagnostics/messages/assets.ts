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
  "unsupported-style-language": {
    severity: "error",
    cause: "Nothing in this build turns `{lang}` into CSS.",
    fix: "In webpack or Rspack, add a rule with its loader. Elsewhere, write CSS or Sass, or put the text under a filter: `style(scoped)`, and below it `:{lang}`.",
  },
  "sass-missing": {
    severity: "error",
    cause: "This style is in Sass, which is not installed.",
    fix: "Run `npm install --save-dev sass`.",
  },
  "invalid-sass": {
    severity: "error",
    cause: "Sass cannot compile this: {reason}.",
    fix: "Correct it. A `@use` starts from the file that holds it, or from `node_modules`.",
  },
  "sass-warning": {
    severity: "warning",
    cause: "Sass warns: {reason}",
    fix: "The style is compiled all the same.",
  },
} as const satisfies Messages;

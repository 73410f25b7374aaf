import fs from "node:fs";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const TOOLS = fs.readdirSync(new URL("src/tools", import.meta.url));

/** Matches a relative import that leads into one of the folders. */
const into = (...folders) => `^\\.{1,2}/(\\.\\./)*(src/)?(${folders.join("|")})/`;

const CALLERS = ["tools", "mithrilier", "vite-plugin", "gulp-plugin"];

const noImportFrom = (folders, message) => ({ regex: into(...folders), message });
const noDisk = {
  regex: "^(node:)?(fs|child_process)(/|$)",
  message: "The compiler reads and resolves only through its Host.",
};
const noNode = { regex: "^node:", message: "This code ships to browsers." };
const onlyIndexOf = (tools) => ({
  regex: `^(\\.\\./)+((src/)?tools/)?(${tools.join("|")})/(?!index\\.js$)`,
  message: "Import another tool through its index.",
});

const restrict = (files, ...patterns) => ({
  files: [`${files}/**/*.ts`],
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

const BELOW = "The compiler lies below the host and the tools.";
const compilerRules = (serverPattern) => [
  noDisk,
  noImportFrom([...CALLERS, "host"], BELOW),
  { regex: serverPattern, message: BELOW },
  {
    ...noImportFrom(["runtime"], "What the compiler and the runtime share belongs in src/html."),
    // The names of the helpers that modules import are checked against the runtime's types.
    allowTypeImports: true,
  },
];

/** Imports run one way: tools and plugins, host, compiler, and last diagnostics and html. */
const layers = [
  restrict("{vite-plugin,gulp-plugin,src/mithrilier}", onlyIndexOf(TOOLS)),
  ...TOOLS.map((tool) =>
    restrict(`src/tools/${tool}`, onlyIndexOf(TOOLS.filter((other) => other !== tool))),
  ),
  restrict("src/host", noImportFrom(CALLERS, "The host serves the tools, and knows none of them.")),
  restrict("src/compiler", ...compilerRules(into("server"))),
  // From here, "../server/" is the printer of the server's function.
  restrict("src/compiler/emit/client", ...compilerRules("^(\\.\\./){2,}server/")),
  restrict(
    "src/diagnostics",
    noDisk,
    noImportFrom([...CALLERS, "host", "compiler", "server", "runtime"], "Every layer uses this."),
  ),
  restrict(
    "src/server",
    noImportFrom([...CALLERS, "host", "compiler"], "A server needs no compiler."),
  ),
  restrict(
    "src/runtime",
    noNode,
    noImportFrom(
      [...CALLERS, "host", "compiler", "diagnostics", "server"],
      "The runtime imports only src/html.",
    ),
  ),
  restrict("src/html", noNode, { regex: "^\\.\\./", message: "Every layer uses this." }),
];

export default defineConfig(
  globalIgnores(["**/dist", "**/out", "fixtures/first-release/stored"]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.ts"], extends: [ts.configs.recommended] },
  {
    files: ["{src,vite-plugin,gulp-plugin,editors}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  layers,
);

// The extension's grammars, injected into the Pug grammar that VS Code ships.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { beforeAll, expect, test } from "vitest";
import { SYNTAXES } from "../../src/compiler/analyze/directives/syntax.ts";

const require = createRequire(import.meta.url);
const folder = path.join(import.meta.dirname, "../../editors/vscode");
const own = require(path.join(folder, "package.json")).contributes.grammars;
let grammar;

beforeAll(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const all = [
    ...["pug", "javascript", "typescript", "css", "scss"].map((name) =>
      require(`tm-grammars/grammars/${name}.json`),
    ),
    ...own.map((one) => require(path.join(folder, one.path))),
  ];
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => all.find(({ scopeName }) => scopeName === name),
    getInjections: (name) => (name === "text.pug" ? own.map((one) => one.scopeName) : []),
  });
  grammar = await registry.loadGrammar("text.pug");
});

/** The scopes of the character after the `«`. */
function scopesAt(source) {
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace("«", ""), state);
    const column = line.indexOf("«");
    if (column >= 0) return tokens.find(({ endIndex }) => endIndex > column).scopes.join(" ");
    state = ruleStack;
  }
}

test.each([
  ["script(setup).\n  «interface Attrs {}", "storage.type.interface.ts"],
  ["script(setup).\n  let a = 1\n\n  let b: «number", "support.type.primitive.ts"],
  ["block body\n  script(setup).\n    «const a = 1", "storage.type.ts"],
  ["«script(setup).", "entity.name.tag.pug"],
  ["style(scoped).\n  p { «color: red }", "support.type.property-name.css"],
  ['style(scoped lang="scss").\n  «$wide: 1px', "variable.scss"],
  ['p(data-visible="a «=== 1")', "keyword.operator.comparison.ts"],
  ["input(type='text' data-bind:value.trim='user.«name')", "variable.other.property.ts"],
  ['input(\n  data-bind.trim="«user.name"\n)', "variable.other.object.ts"],
  ['template(slot="a" let="«row")', "variable.other.readwrite.ts"],
])("%j has the scope %s", (source, scope) => expect(scopesAt(source)).toContain(scope));

test.each([
  "script(setup).\n  const a = {\n«p text",
  "block body\n  script(setup).\n    let a\n  «p text",
  'p(title="«a.b")',
  'p(data-id="«a.b")',
  'p(data-value="f(" «title="a")',
  'p Write data-bind="«name" there',
  "//-\n  script(setup).\n    «let a",
])("%j is not TypeScript", (source) => expect(scopesAt(source)).not.toMatch(/\.ts\b/));

test("every directive that takes an expression is coloured", () => {
  const names = SYNTAXES.map(({ name }) => name).filter((name) => !/^data-(tap|event-)/.test(name));
  for (const name of [...names, "data-each"])
    expect(scopesAt(`p(${name}="«a")`), name).toMatch(/\.ts\b/);
});

import fs from "node:fs";
import path from "node:path";
import { generate } from "@babel/generator";
import pug from "pug";
import { lineAndColumn } from "../../src/diagnostics/span.ts";
import { Report } from "../../src/diagnostics/report.ts";
import { syntaxOf } from "../../src/compiler/parse/extensions.ts";
import { completeHost } from "../../src/host/complete-host.ts";
import { parseTemplate } from "../../src/compiler/parse/template.ts";
import { parse } from "../../src/compiler/parse/index.ts";

export function parsed(source, { cache, resolveInclude, ...settings } = {}) {
  const host = completeHost({ cache, resolveInclude });
  const report = new Report();
  const nodes = parse(source, { syntax: syntaxOf(settings.filename), ...settings, host }, report);
  if (report.errors.length > 0) throw report.failure();
  return { nodes, warnings: report.warnings, dependencies: [...report.dependencies.keys()] };
}

/** The tree and the errors, whatever the text is. */
export function tolerated(source, settings = {}) {
  const report = new Report();
  const all = { syntax: syntaxOf(settings.filename), ...settings, host: completeHost({}) };
  return { nodes: parse(source, all, report), errors: report.failure()?.errors ?? [] };
}

/** One file's own tree, with its includes and blocks as they are written. */
export const unlinked = (text, filename) =>
  parseTemplate({ path: filename, text }, syntaxOf(filename) === "jade", new Report());

export function* objectsIn(value) {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const [key, inner] of Object.entries(value)) if (key !== "file") yield* objectsIn(inner);
}

export function parsedFile(folder, name, settings) {
  const filename = path.join(folder, name);
  return parsed(fs.readFileSync(filename), { filename, ...settings });
}

export function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** A diagnostic as `code line:column`. */
export const brief = ({ code, line, column }) => `${code} ${line}:${column}`;

export function position(span) {
  const { line, column } = lineAndColumn(span);
  return `${line}:${column}`;
}

const block = (nodes = []) => ({ type: "Block", nodes: nodes.map(toPug) });

const attributed = ({ attributes, spreads }) => ({
  attrs: attributes.map(({ name, value, escape }) => ({
    name,
    val: value ? generate(value.node).code : true,
    mustEscape: escape,
  })),
  attributeBlocks: spreads.map(({ text }) => ({ val: text })),
});

function chain([branch, ...rest], otherwise) {
  if (!branch) return otherwise && block(otherwise);
  const test = branch.negated ? `!(${branch.test.text})` : branch.test.text;
  const consequent = block(branch.children);
  return { type: "Conditional", test, consequent, alternate: chain(rest, otherwise) };
}

const TO_PUG = {
  Tag: (node) => ({
    ...(node.name.text ? { type: "InterpolatedTag", expr: node.name.text } : { name: node.name }),
    ...attributed(node),
    selfClosing: node.selfClosing,
    block: block(node.children),
  }),
  Text: ({ text }) => ({ val: text }),
  Comment: ({ children }) => ({ type: "BlockComment", buffer: true, block: block(children) }),
  Doctype: ({ html }) => ({ val: html.startsWith("<?") ? "xml" : html.slice(10, -1) }),
  Output: ({ value, escape }) => ({
    type: "Code",
    val: value.text,
    buffer: true,
    mustEscape: escape,
  }),
  Code: ({ code, children }) => ({ val: code.text, block: children && block(children) }),
  If: ({ branches, otherwise }) => chain(branches, otherwise),
  Case: ({ subject, clauses }) => ({
    expr: subject.text,
    block: block(clauses.map((clause) => ({ type: "When", ...clause }))),
  }),
  When: ({ test, children }) => ({
    expr: test?.text ?? "default",
    block: children && block(children),
  }),
  Each: ({ variables: { node, text }, list, children, otherwise }) => ({
    val: text.slice(node[0].start, node[0].end),
    key: node[1]?.name,
    obj: `(list => list[Symbol.iterator] ? [...list] : list)(${list.text})`,
    block: block(children),
    alternate: otherwise && block(otherwise),
  }),
  While: ({ test, children }) => ({ test: test.text, block: block(children) }),
  Mixin: ({ name, parameters, children }) => ({
    name,
    args: parameters?.text,
    block: block(children),
  }),
  Call: (node) => ({
    type: "Mixin",
    call: true,
    name: node.name.text ? `#{${node.name.text}}` : node.name,
    args: node.args?.text,
    ...attributed(node),
    block: node.children && block(node.children),
  }),
  MixinBlock: () => ({}),
  Yield: () => ({ type: "YieldBlock" }),
};

const toPug = (node) => ({ type: node.type, ...TO_PUG[node.type](node) });

/** The HTML that Pug's own generator makes of our tree, which tests the tree apart from the rest. */
export function htmlOf({ nodes }, data = {}) {
  const plugins = [{ preCodeGen: () => block(nodes) }];
  return pug.compile("", { plugins, doctype: "html", compileDebug: false })(data);
}

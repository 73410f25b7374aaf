// The module's .d.ts. A folder build asks for every file's, so most of it is plain text.
import type * as t from "@babel/types";
import { declaredAttrs, namesOf } from "../../analyze/declared-attrs.js";
import type { Module } from "../client/module.js";
import { print } from "../client/print.js";
import { contains } from "../../js/walk.js";
import { isIdentifierName } from "../../js/words.js";
import { ambient } from "./ambient.js";
import { exportsAttrs, inferAttrs, parametersOf } from "./attrs.js";

/** The block's declarations, after those of its imports that they name. */
function ownDeclarations(statements: readonly t.Statement[], mentioned: Set<string>): string {
  const body = ambient(statements);
  for (const statement of body) {
    contains(statement, (node) => node.type === "Identifier" && !mentioned.add(node.name));
  }
  const imports = statements.flatMap((node): t.Statement[] => {
    if (node.type !== "ImportDeclaration") return [];
    const specifiers = node.specifiers.filter(({ local }) => mentioned.has(local.name));
    return specifiers.length > 0 ? [{ ...node, specifiers }] : [];
  });
  const all = [...imports, ...body];
  return all.length > 0 ? `${print(all, { sourceMap: false }).code}\n` : "";
}

function inferredAttrs(module: Module): string {
  const { fields, open } = inferAttrs(module);
  const keys = fields.map((name) => `${isIdentifierName(name) ? name : JSON.stringify(name)}?`);
  if (open) keys.push("[name: string]");
  const members = keys.map((key) => `\n  ${key}: any;`).join("");
  return `export interface Attrs {${members}${members && "\n"}}\n\n`;
}

export function declarations(module: Module): string {
  const { component, setup, names, resolution } = module;
  const statements = setup?.module ?? [];
  const declared = declaredAttrs(module.setup);
  const taken = new Set(["Attrs"]);
  const own = ownDeclarations(statements, taken);
  const mithril = names.mithril.identifiers[0]?.name;
  const needsMithril = mithril && taken.has(mithril) && !resolution.module.bindings.has(mithril);
  for (const name of statements.flatMap(namesOf)) taken.add(name);
  const free = (name: string): string => (taken.has(name) ? free(`${name}_`) : name);
  const [pugm, name] = [free("pugm"), free(component.hint)];
  const arity = parametersOf(declared).length;
  const attrs = arity > 0 ? `Attrs<${Array(arity).fill("any").join(", ")}>` : "Attrs";
  return [
    needsMithril ? `import type ${mithril} from "mithril";\n` : "",
    `import type * as ${pugm} from "pugm/internal";\n`,
    own.startsWith("import") ? own : `\n${own}`,
    declared ? "" : inferredAttrs(module),
    `declare const ${name}: ${pugm}.${setup ? "Closure" : "Component"}<${attrs}>;\n`,
    `export default ${name};\n`,
    declared && !exportsAttrs(module) ? "export type { Attrs };\n" : "",
  ].join("");
}

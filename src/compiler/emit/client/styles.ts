// How a module brings its styles: it imports them, or its component adds them when first drawn.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import { requireOf } from "./imports.js";
import type { Module } from "./module.js";

export const injects = ({ settings, template }: Module): boolean =>
  template.styles !== undefined && settings.css === "inject";

/** The members of a component, with the sheet and the hooks that add it. */
export const withSheet = (members: t.Expression, module: Module): t.Expression =>
  injects(module) ? module.names.call("styled", module.names.get("sheet"), members) : members;

/** These follow the template's own imports, so a parent's rules come after those of its children. */
export function styleStatements(module: Module, isCommonJs: boolean): t.Statement[] {
  const { names, styles, template } = module;
  if (!styles || !template.styles) return [];
  const importOf = (from: string, local?: t.Identifier): t.Statement => {
    const source = b.string(from);
    if (!isCommonJs) {
      const specifiers = local ? [{ type: "ImportDefaultSpecifier", local } as const] : [];
      return { type: "ImportDeclaration", specifiers, source };
    }
    const required = requireOf(source);
    return local ? b.declare("const", local, b.member(required, "default")) : b.statement(required);
  };
  if (!injects(module)) return styles.imports.map((from) => importOf(from));

  // A bundler gives the text of each sheet as a module's default export.
  const nameOf = (index: number): t.Identifier => names.get(`css ${index}`, "css");
  const texts = styles.imports.map((_, index) => nameOf(index));
  const css = styles.css === undefined ? b.template(texts) : b.string(styles.css);
  const sheet = names.call("styleSheet", b.string(template.styles.scope), css);
  return [
    ...styles.imports.map((from, index) => importOf(from, nameOf(index))),
    spaced(b.declare("const", names.get("sheet"), sheet)),
  ];
}

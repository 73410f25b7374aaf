// Prints a template as TypeScript that is only ever checked, never run. Its `if` and `each` are
// statements, so TypeScript narrows and infers by itself:
//
//   function $setup($root: Attrs, …) {
//     let draft = "";                    // script(setup)
//     function $view() {
//       if ($root.user) $pugm.text($root.user.name);
//     }
//   }
//
// It leaves the view tree as it is.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import type { SourceFile } from "../../../diagnostics/span.js";
import type { Analyzed } from "../../analyze/index.js";
import * as b from "../../js/build.js";
import { at } from "../../js/notes.js";
import type { Settings } from "../../options.js";
import { attrsExport, componentType, inferredAttrs, typeParameters } from "../types/attrs.js";
import * as ts from "../types/build.js";
import { attrsTypes } from "./attrs.js";
import { annotation, line, typed } from "./build.js";
import { statements } from "./code.js";
import { Checking, type Context } from "./context.js";
import type { CheckText } from "./mappings.js";
import { markup } from "./markup.js";
import { mixinMethods } from "./mixin.js";
import { fieldsOrGlobals, instanceTypes } from "./names.js";
import { print } from "./print.js";
import { hookChecks, noteParameterTypes } from "./setup.js";

/** It is declared and not an arrow, so that it sees the block's variables as declared, not as first set. */
function view(dataType: string, checking: Checking): t.Statement {
  const context: Context = { checking, inView: true, conditions: [] };
  const data = b.id(`(${checking.id("$root").name} as ${checking.type("Open", dataType)})`);
  const body = [
    ...fieldsOrGlobals(undefined, checking),
    ...checking.scopes.drawVariables.map(({ name }) =>
      b.declare("let", b.id(name), b.member(data, name)),
    ),
    ...mixinMethods(context),
    ...markup(checking.template.children, context),
  ];
  const declaration = b.declareFunction(checking.id("$view"), [], body);
  return checking.treat("loose", { ...declaration, returnType: annotation("any") });
}

function imports(file: SourceFile, checking: Checking): t.Statement[] {
  const { scopes } = checking;
  const pugm = checking.id("pugm");
  const usesMithril = [...scopes.references.values()].some(
    ({ referent }) => referent.kind === "mithril",
  );
  // Without these types everything would be `any`, so an error in finding them must show.
  const sourceOf = (name: string): t.StringLiteral =>
    at({ file, start: 0, end: 0 }, b.string(name));
  const mithril: t.Statement = {
    type: "ImportDeclaration",
    specifiers: [{ type: "ImportDefaultSpecifier", local: b.id("m") }],
    source: sourceOf("mithril"),
  };
  return [
    {
      type: "ImportDeclaration",
      importKind: "type",
      specifiers: [{ type: "ImportNamespaceSpecifier", local: pugm }],
      source: sourceOf("pugm/internal"),
    },
    ...(usesMithril ? [mithril] : []),
    line(
      `declare const ${checking.id("$pugm").name}: typeof ${pugm.name} & ${checking.type("Checks")}`,
    ),
  ];
}

/** `file` is the template itself. Misspelt attributes go to the report, as warnings. */
export function printForCheck(
  analyzed: Analyzed,
  file: SourceFile,
  settings: Settings,
  report: Report,
): CheckText {
  const checking = new Checking(analyzed, settings, report);
  const { setup } = analyzed.template;
  const context: Context = { checking, inView: false, conditions: [] };
  const types = attrsTypes(checking);

  const viewFunction = view(types.data, checking);
  noteParameterTypes(types.attrs, checking);
  const parameters = Object.entries(instanceTypes(types, checking)).map(([name, type]) =>
    typed(checking.id(name), type),
  );
  const own = statements(setup?.instance ?? [], context);
  const instance = [...own, ...hookChecks(types.attrs, checking), viewFunction];
  const generics = typeParameters(setup);
  const component = checking.id("$component");
  const type = checking.treat("repeat", componentType(analyzed, checking.id("pugm").name));
  const declared = at(
    { file, start: 0, end: 0 },
    { ...component, typeAnnotation: ts.annotation(type) },
  );
  const body = [
    ...imports(file, checking),
    ...statements(setup?.module ?? [], context),
    ...(checking.hasAttrs ? attrsExport(setup) : [inferredAttrs(checking)]),
    {
      ...b.declareFunction(checking.id("$setup"), parameters, instance),
      typeParameters: generics && checking.treat("repeat", generics),
    },
    { ...b.declare("const", declared), declare: true },
    line(`export default ${component.name}`),
  ];
  const { treatments, isPlain, ownNames } = checking;
  return { ...print(body, treatments), isPlain, ownNames };
}

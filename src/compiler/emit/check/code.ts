// Copies the user's JavaScript for checking: with its names resolved, and statements for its markup.
import type * as t from "@babel/types";
import { modeOf, restartChain, type Mode } from "../../analyze/directives/reading.js";
import { isMarkup } from "../../analyze/markup.js";
import * as b from "../../js/build.js";
import { shallowCopy } from "../../js/copy.js";
import { at, spanOf } from "../../js/notes.js";
import { propertyName, stringOf } from "../../js/values.js";
import { eachChild, isCall, isFunction, isMember } from "../../js/walk.js";
import { setType } from "./build.js";
import { addGuards, assuming, leaves } from "./conditions.js";
import type { Context } from "./context.js";
import * as loose from "./loose.js";
import { markup } from "./markup.js";
import { resolvedName } from "./names.js";
import { readPath, readTest } from "./reading.js";

/** With a `mode`, the expression is that of a directive. */
export const expression = (node: t.Expression, context: Context, mode?: Mode): t.Expression =>
  code(node, context, mode);

/** The copy has the kind of the node, but for an expression, which may become any other. */
export function code<Node extends t.Node>(node: Node, context: Context, mode?: Mode): Node {
  return ((mode && readPath(node, mode, context)) ?? copyOf(node, context, mode)) as Node;
}

export function statements(list: readonly t.Statement[], context: Context): t.Statement[] {
  return list.flatMap((statement) => {
    if (isMarkup(statement)) return markup(statement.children, context);
    const result = code(statement, context);
    if (
      statement.type === "IfStatement" &&
      result.type === "IfStatement" &&
      leaves(result.consequent)
    ) {
      context = assuming(result.test, false, [statement.test], context);
    }
    return result;
  });
}

/** Copies a node without reading it as a path. `parent` matters only to functions and declarations. */
export function copyOf(node: t.Node, context: Context, mode?: Mode, parent?: t.Node): t.Node {
  const { checking } = context;
  // `require("./a.png")` gives the file's URL.
  const required = isMember(node) && propertyName(node) === "default" ? node.object : node;
  if (isCall(required) && checking.scopes.assets.has(required))
    return at(spanOf(node), b.id('("" as string)'));
  const firstUse = checking.uses.length;
  const reference = checking.scopes.references.get(node);
  if (reference) checking.uses.push(reference);
  const name = node.type === "Identifier" ? resolvedName(node, checking) : undefined;
  if (name) return name;
  const special = flowOf(node, context, mode);
  if (special) return special;

  const result = shallowCopy(node);
  if (mode) restartChain(result);
  eachChild(result, (child, key) => {
    const inner = mode && modeOf(node, key, mode);
    return (inner && readPath(child, inner, context)) ?? copyOf(child, context, inner, node);
  });
  if (isFunction(node) && isFunction(result)) {
    typeFunction(node, result, parent, context);
    addGuards(result, checking.uses.slice(firstUse), context);
  }
  loose.loosenErrorPath(node, result, checking);
  rewriteImport(result, context);
  switch (result.type) {
    case "CallExpression":
    case "NewExpression":
      return at(spanOf(node), loose.loosenCall(result, context));
    case "VariableDeclaration": {
      // The variable of `for … of` and `for … in` takes its type from the loop, and may have no other.
      const isHead = parent && "left" in parent && parent.left === node;
      const written = node.type === "VariableDeclaration" && !isHead ? node.declarations : [];
      for (const [index, declarator] of result.declarations.entries()) {
        if (written[index]) loose.loosenVariable(written[index], declarator, checking);
      }
      return result;
    }
    case "CatchClause":
      if (result.param && !checking.hasAttrs) setType(result.param, "any");
      return result;
    case "StringLiteral":
    case "NumericLiteral":
      // A module refuses the octal forms that Pug's sloppy code allows.
      if (/^0\d|\\\d|\n/.test(String(result.extra?.raw))) result.extra = {};
      return result;
    default:
      return result;
  }
}

/** The nodes that hold lists of statements, or code that runs only after a test. */
function flowOf(node: t.Node, context: Context, mode: Mode | undefined): t.Node | undefined {
  const testOf = (test: t.Expression): t.Expression =>
    mode ? readTest(test, context) : expression(test, context);
  switch (node.type) {
    case "BlockStatement":
      return mode ? undefined : { ...node, body: statements(node.body, context) };
    case "IfStatement":
    case "ConditionalExpression": {
      const result = { ...node, test: testOf(node.test) };
      eachChild(result, (child, key) => {
        if (key === "test") return child;
        const known = assuming(result.test, key === "consequent", [node.test], context);
        return code(child, known, mode && modeOf(node, key, mode));
      });
      return result;
    }
    case "LogicalExpression": {
      const { operator } = node;
      if (operator === "??" || (operator === "||" && mode === "hand")) return undefined;
      const left = testOf(node.left);
      const known = assuming(left, operator === "&&", [node.left], context);
      const result = { ...node, left, right: code(node.right, known, mode) };
      // The test left a stream uncalled, and `||` gives that on.
      return mode && operator === "||"
        ? at(spanOf(node), context.checking.call("readPath", result))
        : result;
    }
    case "SwitchStatement":
      return mode ? undefined : switchOf(node, context);
    default:
      return undefined;
  }
}

function switchOf(node: t.SwitchStatement, context: Context): t.SwitchStatement {
  const discriminant = expression(node.discriminant, context);
  const tests = node.cases.map(({ test }) => test && expression(test, context));
  let first = 0;
  const cases = node.cases.map((clause, index) => {
    // A clause is reached by its own test, and by those of the clauses that fall through to it.
    const reaching = tests.slice(first, index + 1);
    const isDefault = reaching.some((test) => !test);
    const [match, ...matches] = (
      isDefault ? tests.filter((one) => !reaching.includes(one)) : reaching
    ).flatMap((test): t.Expression[] => (test ? [b.binary(discriminant, "===", test)] : []));
    const isOneOf = match && matches.reduce((all, one) => b.logical(all, "||", one), match);
    const known = isOneOf ? assuming(isOneOf, !isDefault, [node.discriminant], context) : context;
    if (leaves(clause.consequent.at(-1))) first = index + 1;
    return { ...clause, test: tests[index], consequent: statements(clause.consequent, known) };
  });
  return { ...node, discriminant, cases };
}

function typeFunction(
  written: t.Function,
  node: t.Function,
  parent: t.Node | undefined,
  context: Context,
): void {
  const { checking, inView } = context;
  const types = checking.parameterTypes.get(written);
  if (types) loose.typeParameters(node, types);
  loose.loosenDefaults(node.params, checking);
  const isNamed =
    node.type === "FunctionDeclaration" ||
    (parent?.type === "VariableDeclarator" &&
      !("typeAnnotation" in parent.id && parent.id.typeAnnotation));
  if (inView && isNamed) loose.loosenArity(node, checking);
  // Without `Attrs` the data is `any`, so `$root.list.map((item) => …)` cannot type its callback.
  if (!inView && !checking.hasAttrs && parent && isCall(parent)) {
    for (const parameter of node.params) checking.treat("loose", parameter);
  }
}

/** An import in an included file is relative to that file. */
function rewriteImport(node: t.Node, { checking }: Context): void {
  const isDynamic = isCall(node) && node.callee.type === "Import";
  const source = isDynamic ? node.arguments[0] : "source" in node ? node.source : undefined;
  const specifier = stringOf(source ?? undefined);
  if (!source || specifier === undefined) return;
  const rewritten = checking.settings.host.rewriteImport(specifier, spanOf(source)?.file.path);
  if (rewritten !== undefined && rewritten !== specifier) {
    Object.assign(source, b.string(rewritten), { extra: {} });
  }
}

// Why a piece of JavaScript or TypeScript is invalid, and how to say so.
import type * as t from "@babel/types";
import { diagnose, fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { spanIn, type Snippet } from "../../diagnostics/span.js";
import { MAX_CODE_DEPTH } from "./limits.js";
import { eachNode, startOf } from "./syntax-tree.js";

/** Why code did not parse, and at which index. `kind` is Babel's code for it, or "TooDeep". */
export class Fault {
  constructor(
    readonly index: number,
    readonly kind: string,
    readonly reason: string,
  ) {}
}

/** The word or other character at `index`, or nothing at the end. */
export const tokenAt = (text: string, index: number): string =>
  /^(?:[\w$]+|.)/su.exec(text.slice(index, index + 40))?.[0] ?? "";

/** A slash where a regular expression can begin, or a `var` with a value before an `in`. */
const SUSPECT = /(?:^|[-(,=:[!&|?;{}>+]|\breturn)\s*\/[^/*]|\(var [\w$]+ *=[^;]{1,200} in /;

/** Babel leaves a node that it cannot print where it took `(a: B)` for parameters, but no arrow came. */
export const isTypedParameter = (
  node: t.Node,
): node is t.Node & { typeAnnotation: t.TSTypeAnnotation } =>
  String(node.type) === "TSTypeCastExpression";

function faultOf(node: t.Node): Fault | undefined {
  if (isTypedParameter(node)) {
    return new Fault(startOf(node), "", "only a parameter or a declaration can have a type here");
  }
  if (node.type === "ForInStatement" && node.left.type === "VariableDeclaration") {
    const reason = "the variable of `for … in` takes no value";
    return node.left.declarations[0]?.init ? new Fault(startOf(node.left), "", reason) : undefined;
  }
  try {
    if (node.type === "RegExpLiteral") new RegExp(node.pattern, node.flags);
    return undefined;
  } catch (error) {
    const cause = String(error).replace(/^.*: /s, "").toLowerCase();
    return new Fault(startOf(node), "", `${cause} in a regular expression`);
  }
}

/** What Babel accepts, but would break the module or overflow the stack of a later phase. */
export function overlookedFault(root: t.Node, text: string, typed: boolean): Fault | undefined {
  if (!typed && text.length <= MAX_CODE_DEPTH && !SUSPECT.test(text)) return undefined;
  let fault: Fault | undefined;
  eachNode(root, (node, depth) => {
    if (fault || depth <= MAX_CODE_DEPTH) fault ??= faultOf(node);
    else {
      const reason = `the limit is ${MAX_CODE_DEPTH} operations, one inside another`;
      fault = new Fault(startOf(node), "TooDeep", reason);
    }
  });
  return fault;
}

function reasonOf({ index, kind, reason }: Fault, text: string): string {
  if (kind === "ParseExpressionEmptyInput") return "the expression is missing";
  if (index >= text.trimEnd().length) return "it ends too early";
  // Babel's own words for these are about its functions and its plugins.
  if (/ExpectsEOF|^Missing.*Plugin/.test(kind) || reason === "Unexpected token") {
    return `\`${tokenAt(text, index)}\` is unexpected`;
  }
  return reason.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

/** The error for a fault in `snippet`. Code that is too deep stops the compile here. */
export function diagnoseFault(fault: Fault, snippet: Snippet): Diagnostic {
  const { index, kind, reason } = fault;
  const span = spanIn(snippet, index, index + tokenAt(snippet.text, index).length);
  if (kind === "TooDeep") fail("code-too-deep", span, { reason });
  if (kind === "ImportOutsideModule") return diagnose("import-outside-setup", span);
  return diagnose("invalid-expression", span, { reason: reasonOf(fault, snippet.text) });
}

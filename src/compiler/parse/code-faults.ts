import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import { spanIn, type Snippet } from "../../diagnostics/span.js";
import { MAX_CODE_DEPTH } from "./limits.js";
import { eachNode } from "./syntax-tree.js";

/** Why code did not parse, and at which index. `kind` is Babel's code for it, or "TooDeep". */
export class Fault {
  constructor(
    readonly index: number,
    readonly kind: string,
    readonly reason: string,
  ) {}
}

/** A slash where a regular expression can begin, or a `var` with a value before an `in`. */
const SUSPECT = /(?:^|[-(,=:[!&|?;{}>+]|\breturn)\s*\/[^/*]|\(var [\w$]+ *=[^;]{1,200} in /;

function faultOf(node: t.Node): Fault | undefined {
  // What Babel took for a parameter, as in `(a: B = c)`, although no arrow followed.
  if ((node.type as string) === "TSTypeCastExpression") {
    return new Fault(node.start!, "", "only a parameter or a declaration can have a type here");
  }
  if (node.type === "ForInStatement" && node.left.type === "VariableDeclaration") {
    const reason = "the variable of `for … in` takes no value";
    return node.left.declarations[0]?.init ? new Fault(node.left.start!, "", reason) : undefined;
  }
  try {
    if (node.type === "RegExpLiteral") new RegExp(node.pattern, node.flags);
    return undefined;
  } catch (error) {
    const cause = (error as Error).message.split(": ").at(-1)!.toLowerCase();
    return new Fault(node.start!, "", `${cause} in a regular expression`);
  }
}

/** What Babel accepts, but would break the module or overflow the stack of a later phase. */
export function overlooked(root: t.Node, text: string, typed: boolean): Fault | undefined {
  if (!typed && text.length <= MAX_CODE_DEPTH && !SUSPECT.test(text)) return undefined;
  let fault: Fault | undefined;
  eachNode(root, (node, depth) => {
    fault ??= depth > MAX_CODE_DEPTH ? new Fault(node.start!, "TooDeep", "") : faultOf(node);
  });
  return fault;
}

function reasonOf({ index, kind, reason }: Fault, text: string): string {
  if (kind === "ParseExpressionEmptyInput") return "the expression is missing";
  if (index >= text.trimEnd().length) return "it ends too early";
  // Babel's own words for these are about Babel: its functions and its plugins.
  if (/ExpectsEOF|^Missing.*Plugin/.test(kind) || reason === "Unexpected token") {
    return `\`${/^(?:[\w$]+|.)/su.exec(text.slice(index, index + 40))![0]}\` is unexpected`;
  }
  return reason.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

export function failWith(fault: Fault, snippet: Snippet): never {
  const index = Math.max(Math.min(fault.index, snippet.text.length), 0);
  const span = spanIn(snippet, index);
  if (fault.kind === "TooDeep") fail("code-too-deep", span, { limit: MAX_CODE_DEPTH });
  if (fault.kind === "ImportOutsideModule") fail("import-outside-setup", span);
  const reason = reasonOf({ ...fault, index }, snippet.text);
  return fail("invalid-expression", span, { reason });
}

import type TypeScript from "typescript";
import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import { probing } from "./completion/probe.js";
import { codeOf, describe } from "./display.js";
import { generatedAt, readAmong, writtenAt, type Cursor, type Generated } from "./positions.js";
import { ts } from "./typescript.js";

type Call = TypeScript.CallExpression | TypeScript.NewExpression;

/** The calls that have the offset among their arguments, the innermost first. */
function callsAround(node: TypeScript.Node, offset: number): Call[] {
  const child = node.forEachChild((one) =>
    one.pos <= offset && offset <= one.end ? one : undefined,
  );
  const inner = child ? callsAround(child, offset) : [];
  if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !node.arguments) return inner;
  return node.arguments.pos <= offset && offset < node.end ? [...inner, node] : inner;
}

/** The name that a call is made by: a function's, a method's, or a mixin's, which is a string. */
function nameOf({ expression }: Call): TypeScript.Node {
  if (ts.isPropertyAccessExpression(expression)) return expression.name;
  return ts.isElementAccessExpression(expression) ? expression.argumentExpression : expression;
}

function informationOf(item: TypeScript.SignatureHelpItem, name: string): SignatureInformation {
  const prefix = codeOf(item.prefixDisplayParts);
  const isMixin = name.startsWith("+");
  let label = isMixin ? `${name}(` : prefix;
  const parameters = item.parameters.map((parameter, index) => {
    const { code, prose } = describe(parameter);
    if (index > 0) label += ", ";
    const place: [number, number] = [label.length, (label += code).length];
    return { label: place, documentation: prose };
  });
  label += isMixin ? ")" : codeOf(item.suffixDisplayParts);
  return { label, parameters, documentation: { kind: "markdown", value: describe(item).prose } };
}

function helpAt({ project }: Cursor, { host, offset }: Generated): SignatureHelp | undefined {
  const source = project.sourceFileOf(host);
  for (const call of source ? callsAround(source, offset) : []) {
    const name = nameOf(call);
    const inQuotes = Number(ts.isStringLiteral(name));
    const textSpan = { start: name.getStart() + inQuotes, length: name.getWidth() - 2 * inQuotes };
    // Most calls in the text for checking are pugm's own.
    const span = writtenAt(project, { fileName: host, textSpan })?.span;
    if (!span) continue;
    const argument = call.arguments?.find(({ end }) => offset <= end);
    const help = project.service.getSignatureHelpItems(host, argument?.getStart() ?? offset, {});
    if (!help) return undefined;
    const isMixin = call.expression.getText().startsWith("$mixins");
    const written = `${isMixin ? "+" : ""}${span.file.text.slice(span.start, span.end)}`;
    const signatures = help.items.map((item) => informationOf(item, written));
    return {
      signatures,
      activeSignature: help.selectedItemIndex,
      activeParameter: help.argumentIndex,
    };
  }
  return undefined;
}

export function signatureHelp(cursor: Cursor): SignatureHelp | null {
  const helpFor = (at: Cursor): SignatureHelp | undefined => {
    const place = readAmong(generatedAt(at));
    return place && helpAt(at, place);
  };
  const before = cursor.file.text.slice(0, cursor.offset).trimEnd();
  const after = cursor.file.text.slice(cursor.offset).replace(/^[ \t]+/, "");
  const isAtGap = /[(,.]$/.test(before) && !/^[\w$"'`[{(]/.test(after);
  return (
    (isAtGap
      ? probing(cursor, helpFor)
      : (helpFor({ ...cursor, offset: before.length }) ?? helpFor(cursor))) ?? null
  );
}

// From the first token of a line to its nodes.
import { diagnose } from "../../../diagnostics/diagnostic.js";
import { parseArguments, parseParameters } from "../javascript.js";
import type { FileNode } from "../tree.js";
import { caseOf, conditional, loop, strayElse } from "./branches.js";
import { doctypeHtml } from "./doctypes.js";
import { element } from "./element.js";
import { startsText } from "./jade-text.js";
import { filter, namedBlock, reference } from "./linked.js";
import { finished, type Parser } from "./parser.js";
import { addHtml, addText, textBlock, textOf } from "./text.js";
import type { Token } from "./token.js";

export function parseLine(parser: Parser, token: Token, siblings: FileNode[]): void {
  if (parser.jadeText && startsText(token.type)) return parser.jadeText.addLine(siblings);
  switch (token.type) {
    case "text":
    case "interpolated-code":
    case "start-pug-interpolation":
      return addText(parser, parser.parseText({ block: true }), siblings);
    case "text-html":
      return addHtml(parser, siblings);
    case "dot":
      parser.advance();
      return addText(parser, parser.parseTextBlock(), siblings);
    case "else":
    case "else-if":
      return strayElse(parser, token, siblings);
    case "output":
      parser.advance();
      siblings.push(token.val);
      // Jade prints the block after the value.
      if (parser.peek().type !== "indent") return;
      if (!parser.lexer.jade) parser.refuse("BLOCK_IN_BUFFERED_CODE");
      for (const child of parser.block().nodes) siblings.push(child);
      return;
    default:
      siblings.push(nodeOf(parser, token));
  }
}

function nodeOf(parser: Parser, token: Token): FileNode {
  switch (token.type) {
    case "tag":
    case "id":
    case "class":
    case "interpolation":
    case "call":
      return element(parser, token);
    case "code":
    case "blockcode":
      return code(parser, token, token.type === "code");
    case "if":
    case "unless":
      return conditional(parser, token);
    case "each":
      return loop(parser, token);
    case "case":
      return caseOf(parser, token);
    case "while": {
      const children = finished(parser.parseWhile().block.nodes);
      return { type: "While", span: parser.spanFrom(token), test: token.val, children };
    }
    case "mixin":
      return mixin(parser, token);
    case "mixin-block":
      parser.parseMixinBlock();
      return { type: "MixinBlock", span: parser.spanOf(token) };
    case "yield":
      return { type: "Yield", span: parser.spanOf(parser.advance()) };
    case "doctype":
      return {
        type: "Doctype",
        span: parser.spanOf(parser.advance()),
        html: doctypeHtml(token.val),
      };
    case "comment": {
      parser.advance();
      const children = [textOf(token.val), ...finished(textBlock(parser))];
      return { type: "Comment", span: parser.spanFrom(token), children };
    }
    case "block":
      return namedBlock(parser, token);
    case "filter":
      return filter(parser, token);
    case "include":
    case "extends":
      return reference(parser, token);
    default:
      return parser.error("", "", token);
  }
}

export function code(
  parser: Parser,
  token: Token<"code" | "blockcode">,
  takesBlock: boolean,
): FileNode {
  parser.advance();
  const children = takesBlock && parser.peek().type === "indent" ? parser.children() : undefined;
  return { type: "Code", span: parser.spanFrom(token), code: token.val, children };
}

function mixin(parser: Parser, token: Token<"mixin">): FileNode {
  const { jade, report } = parser.lexer;
  const { name, nameSpan, list } = token.val;
  parser.advance();
  if (parser.peek().type !== "indent") {
    const span = parser.spanOf(token);
    if (jade) {
      const args = list && parseArguments(list, report);
      return { type: "Call", span, nameSpan, name, args, attributes: [], spreads: [] };
    }
    report.syntaxError(diagnose("mixin-without-body", span, { name }));
    parser.skipRest();
  }
  const parameters = list && parseParameters(list, report);
  parser.inMixin++;
  const children = parser.children();
  parser.inMixin--;
  return { type: "Mixin", span: parser.spanFrom(token), nameSpan, name, parameters, children };
}

// What a string of HTML cannot hold: components, their children, directives and function handlers.
import { isEventName } from "../../../html/names.js";
import { copy } from "../../js/copy.js";
import { constantOf, isString, outcomesOf, stringOf } from "../../js/values.js";
import type { Span } from "../../../diagnostics/span.js";
import type { Attribute, PugNode } from "../../parse/tree.js";
import { isComponentName } from "../elements.js";

export interface Active {
  /** As a message names it. */
  readonly what: string;
  readonly span: Span;
}

const DIRECTIVE = /^data-(bind|each|tap|event-|visible$|(attr|class)-enable$)/;
/** Pages use these as plain attributes too, as in `data-value="3"`. */
const MAYBE_DIRECTIVE = /^data-(attr|display|enable|html|member|prop|select|style|value)$/;
const CODE = /^(?!(true|false|null|static)$)([$({[!]|[a-z_][\w$]*($|[.([]))/i;

function isHandler({ name, value }: Attribute): boolean {
  if (!isEventName(name) || !value) return false;
  return !outcomesOf(copy(value.node)).every((one) => isString(one) || constantOf(one));
}

const isDirective = ({ name, value }: Attribute): boolean =>
  DIRECTIVE.test(name) ||
  (MAYBE_DIRECTIVE.test(name) &&
    /^["']/.test(value?.text ?? "") &&
    CODE.test(stringOf(value?.node) ?? ""));

/** Looks at the node itself, and not at its blocks. */
export function activePartOf(node: PugNode, directives: boolean): Active | undefined {
  const { span } = node;
  if (node.type === "Yield") return { what: "`yield`", span };
  if (node.type === "Output" && node.value.text.trim() === "$children") {
    return { what: "`$children`", span };
  }
  if (node.type !== "Tag" && node.type !== "Call") return undefined;
  const isTag = node.type === "Tag";
  if (isTag && typeof node.name === "string" && isComponentName(node.name)) {
    return { what: `the component \`${node.name}\``, span };
  }
  const handler = node.attributes.find(isHandler);
  if (handler) return { what: `the handler \`${handler.name}\``, span: handler.span };
  const directive = isTag && directives && node.attributes.find(isDirective);
  return directive ? { what: `\`${directive.name}\``, span: directive.span } : undefined;
}

// Directives that were most likely meant to be plain attributes.
import type { Report } from "../../../diagnostics/report.js";
import type { Context } from "../context.js";
import type { Attribute, Node } from "../tree.js";
import { textOf } from "./source.js";
import type { Directive } from "./tree.js";

/** `en-US` is a subtraction, and `data-event-id` listens for `id`, but hardly anyone means that. */
export function warnOfPlainUse(attribute: Attribute, report: Report): void {
  const { name, span } = attribute;
  const isPlain = name.startsWith("data-event-")
    ? /-event-(id|name|type|category|action|label|value|date)$/.test(name)
    : name !== "data-tap" && /^[a-z]\w*(-[a-z]\w*)+$/i.test(textOf(attribute));
  if (isPlain) report.warn("likely-plain-attribute", span, { name });
}

/** For a directive that takes the place of the tag's `content`. Text there is only a placeholder. */
export function warnOfLostContent(
  { kind, name, span, value }: Directive,
  content: readonly Node[],
  { analysis: { report, settings } }: Context,
): void {
  if (kind === "html") return;
  const isWord = value.type === "Identifier" && !value.name.startsWith("$");
  const hasContent = content.some((node) => node.type !== "Text" || node.text.trim() !== "");
  // The templates of pug-mithrilier often have a placeholder beside a bare name.
  if (name.toLowerCase() === "data-value" && isWord && hasContent && !settings.mithrilier) {
    report.warn("likely-plain-value", span, { word: value.name });
  } else if (content.some((node) => node.type !== "Text" && node.type !== "Value")) {
    report.warn("children-replaced", span, { name });
  }
}

import { fail } from "../../../diagnostics/diagnostic.js";
import { helper } from "../context.js";
import { typeOf } from "./bind.js";
import { attributeOf, dropAttribute, tagOf, type Directive } from "./directive.js";
import { read } from "./reading.js";
import { parse, textOf } from "./source.js";
import { bindTo, held, isTarget } from "./target.js";

export const member: Directive = {
  name: "data-member",
  lower(attribute, parts, context) {
    const { name, span } = attribute;
    if (tagOf(parts) !== "input" || (typeOf(parts) ?? "checkbox") !== "checkbox") {
      fail("member-without-checkbox", span);
    }
    if (attributeOf(parts, "data-bind")?.quoted) fail("directives-clash", span, { name });
    dropAttribute(parts, "checked");
    const list = parse(attribute);
    if (isTarget(list)) return bindTo("bindMember", list, attribute, parts, context);
    const target = held(read(list, context), textOf(attribute), context);
    parts.wrappers.push((attrs) => helper(context, "bindMember", attrs, ...target));
  },
};

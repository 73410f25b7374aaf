// `data-bind` and `data-member`. The text calls the helper that the module calls, with the same owner
// and key, so the field is checked as it is declared and not as some test has narrowed it.
import type * as t from "@babel/types";
import { typeParametersOf } from "../../analyze/declared-attrs.js";
import { pathOf } from "../../analyze/directives/binding.js";
import type { TwoWayBinding } from "../../analyze/directives/tree.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { propertyName } from "../../js/values.js";
import { code, expression } from "./code.js";
import type { Argument, Context } from "./context.js";
import { use } from "./markup.js";
import { ownerIn } from "./names.js";

/** The owner, the key and the view, which are the last arguments of a binding's helper. */
export function targetArguments(binding: TwoWayBinding, context: Context): Argument[] {
  const { checking } = context;
  const target = checking.scopes.targetOf(binding);
  const path = pathOf(binding.value) ?? binding.value;
  const view = checking.id("$vnode");
  const keyAt = (node: t.Node, name: string): t.Expression => at(spanOf(node), b.string(name));
  const isGeneric = typeParametersOf(checking.template.setup).length > 0;
  const fieldOf = (owner: t.Expression, key: t.Expression): Argument[] => [
    isGeneric ? checking.call("settled", owner, checking.repeat(key)) : owner,
    key,
    view,
  ];
  const variable = (): t.Expression =>
    isGeneric
      ? checking.call("settledValue", expression(path, context))
      : expression(path, context);
  switch (target.kind) {
    case "member": {
      const { object, property, computed } = target.member;
      const key = computed
        ? code(property, context, "read")
        : keyAt(property, propertyName(target.member) ?? "");
      return fieldOf(expression(object, context, "hand"), key as t.Expression);
    }
    case "field":
      return fieldOf(ownerIn(target.row, checking), keyAt(path, target.name));
    case "state": {
      const { name } = target.variable;
      const getter = b.arrow([], variable());
      // The assignment tells TypeScript that the variable changes.
      const next = checking.id("$next");
      const setter = checking.repeat(b.arrow([next], b.assign(b.id(name), next)));
      return [
        at(spanOf(path), b.spread(checking.call("variable", view, b.string(name), getter, setter))),
      ];
    }
    case "item":
      return [b.object([b.property("held", variable())]), keyAt(path, "held"), view];
    case "held": {
      const holder = checking.call(
        "holder",
        expression(target.value, context, "hand"),
        b.string(""),
      );
      return [holder, keyAt(path, "held"), view];
    }
  }
}

/** The key is printed as a string, so the path is printed once more for an editor to follow. */
export function linkTo({ value, span }: TwoWayBinding, context: Context): t.Statement[] {
  const target = pathOf(value);
  const paths = target ? use(span, [expression(target, context, "hand")], context) : [];
  return paths.map((statement) => context.checking.treat("link", statement));
}

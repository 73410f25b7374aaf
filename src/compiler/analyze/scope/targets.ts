// What each two-way binding writes to, and whether that write can last.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import { spanOf } from "../../js/notes.js";
import { constantOf, isBoolean, isString } from "../../js/values.js";
import { isTypeWrapper } from "../../js/walk.js";
import { pathOf } from "../directives/binding.js";
import type { TwoWayBinding } from "../directives/tree.js";
import type { Reference } from "./reference.js";
import type { Row } from "./scope.js";
import { Temporaries } from "./temporaries.js";

export type Target =
  | { readonly kind: "member"; readonly member: t.MemberExpression }
  /** A field of the data, or of the item of `row`. */
  | { readonly kind: "field"; readonly name: string; readonly row: Row | undefined }
  /** The item's position in its loop's list. */
  | { readonly kind: "item"; readonly row: Row }
  /** A `let` of `script(setup)`. */
  | { readonly kind: "state"; readonly variable: t.Identifier }
  /** A value that cannot be assigned to, but can be changed all the same: a stream, or a list. */
  | { readonly kind: "held"; readonly value: t.Expression };

/** These controls change a list in place, and so can do with a copy of the reference to it. */
const TAKES_LISTS = /^(checkbox|member|select|file|input|component)$/;

export function resolveTarget(
  { value, control, text }: TwoWayBinding,
  references: ReadonlyMap<t.Node, Reference>,
  report: Report,
): Target {
  const path = pathOf(value);
  if (!path) return { kind: "held", value };
  const temporaries = new Temporaries(references);
  // `name()` says that the name holds a stream, or a getter-setter.
  const isCalled = path !== value && !isTypeWrapper(value);
  const warn = (why: string): void =>
    report.warn("lost-binding", spanOf(path), { name: text.trim(), why });
  if (path.type === "MemberExpression") {
    if (!isCalled && temporaries.losesWriteTo(path, TAKES_LISTS.test(control))) {
      warn("its object is made anew on each draw");
    }
    return { kind: "member", member: path };
  }

  const { name } = path;
  const held: Target = { kind: "held", value: path };
  const refuse = (why: string): Target => {
    report.error("unwritable-name", spanOf(path), { name, why });
    return held;
  };
  const referent = references.get(path)?.referent;
  if (referent?.kind === "field") {
    const item = referent.row && temporaries.itemOf(referent.row);
    if (!isCalled && item && temporaries.losesField(item, name, TAKES_LISTS.test(control))) {
      warn("its object is made anew on each draw");
    }
    return { kind: "field", name, row: referent.row };
  }
  const binding = referent?.kind === "variable" ? referent.binding : undefined;
  const part = referent?.kind === "loop" ? referent.part : binding?.loopPart();
  const row = referent?.kind === "loop" ? referent.row : binding?.scope.row;
  if (row && part === "item") {
    if (!temporaries.isTemporaryList(row.loop.list)) return { kind: "item", row };
    if (isCalled) return held;
    return refuse("its list is made anew on each draw (to show part of a list, use `data-filter`)");
  }
  if (!binding) return refuse("it is not the template's to change");
  if (part === "index") return refuse("it is a loop's index");

  const { kind, init, scope } = binding;
  const isInSetup = scope.region !== "view";
  if (isInSetup && (kind === "let" || kind === "var")) return { kind: "state", variable: path };
  if (init && (constantOf(init) || isString(init) || isBoolean(init))) {
    return refuse(isInSetup ? "it is a `const`" : "it is a variable of one draw");
  }
  if (binding.isDestructured && !isCalled && !TAKES_LISTS.test(control)) {
    warn("destructuring has only copied the value");
  }
  return held;
}

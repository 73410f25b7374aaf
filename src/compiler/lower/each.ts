import type * as t from "@babel/types";
import type { Each, Node } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, marks, withRole, type Meaning, type Row } from "../js/marks.js";
import { lowerBody, thunk } from "./children.js";
import { ask, helper, mithril, type Context } from "./context.js";
import { placeOf } from "./dev.js";
import { isTemporary } from "./directives/each.js";

export function lowerEach(node: Each, context: Context): t.Expression {
  const { list, variables, directive, span } = node;
  const role: Row = {
    kind: "row",
    directive: directive !== undefined,
    implicit: variables.length === 0,
    temporaryList: directive?.temporaryList ?? isTemporary(list),
    path: directive?.path,
  };
  if (list.type === "Identifier" && !marks(list).question) {
    const answer = (meaning: Meaning | undefined): t.Expression => {
      const values = meaning?.kind === "variable" && !meaning.inSetup ? meaning.values : undefined;
      role.temporaryList ||= !!values?.length && values.every(isTemporary);
      return meaning!.value;
    };
    ask(list, { answer });
  }
  const row = withRole(role, b.arrow([...variables], lowerRow(node, context)));
  const otherwise = node.otherwise ? [thunk(node.otherwise, context)] : [];
  const mayHaveKeys = directive?.key ?? context.lowering.template.facts.hasKeys;
  const rest =
    context.settings.dev && mayHaveKeys
      ? [otherwise[0] ?? b.none(), helper(context, "checkKeys", placeOf(span))]
      : otherwise;
  const loop = helper(context, "each", list, row, ...rest);
  return at(span, withRole({ kind: "loop", parent: context.parent }, loop));
}

function lowerRow({ children, directive = {} }: Each, context: Context): t.Statement[] {
  const { key, filter } = directive;
  const keyedRoot = key && withKey(children, key);
  const body = lowerBody(keyedRoot ?? children, context, true);
  const result = body.at(-1) as t.ReturnStatement & { argument: t.Expression };
  if (key && !keyedRoot) {
    const attrs = b.object([b.property("key", key)]);
    result.argument = b.call(b.member(mithril(context), "fragment"), attrs, result.argument);
  }
  if (filter && body.length > 1) {
    body.unshift({ type: "IfStatement", test: b.not(filter), consequent: b.returns(b.nil()) });
  } else if (filter) {
    result.argument = withRole({ kind: "branch" }, b.conditional(filter, result.argument, b.nil()));
  }
  return body;
}

/** A row that is one tag carries the key itself. */
function withKey([root, other]: readonly Node[], value: t.Expression): Node[] | undefined {
  if (other || (root?.type !== "Element" && root?.type !== "Component")) return undefined;
  if (root.attributes.some(({ name }) => name === "key")) return undefined;
  const key = { name: "key", value, escape: true, span: root.span };
  return [{ ...root, attributes: [key, ...root.attributes] }];
}

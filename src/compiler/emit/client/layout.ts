// Babel never wraps a line, and always spreads an object over several. This decides where lines break.
import { VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";

const WIDTH = 100;

export const BREAK_BEFORE = 1;
export const INDENT_BEFORE = 2;
export const BREAK_AFTER = 4;
export const INDENT_AFTER = 8;
export const DEDENT_AFTER = 16;
export const CONTINUES_CHAIN = 32;

/** The room that is left after the node, roughly. It stops counting below zero. */
function roomAfter(node: t.Node, room: number): number {
  if (room < 0) return room;
  switch (node.type) {
    case "Identifier":
      return room - node.name.length;
    case "StringLiteral":
      return room - node.value.length - 2;
    case "TemplateElement":
      return room - node.value.raw.length;
    case "BlockStatement":
      return node.body.length > 0 ? -1 : room - 2;
  }
  if (node.leadingComments?.length || node.trailingComments?.length) return -1;
  // Naming the fields of the commonest types is several times faster than looking them up.
  switch (node.type) {
    case "MemberExpression":
      return roomAfter(node.property, roomAfter(node.object, room - 1));
    case "CallExpression":
      if (node.typeParameters) break;
      return roomAfterAll(node.arguments, roomAfter(node.callee, room - 2));
    case "ArrayExpression":
      return roomAfterAll(node.elements, room - 2);
    case "ObjectExpression":
      return roomAfterAll(node.properties, room - 2);
    case "ObjectProperty":
      return roomAfter(node.value, roomAfter(node.key, room - 2));
  }
  const keys = VISITOR_KEYS[node.type]!;
  room -= keys.length === 0 ? 4 : 2;
  for (const key of keys) {
    const value = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[key];
    if (value) room = Array.isArray(value) ? roomAfterAll(value, room) : roomAfter(value, room);
  }
  return room;
}

function roomAfterAll(nodes: readonly (t.Node | null)[], room: number): number {
  for (let at = 0; at < nodes.length && room >= 0; at++) {
    room = roomAfter(nodes[at] ?? HOLE, room - (at ? 2 : 0));
  }
  return room;
}

const HOLE: t.Node = { type: "NullLiteral" };

export const fits = (node: t.Node, column: number): boolean => roomAfter(node, WIDTH - column) >= 0;

/** A helper that wraps attrs or another helper, as a binding's does, has no last argument to break. */
function isWrapper({ arguments: args }: t.CallExpression): boolean {
  const last = args.at(-1);
  return (
    args[0]?.type === "CallExpression" ||
    (args[0]?.type === "ObjectExpression" && args.length > 3) ||
    (last?.type === "SpreadElement" && last.argument.type === "CallExpression")
  );
}

/**
 * Notes the breaks around the children of a node that is too long for its line. A conditional that
 * `continuesChain` is the `else` of another, and stays at its depth.
 */
export function planBreaks(
  node: t.Node,
  add: (child: t.Node, breaks: number) => void,
  continuesChain: boolean,
): void {
  const onOwnLines = (children: readonly t.Node[]): void => {
    for (const [index, child] of children.entries()) {
      const isLast = index === children.length - 1;
      const indent = (index === 0 ? INDENT_BEFORE : 0) | (isLast ? DEDENT_AFTER | BREAK_AFTER : 0);
      add(child, BREAK_BEFORE | indent);
    }
  };
  if (node.type === "ArrayExpression") {
    if (!node.elements.includes(null)) onOwnLines(node.elements.filter((one) => one !== null));
  } else if (node.type === "ConditionalExpression") {
    add(node.test, BREAK_AFTER | (continuesChain ? 0 : INDENT_AFTER));
    add(node.consequent, BREAK_AFTER);
    add(node.alternate, CONTINUES_CHAIN | (continuesChain ? 0 : DEDENT_AFTER));
  } else if (node.type === "CallExpression" && node.arguments.length > 1) {
    // A long last argument that is a call or a choice, as an only child is, gets a line of its own.
    const last = node.arguments.at(-1);
    const isChild = last?.type === "CallExpression" || last?.type === "ConditionalExpression";
    if (isWrapper(node)) onOwnLines(node.arguments);
    else if (isChild && !fits(last, WIDTH - 24)) onOwnLines([last]);
  }
}

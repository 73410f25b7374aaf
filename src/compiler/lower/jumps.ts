// In Pug, what was printed before a `return`, `break` or `continue` stays printed.
import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import * as b from "../js/build.js";
import { copy } from "../js/copy.js";
import { at, marks } from "../js/marks.js";
import { constantOf } from "../js/values.js";
import { isFunction, isLoop } from "../js/walk.js";
import { childList } from "./children.js";
import { helper, type Context, type Frame, type Jumps } from "./context.js";

export function jumpsWithin(node: t.Node, jumps: Jumps): Jumps {
  if (isFunction(node) || node.type === "StaticBlock") {
    return { inLoop: false, inSwitch: false, labels: [] };
  }
  if (isLoop(node)) return { ...jumps, inLoop: true };
  if (node.type === "SwitchStatement") return { ...jumps, inSwitch: true };
  if (node.type !== "LabeledStatement") return jumps;
  const { name } = node.label;
  if (jumps.labels.includes(name)) fail("redeclared", marks(node).span, { name });
  const loops = isLoop(node.body) || node.body.type === "LabeledStatement";
  return { ...jumps, labels: [...jumps.labels, name, ...(loops ? [`continue ${name}`] : [])] };
}

/** A jump that leaves a generated function, as a `return` of the children so far. */
export function lowerJump(node: t.Node, context: Context): t.Statement | undefined {
  const { inLoop, inSwitch, labels, frame } = context.jumps;
  const { span } = marks(node);
  if (node.type === "ReturnStatement") {
    if (!frame) return undefined;
    const result = soFar(frame, frame.isRow, context);
    const { argument } = node;
    const hasEffect = argument && !constantOf(argument);
    return at(span, b.returns(hasEffect ? b.sequence(argument, result) : result));
  }
  if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return undefined;
  const isBreak = node.type === "BreakStatement";
  const label = node.label && (isBreak ? node.label.name : `continue ${node.label.name}`);
  if (label ? labels.includes(label) : inLoop || (isBreak && inSwitch)) return undefined;
  if (label || !frame?.isRow) fail("stray-jump", span, { keyword: isBreak ? "break" : "continue" });
  return at(span, b.returns(soFar(frame, isBreak, context)));
}

function soFar(frame: Frame, endsLoop: boolean, context: Context): t.Expression {
  const isEmpty = frame.children.length === 0;
  frame.exitsEarly ||= !isEmpty;
  const children = isEmpty ? b.nil() : childList(frame.children.map(copy));
  return endsLoop ? helper(context, "last", children) : children;
}

// The user's statements, with markup among them.
import type * as t from "@babel/types";
import { isMarkup } from "../analyze/markup.js";
import type * as view from "../analyze/tree.js";
import { at, spanOf } from "../js/notes.js";
import { constantOf } from "../js/values.js";
import { isFunction, isLoop } from "../js/walk.js";
import { lowerChildren } from "./children.js";
import { startOf, type Context, type Jumps } from "./context.js";
import { lowerCode } from "./javascript.js";
import type { Exit, Run, Script } from "./tree.js";

export function lowerScript(node: view.Script, context: Context): Script {
  const runs: Run[] = [];
  const top: Context = { ...context, script: { runs, position: "top" } };
  const nested: Context = { ...context, script: { runs, position: "nested" } };
  const statements = node.statements.map((one) => lowerCode(one, isMarkup(one) ? top : nested));
  const isStraight =
    !context.template.facts.hasLooseMarkup && runs.every(({ position }) => position === "top");
  return { type: "Script", statements, runs, isStraight };
}

export function lowerMarkup({ children }: view.Markup, context: Context): Run {
  const { runs, position = "nested" } = context.script ?? {};
  const nodes = lowerChildren(children, { ...context, script: undefined });
  const run: Run = { type: "EmptyStatement", nodes, position };
  runs?.push(run);
  return run;
}

/** The context of a node's children. */
export function contextWithin(node: t.Node, context: Context): Context {
  const jumps = jumpsWithin(node, context);
  if (!jumps) return context;
  const repeats = isLoop(node) || isFunction(node);
  const { script } = context;
  return {
    ...context,
    jumps,
    script: script && repeats ? { runs: script.runs, position: "repeated" } : script,
  };
}

function jumpsWithin(node: t.Node, { jumps, report }: Context): Jumps | undefined {
  if (isFunction(node) || node.type === "StaticBlock") return startOf("function");
  if (isLoop(node)) return { ...jumps, inLoop: true };
  if (node.type === "SwitchStatement") return { ...jumps, inSwitch: true };
  if (node.type !== "LabeledStatement") return undefined;
  const { name } = node.label;
  if (jumps.labels.includes(name)) report.error("redeclared", spanOf(node), { name });
  const loops = isLoop(node.body) || node.body.type === "LabeledStatement";
  return { ...jumps, labels: [...jumps.labels, name, ...(loops ? [`continue ${name}`] : [])] };
}

/** In Pug, what was printed before a `return`, `break` or `continue` stays printed. */
export function lowerJump(node: t.Node, { jumps, report }: Context): Exit | undefined {
  const { inLoop, inSwitch, labels, body } = jumps;
  const exit = (endsLoop: boolean, effect?: t.Expression): Exit =>
    at<Exit>(spanOf(node), { type: "EmptyStatement", endsLoop, effect });
  if (node.type === "ReturnStatement" && body !== "function") {
    const { argument } = node;
    return exit(body === "row", argument && !constantOf(argument) ? argument : undefined);
  }
  if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return undefined;
  const isBreak = node.type === "BreakStatement";
  const label = node.label && (isBreak ? node.label.name : `continue ${node.label.name}`);
  if (label ? labels.includes(label) : inLoop || (isBreak && inSwitch)) return undefined;
  if (label || body !== "row") {
    report.error("stray-jump", spanOf(node), { keyword: isBreak ? "break" : "continue" });
  }
  return exit(isBreak);
}

// A `slot` tag and an `export let` are sound by themselves. Only what a parent passes during the
// draw shows that they were meant as in Vue or Svelte.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import { exportedLets } from "../../analyze/scope/setup-habits.js";
import * as b from "../../js/build.js";
import { spanOf } from "../../js/notes.js";
import { stringOf } from "../../js/values.js";
import { placeOf } from "../../lower/dev.js";
import type { Module } from "./module.js";

export function unreadChecks({ names, scopes, template }: Module): t.Expression[] {
  const { fields, isOpen, placesChildren, slotTags } = scopes.data;
  const checks: t.Expression[] = [];
  const check = (span: Span | undefined, attr: string | undefined, advice: string): void => {
    if (attr === undefined ? placesChildren : isOpen || fields.has(attr)) return;
    const args = [advice, ...(attr === undefined ? [] : [attr])].map(b.string);
    checks.push(names.call("checkUnread", names.get("$vnode"), placeOf(span), ...args));
  };
  for (const { attributes, span } of slotTags) {
    const named = attributes.find(({ name }) => name === "name");
    const name = stringOf(named?.value);
    if (named && !name) continue;
    const instead = name ? `= ${name}` : "yield";
    check(span, name, `A slot tag only works in a shadow root. Write "${instead}" in its place.`);
  }
  for (const { name, declarations } of exportedLets(template.setup, scopes)) {
    const advice =
      '"export let" declares no attr. Remove it, and name the attr in interface Attrs.';
    check(declarations[0] && spanOf(declarations[0]), name, advice);
  }
  return checks;
}

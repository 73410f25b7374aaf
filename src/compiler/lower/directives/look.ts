// The directives that only add classes or styles.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { entriesOf } from "../../js/values.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { read } from "./reading.js";

type Kind = "class-enable" | "style" | "select" | "enable" | "visible" | "display";

export function lowerLook(kind: Kind, written: t.Expression, parts: Parts, context: Context): void {
  const value = read(written, context);
  const either = (ifTrue?: string, ifFalse?: string): t.Expression =>
    b.conditional(
      value,
      ifTrue ? b.string(ifTrue) : b.none(),
      ifFalse ? b.string(ifFalse) : b.none(),
    );
  // The values of an object that is not spelled out are read during the draw.
  const object = (): t.Expression =>
    entriesOf(value) ? value : context.names.call("readAll", value);
  switch (kind) {
    case "class-enable":
      return void parts.classes.push(object());
    case "select":
      return void parts.classes.push(either("selected"));
    case "enable":
      return void parts.classes.push(either("enabled", "disabled"));
    case "style":
      return void parts.styles.push(object());
    case "visible":
      return void parts.styles.push(either(undefined, "visibility:hidden!important"));
    case "display":
      return void parts.styles.push(either(undefined, "display:none!important"));
  }
}

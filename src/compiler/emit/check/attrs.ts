// The types of the template's attrs and of its data, as text.
import type * as t from "@babel/types";
import { print } from "../client/print.js";
import { attrsType, dataType } from "../types/attrs.js";
import { cast } from "../types/build.js";
import type { Checking } from "./context.js";

export interface AttrsTypes {
  readonly attrs: string;
  readonly data: string;
}

function textOf(type: t.TSType): string {
  const expression = cast({ type: "NullLiteral" }, type);
  return print([{ type: "ExpressionStatement", expression }], {}).code.replace(
    /^null as |;\n$/g,
    "",
  );
}

export const attrsTypes = (checking: Checking): AttrsTypes => ({
  attrs: textOf(attrsType(checking.template.setup)),
  data: textOf(dataType(checking.template.setup, checking.id("pugm").name)),
});

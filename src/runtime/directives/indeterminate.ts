import { before, type ElementAttrs, type ElementVnode } from "../hooks.js";

function show({ dom, attrs }: ElementVnode<HTMLInputElement>): void {
  dom.indeterminate = (attrs.Indeterminate ?? false) !== false;
}

/** HTML has no such attribute, so the property follows it. A constant is only the starting state. */
export const indeterminate = (attrs: ElementAttrs, isConstant?: boolean): ElementAttrs =>
  before(isConstant ? attrs : before(attrs, "onupdate", show), "oncreate", show);

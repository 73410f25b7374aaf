import { afterDraw, type ElementAttrs } from "../hooks.js";
import { SELECTS } from "../marks.js";
import { isList } from "./lists.js";
import { chosenBy, optionValues } from "./select.js";

/** `data-value` on a multiple select: chooses the options that a list holds, one way. */
export function selectOptions(attrs: ElementAttrs, value: unknown): ElementAttrs {
  const choose = (values: unknown[]): boolean[] =>
    chosenBy(isList(value) ? value : [value], values);
  attrs[SELECTS] = choose;
  return afterDraw<HTMLSelectElement>(attrs, (vnode) => {
    const chosen = choose(optionValues(vnode));
    [...vnode.dom.options].forEach((option, at) => (option.selected = !!chosen[at]));
  });
}

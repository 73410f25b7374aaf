import type { ElementAttrs, ElementVnode } from "../hooks.js";
import { SELECTS } from "../marks.js";
import { CHOICE, ownValue } from "./checked.js";
import { bind, type Binder, type Control, type Field } from "./field.js";
import { includes, isList, itemsOf, keepList, means, refill, same, type List } from "./lists.js";
import { write } from "./target.js";
import { sentText } from "./values.js";

/** The options' own values, in order. They may come from mixins, loops and child components. */
export function optionValues(vnode: ElementVnode<HTMLSelectElement>): unknown[] {
  const drawn = new Map<unknown, ElementAttrs>();
  (function walk(node: unknown): void {
    const { tag, dom, attrs, instance, children } = (node ?? {}) as ElementVnode & {
      instance?: unknown;
    };
    if (tag === "option") drawn.set(dom, attrs);
    else if (instance) walk(instance);
    else if (Array.isArray(children)) children.forEach(walk);
  })(vnode);
  return [...vnode.dom.options].map((option) => ownValue(drawn.get(option) ?? {}, option.value));
}

const valuesOf = ({ vnode, control }: Field<HTMLSelectElement>): unknown[] =>
  control.convert ? optionValues(vnode).map(control.convert) : optionValues(vnode);

/** For each option, whether the list holds it. */
export const chosenBy = (list: unknown, values: unknown[]): boolean[] => {
  const items = itemsOf(list);
  const isOffered = (item: unknown): boolean => values.includes(item);
  return values.map((own) => items.some((item) => means(item, own, isOffered)));
};

const select: Control<HTMLSelectElement> = {
  attr: SELECTS,
  on: CHOICE,
  format: (value, attrs) => (values: unknown[]) =>
    chosenBy(attrs.multiple || attrs.Multiple != null ? value : [value], values),
  parse(field, value) {
    const { dom, target } = field;
    const values = valuesOf(field);
    if (!dom.multiple) return dom.selectedIndex < 0 ? value : values[dom.selectedIndex];
    const list: List = isList(value) ? value : [];
    if (chosenBy(list, values).some((isChosen, at) => dom.options[at]!.selected !== isChosen)) {
      const optionless = [...list].filter((item) => !includes(values, item));
      const chosen = values.filter((_, at) => dom.options[at]!.selected);
      write(target, refill(list, [...optionless, ...chosen]));
    }
    return value;
  },
  // Options that come late are chosen then. Until they do, none is, and the model stays as it is.
  show(field, value, reset) {
    const { dom } = field;
    const values = valuesOf(field);
    values.forEach((own, at) => {
      const option = dom.options[at]!;
      const text = sentText(own);
      if (text !== undefined && option.getAttribute("value") !== text) option.value = text;
    });
    if (dom.multiple)
      chosenBy(value, values).forEach((isChosen, at) => (dom.options[at]!.selected = isChosen));
    else {
      // Of two options with one value, the one that the user took stays.
      const index =
        dom.selectedIndex >= 0 && values[dom.selectedIndex] === value
          ? dom.selectedIndex
          : values.includes(value)
            ? values.indexOf(value)
            : values.findIndex((own) => same(value, own));
      if (dom.selectedIndex !== index) dom.selectedIndex = index;
    }
    if (reset) for (const option of dom.options) option.defaultSelected = option.selected;
  },
  keep: keepList,
};

export const bindSelect: Binder = (attrs, ...target) => bind(select, attrs, target);

// What the name of an attribute says about it.
import { words } from "./words.js";

/** Whether the attribute is written as `"true"` or `"false"`, and not by being there or not. */
export const spellsBooleans = (name: string): boolean =>
  /^(aria-.*|draggable|spellcheck|contenteditable)$/.test(name);

/** Any `on…` is taken for an event, but for a few English words. */
export const isEventName = (name: string): boolean =>
  /^on(?!(ce|line|ly|e|to|boarding)$)[a-z]/i.test(name);

export const isAttributeName = (name: string): boolean => /^[^\s"'<>/=\0]+$/.test(name);

/** Mithril's lifecycle hooks, which it takes among the attributes. */
export const HOOKS = /* @__PURE__ */ words(
  "oninit oncreate onbeforeupdate onupdate onbeforeremove onremove",
);

/** HTML folds the case of ASCII letters only. */
export const lowerCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

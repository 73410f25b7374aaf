// What the editor says about HTML's names and pugm's own.
import html from "vscode-html-languageservice";
import type { MarkupContent } from "vscode-languageserver";
import { HOOKS } from "../../html/names.js";

export const htmlData = html.getDefaultHTMLDataProvider();

export interface Word {
  readonly name: string;
  readonly description?: string | MarkupContent;
}

const wordsOf = (descriptions: Record<string, string>): Word[] =>
  Object.entries(descriptions).map(([name, value]) => ({
    name,
    description: { kind: "markdown", value },
  }));

export const KEYWORDS =
  "if else unless each while case when default mixin block append prepend extends include yield doctype".split(
    " ",
  );

export const DIRECTIVES = wordsOf({
  "data-attr": "`{ name: value }`: sets attributes.",
  "data-attr-enable": "`{ name: value }`: sets each attribute while its value is truthy.",
  "data-bind": "Binds the control or the component to a path, in both directions.",
  "data-class-enable": "`{ name: test }`: adds each class while its test is true.",
  "data-display": "Sets `display: none` while the expression is false.",
  "data-each": "Repeats the children for each item, as in `todo in todos`.",
  "data-enable": "Adds the class `enabled` or `disabled`.",
  "data-event-": "Emits an event on `$context` when the DOM event after the dash happens.",
  "data-filter": "Beside `data-each`: draws only the items for which this is true.",
  "data-html": "Shows trusted HTML in place of the children.",
  "data-key": "Beside `data-each`: the key of each item.",
  "data-member": "On a checkbox: keeps its value in this array or Set while it is ticked.",
  "data-model": "On a component: passes this as its `$model`.",
  "data-prop": "`{ name: value }`: sets DOM properties after each draw.",
  "data-select": "Adds the class `selected` while the expression is true.",
  "data-style": "`{ name: value }`: merges into the style.",
  "data-tap": "Emits this event on `$context` after a click.",
  "data-value": "Shows a value, in one direction.",
  "data-visible": "Sets `visibility: hidden` while the expression is false.",
});

export const MODIFIERS = wordsOf({
  trim: "Writes the text without the spaces around it.",
  number: "Writes a number in place of text.",
  lazy: "Writes when the edit is done, and not on each keystroke.",
  oninput: "Writes on this event or callback.",
  onchange: "Writes on this event or callback.",
  onblur: "Writes on this event or callback.",
});

/** Mithril takes these on any element or component. */
export const MITHRIL_ATTRIBUTES = wordsOf({
  key: "Tells Mithril which item of a list this is.",
  ...Object.fromEntries(Array.from(HOOKS, (hook) => [hook, "One of Mithril's lifecycle hooks."])),
});

/** The attributes that pugm gives a meaning of its own, by tag. */
export const OWN_ATTRIBUTES = new Map([
  ["script", wordsOf({ setup: "Makes this the component's TypeScript." })],
  ["style", wordsOf({ scoped: "Applies the rules to this template's elements only." })],
  [
    "template",
    wordsOf({
      slot: "Gives the content to the component as this attr.",
      let: "Names the slot's data.",
    }),
  ],
]);

export const attributesOf = (tag: string): Word[] => [
  ...(OWN_ATTRIBUTES.get(tag) ?? []),
  ...htmlData.provideAttributes(tag),
  ...MITHRIL_ATTRIBUTES,
];

// Facts that ride on an element's attrs. Mithril walks attrs with for-in, which skips symbols, so
// none of them reaches the DOM. They are registered symbols: two copies of pugm may share a page.

/** On an `option` or `input`: its `value` as the template gave it, before it became a string. */
export const OWN_VALUE = Symbol.for("pugm.value");

/** On a `select`: tells whether an option with this own value is selected. */
export const SELECTS = Symbol.for("pugm.selects");

/** On a `template`: the children, which belong in its `content`. */
export const CONTENT = Symbol.for("pugm.content");

/** From `data-prop`: the properties, and whether the template spelled out their names. */
export const PROPS = Symbol.for("pugm.props");

/** On the attrs from `spread`: none of them needs a diff while its value stays the same. */
export const PLAIN = Symbol.for("pugm.plain");

/** Attributes that Mithril cannot set, by name: those on SVG elements that begin with `on`. */
export const FORCED = Symbol.for("pugm.forced");

/** On the components that skip a draw, whose attrs hold vnodes: tells whether two draws are the same. */
export const LAZY = Symbol.for("pugm.lazy");

// Facts that ride on an element's attrs. Mithril walks attrs with for-in, which skips symbols, so
// none of them reaches the DOM. They are registered symbols: two copies of pugm may share a page.

/** On an `option` or `input`: its `value` as the template gave it, before it became a string. */
export const OWN_VALUE = Symbol.for("pugm.value");

/** On a `select`: takes the own values of its options, and tells for each whether it is selected. */
export const SELECTS = Symbol.for("pugm.selects");

/** On a `template` or `noscript`: the children, which are not drawn into the element. */
export const CONTENT = Symbol.for("pugm.content");

/** From `data-prop`: the properties, and whether the template spelled out their names. */
export const PROPS = Symbol.for("pugm.props");

/** On the attrs from `spread`: none of them needs a diff while its value stays the same. */
export const PLAIN = Symbol.for("pugm.plain");

/** Attributes that Mithril cannot set, by name, such as `onload` in SVG. */
export const FORCED = Symbol.for("pugm.forced");

/** On the components that skip a draw, whose attrs hold vnodes: tells whether two draws are the same. */
export const LAZY = Symbol.for("pugm.lazy");

/** On written attributes: the names of the live ones whose values are constants. */
export const CONSTANTS = Symbol.for("pugm.constants");

/** On written attributes from a Jade file: prepares a value for becoming text. */
export const JADE = Symbol.for("pugm.jade");

/** On the attrs of `#{tag}`: the class of `style(scoped)`, which a component does not get. */
export const SCOPE = Symbol.for("pugm.scope");

/** On a vnode that pugm/server draws, which understands all of these marks. */
export const OWN_SERVER = Symbol.for("pugm.server");

/** On `globalThis`, from pugm/server: decodes an entity where there is no document to ask. */
export const DECODE = Symbol.for("pugm.decode");

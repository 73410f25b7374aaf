// Some attributes only hold a starting state. What the element shows is a property of the same
// name, which the user can change. These are the live attributes.

export const isLive = (tag: string, name: string): boolean =>
  /^((input|textarea|select) value|input checked|option selected|(video|audio) muted)$/.test(
    `${tag} ${name}`,
  );

/** The names that are live on some element. */
export const LIVE_NAMES = ["value", "checked", "selected", "muted"];

/** On an `input` of these types, the `value` property only mirrors the attribute. */
export const hasFixedValue = (type: string): boolean =>
  /^(button|checkbox|hidden|image|radio|reset|submit)$/i.test(type);

/**
 * A range starts halfway between the bounds that it has when it becomes a range, so its `type` must
 * be set after them. Mithril moves the key `type` to the front, but leaves `Type` where it is.
 */
export const isRange = (type: unknown): boolean => /^range$/i.test(`${type}`);

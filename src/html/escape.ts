/** The characters that Pug escapes, by the names of their entities. */
export const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** Escapes a string as Pug does. Any other value is returned as it is. */
export const escape = <Value>(value: Value): Value =>
  typeof value === "string"
    ? (value.replace(
        /[&<>"]/g,
        (found) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === found)};`,
      ) as Value)
    : value;

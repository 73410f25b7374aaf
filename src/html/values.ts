// Values as Pug writes them. `undefined` makes Mithril remove the attribute.

export function attr(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value == null || value === false) return;
  if (value === true) return "";
  const plain = (value as { toJSON?: unknown }).toJSON;
  if (typeof plain === "function") value = plain.call(value);
  return /^(str|big)/.test(typeof value) || value instanceof String
    ? `${value}`
    : JSON.stringify(value);
}

/** For `aria-*` and the few others that spell out `"true"` and `"false"`. */
export const aria = (value: unknown): string | undefined =>
  typeof value === "boolean" ? `${value}` : attr(value);

export function classes(value: unknown): string | undefined {
  if (!value) return;
  if (typeof value !== "object") return `${value}`;
  let all = "";
  const add = (name: unknown): unknown => name && (all += all ? ` ${name}` : name);
  if (Array.isArray(value)) for (const item of value) add(classes(item));
  else for (const name of Object.keys(value)) add((value as never)[name] && name);
  return all || undefined;
}

/** One string, since Mithril loses `!important` in an object. The items of an array are joined. */
export function style(value: unknown): string | undefined {
  if (!value) return;
  if (typeof value !== "object") return `${value}`;
  const declarations = Array.isArray(value)
    ? value.map((item) => style(item)?.replace(/;?\s*$/, ";"))
    : Object.entries(value).map(([name, setting]) =>
        setting == null ? "" : `${dashed(name)}:${setting};`,
      );
  return declarations.join("") || undefined;
}

const dashed = (name: string): string =>
  /-|^[^a-z]*$/.test(name)
    ? name
    : name.replace(/(?!^)[A-Z]|^(?=[wW]ebkit|Moz)/g, "-$&").toLowerCase();

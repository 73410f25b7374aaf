/** What reading gives. The pair of signatures picks the getter among a stream's overloads. */
export type Read<Value> = Value extends { (): infer Result; (next: never): unknown }
  ? Result
  : Value;

export type Owner = Record<PropertyKey, unknown>;

/** A value, or what its stream or getter-setter holds. `self` is the function's `this`. */
export const unwrap = <Value>(value: Value, self?: unknown): Read<Value> =>
  (typeof value === "function" ? value.call(self) : value) as Read<Value>;

/** The same for a field, which may be a method. */
export const read = <Fields, Key extends keyof Fields>(
  owner: Fields,
  key: Key,
): Read<Fields[Key]> => unwrap(owner[key], owner);

export const toText = (value: unknown): string => `${value ?? ""}`;

/**
 * What a form sends for a bound option, radio or box whose value Pug's rules would leave out or
 * empty. The browser would send the option's label or "on", and take `null` for a real choice.
 */
export const sentText = (own: unknown): string | undefined =>
  own == null || typeof own === "boolean" ? toText(own) : undefined;

/** For `owner?.key`. */
export const readOptional = <Fields, Key extends keyof NonNullable<Fields>>(
  owner: Fields,
  key: Key,
): Read<NonNullable<Fields>[Key]> | (Fields extends null | undefined ? undefined : never) =>
  unwrap(owner?.[key], owner) as never;

export const orEmpty = (value: unknown): unknown => value ?? "";

export type Fields = Record<string, unknown>;

/** An object that has fields, which a Date, a File or a list has not. */
export const isRecord = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === "[object Object]";

/** Reads a stream or a getter-setter. */
export const read = (value: unknown, owner?: unknown): unknown =>
  typeof value === "function" ? value.call(owner) : value;

/** What every object inherits, such as `constructor`, is no field. */
export const hasField = (value: unknown, name: string): value is Fields =>
  Object(value) === value &&
  (name in Object.prototype ? Object.hasOwn(value as object, name) : name in (value as object));

export const join = (path: string, name: PropertyKey): string =>
  (path && `${path}.`) + String(name);

export function refuse(problem: string, path: string): never {
  throw new TypeError(`pugm: the validation of ${path ? `"${path}"` : "the model"} ${problem}`);
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as Partial<PromiseLike<unknown>> | undefined)?.then;

export const isStream = (value: unknown): boolean => "fantasy-land/map" in Object(value);

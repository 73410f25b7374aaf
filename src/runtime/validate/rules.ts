import { formatOf } from "./formats.js";

/** Tells whether a value keeps a rule, and what to say when it does not. */
export type Rule = (value: unknown, setting: never) => [kept: unknown, message: string];

type Bounds = [low: number, high: number];

export const isEmpty = (value: unknown): boolean => value == null || value === "";

// Each comparison with NaN is false, so a value of the wrong kind breaks the rule.
const size = (value: unknown): number =>
  typeof value === "string" || Array.isArray(value)
    ? value.length
    : value instanceof Set
      ? value.size
      : NaN;
const number = (value: unknown): number => (typeof value === "number" ? value : NaN);
const time = (value: unknown): number =>
  typeof value === "string" ? Date.parse(value) : value instanceof Date ? +value : number(value);

const day = (value: unknown): unknown =>
  value instanceof Date ? value.toJSON()?.replace("T00:00:00.000Z", "") : value;
const amount = (count: number, value: unknown): string =>
  `${count} ${typeof value === "object" ? "item" : "character"}${+count === 1 ? "" : "s"}`;

const INVALID = "This value is not valid.";

const type: Rule = (value, name: unknown) => [
  formatOf(name)?.(value),
  typeof name === "string" ? `Enter a valid ${name}.` : INVALID,
];

const rules: Record<string, Rule> = {
  required: (value, on: boolean) => [
    !on || (!isEmpty(value) && value === value),
    "This value is required.",
  ],
  notblank: (value, on: boolean) => [
    !on || size(typeof value === "string" ? value.trim() : value) !== 0,
    "This value must not be blank.",
  ],
  forbidden: (value, on: boolean) => [!on || !value, "This value must be left empty."],
  minlength: (value, low: number) => [size(value) >= low, `Use at least ${amount(low, value)}.`],
  maxlength: (value, high: number) => [size(value) <= high, `Use at most ${amount(high, value)}.`],
  length(value, setting: unknown) {
    const bounds = typeof setting === "string" ? JSON.parse(setting) : setting;
    const [low, high = low] = [bounds].flat() as Bounds;
    return [
      size(value) >= low && size(value) <= high,
      `Use ${low === high ? "exactly" : `${low} to`} ${amount(high, value)}.`,
    ];
  },
  min: (value, low: number) => [number(value) >= low, `Enter a number of at least ${low}.`],
  max: (value, high: number) => [number(value) <= high, `Enter a number of at most ${high}.`],
  greater: (value, low: number) => [number(value) > low, `Enter a number above ${low}.`],
  less: (value, high: number) => [number(value) < high, `Enter a number below ${high}.`],
  range: (value, [low, high]: Bounds) => [
    number(value) >= low && number(value) <= high,
    `Enter a number from ${low} to ${high}.`,
  ],
  // A new RegExp, because one with the `g` flag remembers where it stopped.
  pattern: (value, pattern: string) => [
    typeof value !== "object" && new RegExp(pattern).test(String(value)),
    "This value has the wrong format.",
  ],
  element: (value, allowed: unknown[]) => [
    [...allowed].includes(value),
    "Choose one of the allowed values.",
  ],
  equalto: (value, other: unknown) => [value === other, "This value does not match."],
  before: (value, last: unknown) => [
    time(value) <= time(last),
    `Enter a date no later than ${day(last)}.`,
  ],
  after: (value, first: unknown) => [
    time(value) >= time(first),
    `Enter a date no earlier than ${day(first)}.`,
  ],
  type,
  typeof: type,
  typeIn: (value, names: unknown[]) => [names.some((name) => formatOf(name)?.(value)), INVALID],
  hasKey: (value, on: boolean) => [!on || Object.keys(value as object).length, INVALID],
  keyElement: (value, allowed: string[]) => [
    Object.keys(value as object).every((key) => allowed.includes(key)),
    INVALID,
  ],
};

export { INVALID, rules };

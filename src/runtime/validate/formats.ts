import { isRecord } from "./values.js";

type Format = (value: unknown) => boolean;

const primitive =
  (type: string): Format =>
  (value) =>
    typeof value === type && value === value;

const text =
  (pattern: RegExp): Format =>
  (value) =>
    typeof value !== "object" && pattern.test(String(value));

// A server runs these on what strangers send, so none of them may backtrack much.
const formats: Record<string, Format> = {
  string: primitive("string"),
  number: primitive("number"),
  boolean: primitive("boolean"),
  function: primitive("function"),
  array: Array.isArray,
  object: isRecord,
  numeric: text(/^-?(\d*|\d\d?\d?(,\d\d\d)+)(\.\d+)?(?<=\d)$/),
  digits: text(/^\d+$/),
  integer: text(/^-?\d+$/),
  alphanum: text(/^\w+$/),
  uid: text(/^\w+(-\w+)*$/),
  password: text(/^(?=\S{8,32}$)(?=.*[A-Z])(?=.*[a-z]).*\d/),
  name: text(/^\p{L}[\p{L}\p{M}\s'’.,-]{2,}$/u),
  nameext: text(/^[\p{L}\d][\p{L}\p{M}\d\s'’.,-]{2,}$/u),
  address: text(/^[\p{L}\p{M}\d\s'’.,/-]+$/u),
  email: text(/^[\w.%+'-]+@[a-z\d.-]+\.[a-z]{2,63}$/i),
  url: text(/^(https?:\/\/)?[\w%.+~-]{1,256}\.[a-z]{2,63}([:/?#]\S*)?$/i),
  dateiso: text(/^\d{4}\D?(?!00)(0\d|1[012])\D?(?!00)([012]\d|3[01])$/),
  phone: text(
    /^(\+\d{1,3}[ -]?\(?\d\)?[ -]?\d{1,5}|\(?\d{2,6}\)?)[ -]?\d{3,4}[ -]?\d{4}( (x|ext)\d{1,5})?$/,
  ),
};

export const formatNames = Object.keys(formats);

const CONSTRUCTORS: unknown[] = [String, Number, Boolean, Function, Array, Object];

/** The test for a type, given by its name in any letter case or as a constructor like `String`. */
export function formatOf(type: unknown): Format | undefined {
  const name = CONSTRUCTORS.includes(type) ? (type as () => unknown).name : type;
  const key = typeof name === "string" ? name.toLowerCase() : "";
  return formatNames.includes(key) ? formats[key] : undefined;
}

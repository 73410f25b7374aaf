import { CHOICE } from "./checked.js";
import { bind, type Binder, type Control } from "./field.js";

const listed = (value: unknown): File[] | undefined =>
  (value as FileList | null)?.length === undefined ? undefined : [...(value as FileList)];

const holds = (dom: HTMLInputElement, value: unknown): boolean => {
  const files = listed(value) ?? (value ? [value] : []);
  return files.length === dom.files!.length && files.every((file, at) => file === dom.files![at]);
};

const file: Control<HTMLInputElement> = {
  attr: "value",
  on: CHOICE,
  format() {},
  parse: ({ dom }, value) =>
    holds(dom, value)
      ? value
      : dom.multiple || listed(value)
        ? [...dom.files!]
        : (dom.files![0] ?? null),
  // A script may empty the control, but not name a file in it.
  show({ dom }, value) {
    if (!holds(dom, value)) dom.value = "";
  },
};

export const bindFile: Binder<File | readonly File[] | FileList> = (attrs, ...target) =>
  bind(file, attrs, target);

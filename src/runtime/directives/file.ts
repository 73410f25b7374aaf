import { CHOICE } from "./checked.js";
import { bind, type Binder, type Control } from "./field.js";

const listed = (value: unknown): File[] | undefined =>
  (value as FileList | null)?.length === undefined ? undefined : [...(value as FileList)];

/** A model may also list what no field can show, such as the names of files that were sent earlier. */
const filesIn = (value: unknown): File[] =>
  (listed(value) ?? [value]).filter(
    (item): item is File => Object.prototype.toString.call(item) === "[object File]",
  );

const holds = (dom: HTMLInputElement, value: unknown): boolean => {
  const files = filesIn(value);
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
  show({ dom }, value) {
    if (holds(dom, value)) return;
    const files = filesIn(value);
    // Only a DataTransfer can make a FileList, and jsdom has none.
    if (!files[0] || !globalThis.DataTransfer) return void (dom.value = "");
    const transfer = new DataTransfer();
    for (const one of files) transfer.items.add(one);
    dom.files = transfer.files;
  },
};

export const bindFile: Binder<File | readonly File[] | FileList> = (attrs, ...target) =>
  bind(file, attrs, target);

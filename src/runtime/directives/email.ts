// A text field, but one whose caret a script can neither read nor set. When a setter changes what was
// typed, the caret is worked out from the edit, and set while the field is briefly of type "text".
import { bind, type Binder, type Control } from "./field.js";
import { showText } from "./text.js";
import { toText } from "./values.js";

/** How many characters at the end an edit left alone. The caret is just before them. */
function tailLength(old: string, typed: string): number {
  let length = 0;
  const most = Math.min(old.length, typed.length);
  while (length < most && old.at(-1 - length) === typed.at(-1 - length)) length++;
  return length;
}

const ENDS_OF_EDIT = ["change", "blur"];

/** Chromium forgets that a field was edited when its type changes, and so would send no `change`. */
function ensureChange(this: HTMLInputElement, { type }: Event): void {
  for (const name of ENDS_OF_EDIT) this.removeEventListener(name, ensureChange, true);
  if (type === "blur") this.dispatchEvent(new Event("change", { bubbles: true }));
}

/** The field's memo is the text that it held after the last draw. */
const email: Control<HTMLInputElement> = {
  attr: "value",
  on: ["oninput"],
  format: toText,
  parse: ({ dom }) => dom.value,
  show(field, value, reset) {
    const { dom, memo } = field;
    const typed = dom.value;
    showText(field, value, reset);
    field.memo = dom.value;
    const tail = typed !== dom.value && typed !== memo && tailLength(toText(memo), typed);
    if (tail && dom.matches(":focus")) {
      const { type } = dom;
      const at = Math.max(dom.value.length - tail, 0);
      dom.type = "text";
      dom.setSelectionRange(at, at);
      dom.type = type;
      for (const name of ENDS_OF_EDIT) dom.addEventListener(name, ensureChange, true);
    }
  },
};

export const bindEmail: Binder<string> = (attrs, ...target) => bind(email, attrs, target);

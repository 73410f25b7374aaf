import { bindCheckbox, bindRadio } from "./checked.js";
import { bindDate } from "./date.js";
import { bindEmail } from "./email.js";
import type { Binder } from "./field.js";
import { bindFile } from "./file.js";
import { bindNumber, bindText } from "./text.js";

const BY_TYPE: [RegExp, unknown][] = [
  [/checkbox/i, bindCheckbox],
  [/radio/i, bindRadio],
  [/email/i, bindEmail],
  [/file/i, bindFile],
  [/number|range/i, bindNumber],
  [/date|time|month|week/i, bindDate],
];

/** For an `input` whose type is not known until it is drawn. */
export const bindInput: Binder = (attrs, ...target) =>
  ((BY_TYPE.find(([type]) => type.test(`${attrs.type ?? attrs.Type}`))?.[1] ?? bindText) as Binder)(
    attrs,
    ...target,
  );

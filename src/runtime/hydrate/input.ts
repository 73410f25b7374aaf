// Typed text and choices reach the new fields with the events that a visitor causes, so bindings and
// hand-written handlers alike hear of them. A field that the visitor left alone shows the model.

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const is = <Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): element is HTMLElementTagNameMap[Tag] => element.localName === tag;

const chosenIn = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter(({ selected }) => selected);

const stateOf = (field: Field): string =>
  is(field, "select") ? `${chosenIn(field).map(({ index }) => index)}` : field.value;

/** The HTML alone does not tell: a range with no `value` shows 50, and a select its first option. */
function isEdited(field: Field): boolean {
  if (!is(field, "select") && field.value === field.defaultValue) return false;
  const form = field.ownerDocument.createElement("form");
  const untouched = field.cloneNode(true) as Field;
  // The copy must belong to this form, and must not hide its methods by being named "reset".
  for (const name of ["form", "id", "name"]) untouched.removeAttribute(name);
  form.append(untouched);
  form.reset();
  return stateOf(untouched) !== stateOf(field);
}

function announce(element: Element): void {
  const { Event } = element.ownerDocument.defaultView ?? globalThis;
  for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
}

function repeatChoice(old: HTMLSelectElement, twin: HTMLSelectElement): void {
  const values = chosenIn(old).map(({ value }) => value);
  // Options may share a value, so the position counts if it still holds that value.
  const isInPlace = chosenIn(old).every(({ index, value }) => twin.options[index]?.value === value);
  for (const option of twin.options) {
    option.selected = isInPlace
      ? !!old.options[option.index]?.selected
      : values.includes(option.value);
  }
}

function repeatEdit(old: Field, twin: Field): void {
  if (is(old, "input") && is(twin, "input") && /^(checkbox|radio)$/.test(old.type)) {
    const isChanged = old.checked !== old.defaultChecked && old.checked !== twin.checked;
    if (isChanged && (old.checked || old.type === "checkbox")) twin.click();
  } else if (isEdited(old)) {
    if (is(old, "select") && is(twin, "select")) repeatChoice(old, twin);
    else if (is(old, "input") && is(twin, "input") && old.type === "file") twin.files = old.files;
    else twin.value = old.value;
    announce(twin);
  }
}

const isField = (element: Element): element is Field => element.matches("input,select,textarea");

export function repeatInput(old: Element, twin: Element): void {
  if (isField(old) && isField(twin)) repeatEdit(old, twin);
  // The browser announces this one by itself.
  else if (is(old, "details") && is(twin, "details")) twin.open = old.open;
  else if (old.matches("[contenteditable]:not([contenteditable=false])")) {
    if (old.innerHTML === twin.innerHTML) return;
    twin.replaceChildren(...[...old.childNodes].map((node) => node.cloneNode(true)));
    announce(twin);
  }
}

// For test files that begin with `// @vitest-environment jsdom`.
import m from "mithril";
import { onTestFinished } from "vitest";

/** Draws a component into the document. A handler, or a call of `draw`, redraws it at once. */
export function show(View, attrs = {}, ...children) {
  const root = document.body.appendChild(document.createElement("div"));
  const draw = (next = attrs) => {
    attrs = next;
    m.render(root, m(View, { ...attrs }, ...children), () => draw());
    return root.innerHTML;
  };
  onTestFinished(() => {
    m.render(root, null);
    root.remove();
  });
  draw();
  return {
    root,
    draw,
    html: () => root.innerHTML,
    find: (selector) => root.querySelector(selector),
    all: (selector) => [...root.querySelectorAll(selector)],
  };
}

/** Sets a field's value as typing would. */
export function type(field, value) {
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Ends an edit, as leaving the field would. */
export function leave(field) {
  field.dispatchEvent(new Event("change", { bubbles: true }));
  field.blur();
}

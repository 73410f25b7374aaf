// @vitest-environment jsdom
import m from "mithril";
import { expect, test } from "vitest";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

// Mithril throws when it makes a vnode with these children, since only one has a key.
const faulty = () => [m("i", { key: 1 }), m("i")];
const LIST = `ul\n  each x in xs\n    li: b= x`;

test.each([LIST, `each x in xs\n  div(oncreate=() => {}): p: b= x`])(
  "a row that throws in its first draw harms no other template: %s",
  (template) => {
    expect(() => show(load(template), { xs: [faulty()] })).toThrow("keys");
    const Other = load(`${LIST}\nfooter: p: b Static`);
    expect(show(Other, { xs: ["a"] }).html()).toBe(
      "<ul><li><b>a</b></li></ul><footer><p><b>Static</b></p></footer>",
    );
  },
);

test("a loop shows all its rows again after a draw that threw", () => {
  const View = load(`each xs in lists\n  ${LIST.replaceAll("\n", "\n  ")}`);
  const { draw, root } = show(View, { lists: [["a", "b"]] });
  expect(() => draw({ lists: [["A", faulty(), "c"]] })).toThrow("keys");
  draw({ lists: [["A", "b", "c"]] });
  expect(root.textContent).toBe("Abc");
});

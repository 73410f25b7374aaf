// @vitest-environment jsdom
import { expect, test } from "vitest";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

test("without constructed sheets, a component adds one style element, and keeps its own hooks", () => {
  const View = load(`script(setup).
  const oncreate = ({ dom }) => $attrs.seen.push(getComputedStyle(dom).top)
p
style(scoped).
  p { top: 1px }`);
  const seen = [];
  show(View, { seen }).draw();
  show(View, { seen });
  expect(seen).toEqual(["1px", "1px"]);
  expect(document.querySelectorAll("style")).toHaveLength(1);
});

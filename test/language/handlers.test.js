// @vitest-environment jsdom
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

const codesOf = (source) => compile(source).warnings.map(({ code }) => code);
const CLOSE = "() => open = false";
const named = (arrow) => `script(setup).\n  let open\n  const close = ${arrow}\n`;

test.each([
  ...["keydown", "keypress", "keyup", "beforeinput", "paste"].map(
    (type) => `input(on${type}=${CLOSE})`,
  ),
  ...["mousedown", "pointerdown", "touchstart", "wheel"].map((type) => `div(on${type}=${CLOSE})`),
  ...["input(type='checkbox'", "label(", "summary(", "Link(href='/'", "a(href='/a'", "a(href=url"]
    .concat("a(href='#top'", "button(type='reset'", "button(type='submit'")
    .map((start) => `${start} onclick=${CLOSE})`),
  "input(onclick=() => open = !open)",
  "input(onclick=() => $root.open = a > b)",
  "input(onclick=() => a = b = false)",
  "input(onclick=() => (save(), open = false))",
  "input(onclick=() => (a ? open = false : save()))",
  `input(onclick=(a ? ${CLOSE} : null))`,
  "input(onkeydown=(e) => e.key === 'Escape' && (open = false))",
  "input(onkeydown=(e) => open && e.key === 'Escape' && (query = ''))",
  `${named(CLOSE)}input(onclick=close)`,
])("a handler that cancels by accident gets a warning: %j", (source) => {
  expect(codesOf(source)).toEqual(["handler-returns-false"]);
});

test.each([
  `form(onsubmit=${CLOSE})`,
  `input(onblur=${CLOSE} oninput=${CLOSE})`,
  ...["div(", "button(", "button(type='button'", "input(type='button'", "a(", "a(href='#'"]
    .concat("a(href='javascript:void 0'")
    .map((start) => `${start} onclick=${CLOSE})`),
  "input(onclick=() => { open = false })",
  "input(onclick=() => open = true)",
  "input(onclick=() => open = next)",
  "input(onclick=() => false)",
  "input(onclick=() => (open = false, false))",
  "input(onkeydown=(e) => e.key !== 'Enter')",
  "input(onkeydown=(e) => e.key !== 'Enter' || (open = true))",
  "input(onclick=async () => open = false)",
  `${named("() => { open = false }")}input(onclick=close)`,
  `${named(CLOSE)}button(onclick=close)`,
  `script(setup).\n  import Field from "field"\nField(onkeydown=${CLOSE})`,
])("no warning for %j", (source) => expect(codesOf(source)).toEqual([]));

test.each([
  [CLOSE, true],
  ["() => { open = false }", false],
])("%s cancels a submit: %s", (handler, isCancelled) => {
  const $model = { open: true };
  const { find } = show(load(`form(onsubmit=${handler})`), { $model });
  const event = new Event("submit", { cancelable: true });
  find("form").dispatchEvent(event);
  expect([event.defaultPrevented, $model.open]).toEqual([isCancelled, false]);
});

// @vitest-environment jsdom
import fc from "fast-check";
import m from "mithril";
import stream from "mithril/stream";
import { expect, test } from "vitest";
import { load } from "../support/load.js";

const TEMPLATE = `form
  input#text(data-bind="text")
  textarea#again(data-bind="text")
  input#number(type="number" data-bind="number")
  input#flag(type="checkbox" data-bind="flag")
  each n in [0, 1, 2]
    input.box(type="checkbox" value=n data-bind="many")
    input.radio(type="radio" name="one" value=n data-bind="one")
  select#single(data-bind="one" data-each="options")
    option(value=$item)= $item
  select#multiple(multiple data-bind="many" data-each="options")
    option(value=$item)= $item
  div(data-each="words" data-filter="$item !== 'b'")
    input.word(data-bind="$item")`;

const word = fc.constantFrom("", "a", "b", " c", "<i>");
const small = fc.integer({ min: 0, max: 3 });
const fields = {
  text: word,
  number: fc.constantFrom(null, 0, -1.5, 10),
  flag: fc.boolean(),
  one: small,
  many: fc.uniqueArray(small),
  options: fc.uniqueArray(small),
  words: fc.array(word, { maxLength: 4 }),
};
const step = fc.oneof(
  ...Object.entries(fields).map(([name, value]) =>
    fc.tuple(fc.constant("set"), fc.constant(name), value),
  ),
  fc.tuple(fc.constant("type"), fc.constantFrom("#text", "#again"), word),
  fc.tuple(fc.constant("number"), fc.constantFrom("", "1.0", "-2", "1e1")),
  fc.tuple(fc.constantFrom("flag", "box", "radio", "single", "multiple"), small),
  fc.tuple(fc.constant("word"), small, word),
);

const toggled = (list, n) => (list.includes(n) ? list.filter((x) => x !== n) : [...list, n]);
const sorted = (data) => ({ ...data, many: data.many.toSorted() });

function enter(dom, change, ...types) {
  change(dom);
  for (const type of types) dom.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Each acts on the page, and notes in `wanted` what a user expects of that. */
const actions = (all, wanted, set) => ({
  set: (name, value) => set(name, structuredClone((wanted[name] = structuredClone(value)))),
  type: (id, text) => enter(all(id)[0], (dom) => (dom.value = wanted.text = text), "input"),
  number(text) {
    wanted.number = text ? Number(text) : null;
    enter(all("#number")[0], (dom) => (dom.value = text), "input");
  },
  flag() {
    wanted.flag = !wanted.flag;
    all("#flag")[0].click();
  },
  box(n) {
    wanted.many = toggled(wanted.many, n % 3);
    all(".box")[n % 3].click();
  },
  radio: (n) => all(".radio")[(wanted.one = n % 3)].click(),
  single(at) {
    if (at >= wanted.options.length) return;
    wanted.one = wanted.options[at];
    enter(all("#single")[0], (dom) => (dom.selectedIndex = at), "input", "change");
  },
  multiple(at) {
    if (at >= wanted.options.length) return;
    wanted.many = toggled(wanted.many, wanted.options[at]);
    const flip = ({ options }) => (options[at].selected = !options[at].selected);
    enter(all("#multiple")[0], flip, "input", "change");
  },
  word(at, text) {
    const index = [...wanted.words.keys()].filter((i) => wanted.words[i] !== "b")[at];
    if (index === undefined) return;
    enter(all(".word")[at], (dom) => (dom.value = wanted.words[index] = text), "input");
  },
});

function expectShown(all, { text, number, flag, one, many, options, words }) {
  const each = (selector, property) => all(selector).map((dom) => dom[property]);
  expect({
    texts: each("#text, #again", "value"),
    number: each("#number", "value").map((value) => (value ? Number(value) : null)),
    checked: each("#flag, .box", "checked"),
    radios: each(".radio", "checked"),
    single: each("#single", "selectedIndex"),
    multiple: each("#multiple option", "selected"),
    words: each(".word", "value"),
  }).toEqual({
    texts: [text, text],
    number: [number],
    checked: [flag, ...[0, 1, 2].map((n) => many.includes(n))],
    radios: [0, 1, 2].map((n) => n === one),
    single: [options.indexOf(one)],
    multiple: options.map((n) => many.includes(n)),
    words: words.filter((item) => item !== "b"),
  });
}

test.each([
  ["plain values", false, true],
  ["plain values, unoptimised", false, false],
  ["streams", true, true],
])("random edits leave the model and the controls in agreement: %s", (_, streams, optimize) => {
  const View = load(TEMPLATE, { optimize });
  const run = (first, steps) => {
    const wanted = structuredClone(first);
    const entries = Object.entries(structuredClone(first));
    const $model = Object.fromEntries(entries.map(([k, v]) => [k, streams ? stream(v) : v]));
    const set = (name, value) => (streams ? $model[name](value) : ($model[name] = value));
    const root = document.body.appendChild(document.createElement("div"));
    const all = (selector) => [...root.querySelectorAll(selector)];
    const draw = () => m.render(root, m(View, { $model }));
    try {
      draw();
      for (const [action, ...values] of steps) {
        actions(all, wanted, set)[action](...values);
        draw();
        expect(sorted(JSON.parse(JSON.stringify($model)))).toEqual(sorted(wanted));
        expectShown(all, wanted);
      }
    } finally {
      root.remove();
    }
  };
  const steps = fc.array(step, { minLength: 10, maxLength: 30 });
  fc.assert(fc.property(fc.record(fields), steps, run), { seed: 5, numRuns: 25 });
});

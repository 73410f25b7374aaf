// All that can be observed of a random template, step by step, so that two builds can be compared.
import m from "mithril";
import { shapeOf } from "./like-pug.js";
import { load } from "./load.js";
import { CHANGES, makeModel } from "./random-views.js";

/** Gives a function that describes the DOM: its markup, and each element's age and live state. */
export function observer(root) {
  const ages = new WeakMap();
  let turn = 0;
  return () => {
    turn++;
    const elements = [...root.querySelectorAll("*")];
    for (const element of elements) if (!ages.has(element)) ages.set(element, turn);
    const state = elements.map((one) => [ages.get(one), one.value, one.checked].join(""));
    return [shapeOf(root), state.join()];
  };
}

const Child = {
  oninit: ({ attrs }) => attrs.log("child init", attrs.row.id),
  onremove: ({ attrs }) => attrs.log("child remove", attrs.row.id),
  view({ attrs, children }) {
    // A component may look at its children, and must find the elements that were written.
    const tags = children.flat(9).map((child) => (child?.tag === Child ? "child" : child?.tag));
    attrs.log("child view", attrs.row.id, ...tags);
    return m("section", attrs.row.label, children);
  },
};

/** For the templates and changes of random-views.js. `options` are those of `load`. */
export function viewHistory(source, steps, options) {
  const seen = [];
  const model = { ...makeModel(), log: (...entry) => void seen.push(entry.join(" ")) };
  const View = load(source, { ...options, modules: { ...options.modules, child: Child } });
  const root = document.createElement("div");
  const observe = observer(root);
  for (const [change, number] of [["nothing", 0], ...steps]) {
    const rows = [model.row, ...model.rows.flatMap((row) => [row, ...row.rows])];
    const row = rows[number % rows.length];
    CHANGES[change]({ model, row, list: number % 3 ? model.rows : row.rows, root, number });
    model.turn++;
    m.render(root, m(View, { ...model }));
    seen.push(...observe());
  }
  return seen;
}

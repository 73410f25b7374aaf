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

/** Skipping runs a child's view ahead of the diff, so the views of one draw may run in another order. */
const isOfView = (entry) => /^(read|child view|(child )?init) /.test(entry);

/** For the templates and changes of random-views.js. `options` are those of `load`. */
export const viewHistory = (source, steps, options) =>
  appHistory(
    { View: source },
    steps,
    () => options,
    () => false,
  );

/** The same for templates that import each other. `optionsOf` gives the options for each by its name. */
export function appHistory(...args) {
  const { prefix } = m.route;
  try {
    return historyOf(...args);
  } finally {
    m.route.prefix = prefix;
  }
}

function historyOf(sources, steps, optionsOf, isUnordered = isOfView) {
  const seen = [];
  let logged = [];
  const model = { ...makeModel(), log: (...entry) => void logged.push(entry.join(" ")) };
  const modules = { child: Child };
  for (const [name, source] of Object.entries(sources)) {
    const options = optionsOf(name);
    modules[name] = load(source, { ...options, modules: { ...options.modules, ...modules } });
  }
  const root = document.createElement("div");
  const observe = observer(root);
  const render = () => m.render(root, m(modules.View, { ...model }));
  function draw() {
    try {
      render();
    } catch (error) {
      if (error.message !== "failing") throw error;
    }
    logged = [];
  }
  for (const [change, number] of [["nothing", 0], ...steps]) {
    const rows = [model.row, ...model.rows.flatMap((row) => [row, ...row.rows])];
    const row = rows[number % rows.length];
    CHANGES[change]({
      model,
      row,
      rows,
      list: number % 3 ? model.rows : row.rows,
      root,
      number,
      draw,
    });
    model.turn++;
    render();
    seen.push(
      ...logged.filter((entry) => !isUnordered(entry)),
      ...logged.filter(isUnordered).sort(),
      ...observe(),
    );
    logged = [];
  }
  return seen;
}

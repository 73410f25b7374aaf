// Runs in the browser, in one page for each contender, so that neither warms up Mithril for the other.
import m from "mithril";

const ROWS = 1000;
let lastId = 0;
const makeRows = (count = ROWS) =>
  Array.from({ length: count }, () => ({ id: ++lastId, label: `row ${lastId * 7919}` }));
const table = (rows = makeRows()) => ({ rows, selected: 0, select() {}, remove() {} });
const relabel = (step) => (data, turn) => {
  for (let index = 0; index < ROWS; index += step) data.rows[index].label = `${index} ${turn}`;
};
const form = () => ({ fields: makeRows(200).map(({ label }) => ({ label, value: label })) });

/** `reset` and `change` are not timed. One sample is the mean of `draws` draws. */
const SCENARIOS = {
  "Nothing changed": { view: "Table", start: table, draws: 40 },
  "New selection": {
    view: "Table",
    start: table,
    change: (data, turn) => (data.selected = data.rows[(turn * 37) % ROWS].id),
    draws: 40,
  },
  "Two rows swapped": {
    view: "Table",
    start: table,
    change: ({ rows }) => ([rows[1], rows[998]] = [rows[998], rows[1]]),
    draws: 40,
  },
  "Every tenth row changed": { view: "Table", start: table, change: relabel(10), draws: 20 },
  "Every row changed": { view: "Table", start: table, change: relabel(1), draws: 10 },
  Create: {
    view: "Table",
    start: table,
    reset: (data) => (data.rows = []),
    change: (data) => (data.rows = makeRows()),
    draws: 4,
  },
  Replace: { view: "Table", start: table, change: (data) => (data.rows = makeRows()), draws: 4 },
  "Form of 200 fields, one changed": {
    view: "Form",
    start: form,
    change: ({ fields }, turn) => (fields[turn % 200].value = `${turn}`),
    draws: 100,
  },
  "Mostly static page": {
    view: "Page",
    start: () => ({ title: "pugm", visits: 0 }),
    change: (data) => data.visits++,
    draws: 2000,
  },
};

export function install(views) {
  const root = document.body.appendChild(document.createElement("div"));
  // Hidden, so that style and layout, which are the same for both, stay out of the figures.
  root.hidden = true;
  let scenario, data;
  let turn = 0;
  const draw = () => m.render(root, m(views[scenario.view], { ...data }));

  window.bench = {
    names: () => Object.keys(SCENARIOS),
    start(name) {
      m.render(root, null);
      lastId = turn = 0;
      scenario = SCENARIOS[name];
      data = scenario.start();
      draw();
    },
    sample() {
      let total = 0;
      for (let count = 0; count < scenario.draws; count++) {
        if (scenario.reset) {
          scenario.reset(data);
          draw();
        }
        scenario.change?.(data, ++turn);
        const start = performance.now();
        draw();
        total += performance.now() - start;
      }
      return total / scenario.draws;
    },
    shown: () => [root.innerHTML, ...[...root.querySelectorAll("input")].map(({ value }) => value)],
    bytesPerRow() {
      const heapWith = (rows) => {
        data.rows = rows;
        draw();
        draw();
        window.gc();
        return performance.memory.usedJSHeapSize;
      };
      const rows = makeRows(10 * ROWS);
      const empty = heapWith([]);
      return (heapWith(rows) - empty) / rows.length;
    },
  };
}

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

/** Long enough to hold a contender's own garbage collections, and the same for both. */
const SAMPLE_MS = 150;

/** `reset` and `change` are not timed. */
export const SCENARIOS = {
  "Nothing changed": { view: "Table", start: table },
  "New selection": {
    view: "Table",
    start: table,
    change: (data, turn) => (data.selected = data.rows[(turn * 37) % ROWS].id),
  },
  "Two rows swapped": {
    view: "Table",
    start: table,
    change: ({ rows }) => ([rows[1], rows[998]] = [rows[998], rows[1]]),
  },
  "Every tenth row changed": { view: "Table", start: table, change: relabel(10) },
  "Every row changed": { view: "Table", start: table, change: relabel(1) },
  Create: {
    view: "Table",
    start: table,
    reset: (data) => (data.rows = []),
    change: (data) => (data.rows = makeRows()),
  },
  Replace: { view: "Table", start: table, change: (data) => (data.rows = makeRows()) },
  "Form of 200 fields, one changed": {
    view: "Form",
    start: form,
    change: ({ fields }, turn) => (fields[turn % 200].value = `${turn}`),
  },
  "Mostly static page": {
    view: "Page",
    start: () => ({ title: "pugm", visits: 0 }),
    change: (data) => data.visits++,
  },
};

export function install(views, name) {
  const root = document.body.appendChild(document.createElement("div"));
  // Hidden, so that style and layout, which are the same for both, stay out of the figures.
  root.hidden = true;
  const scenario = SCENARIOS[name];
  const data = scenario.start();
  let turn = 0;
  const draw = () => m.render(root, m(views[scenario.view], { ...data }));

  function step() {
    if (scenario.reset) {
      scenario.reset(data);
      draw();
    }
    scenario.change?.(data, ++turn);
    const start = performance.now();
    draw();
    return performance.now() - start;
  }

  draw();
  window.bench = {
    /** The mean time of a draw. */
    sample() {
      let total = 0;
      let count = 0;
      for (; total < SAMPLE_MS; count++) total += step();
      return total / count;
    },
    shown() {
      for (let count = 0; count < 3; count++) step();
      return [root.innerHTML, ...[...root.querySelectorAll("input")].map(({ value }) => value)];
    },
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

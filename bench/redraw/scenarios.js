// The views, their data, and what changes between two draws. Node and the browser both read this.

const ROWS = 1000;
let lastId = 0;

export const makeRows = (count = ROWS) =>
  Array.from({ length: count }, () => {
    const id = ++lastId;
    return { id, label: `row ${id * 7919}`, done: id % 3 === 0, note: `note ${id}` };
  });

function tableData() {
  lastId = 0;
  return { rows: makeRows(), selected: 0, select() {}, remove() {} };
}

function relabel(row, turn) {
  row.label = `row ${turn}`;
  row.note = `note ${turn}`;
  row.done = !row.done;
}

const relabelEvery =
  (step) =>
  ({ rows }, turn) => {
    for (let index = 0; index < ROWS; index += step) relabel(rows[index], turn);
  };

/** The kinds of rows, by the names that the option `rows` takes. */
export const KINDS = {
  plain: { title: "Plain markup", view: "Table" },
  component: { title: "Component", view: "RowTable" },
  setup: { title: "Component with `script(setup)`", view: "SetupRowTable" },
  slot: { title: "Component with a slot", view: "SlotRowTable" },
  rest: { title: "Component with `$rest`", view: "RestRowTable" },
  checkbox: { title: "Bound checkbox", view: "CheckboxTable" },
  text: { title: "Bound text field", view: "TextTable" },
  link: { title: "`Link`", view: "LinkTable" },
};

/** What happens to a table, by the names that the option `changes` takes. `reset` is drawn untimed. */
export const CHANGES = {
  one: {
    title: "One changed",
    change: ({ rows }, turn) => relabel(rows[(turn * 37) % ROWS], turn),
  },
  select: {
    title: "Selection",
    change: (data, turn) => (data.selected = data.rows[(turn * 37) % ROWS].id),
  },
  swap: { title: "Swap", change: ({ rows }) => ([rows[1], rows[998]] = [rows[998], rows[1]]) },
  tenth: { title: "Every tenth", change: relabelEvery(10) },
  all: { title: "All changed", change: relabelEvery(1) },
  create: {
    title: "Create",
    reset: (data) => (data.rows = []),
    change: (data) => (data.rows = makeRows()),
  },
  replace: { title: "Replace", change: (data) => (data.rows = makeRows()) },
};

const some = (length, make) => Array.from({ length }, (_, index) => make(index));
const makeCard = (index) => ({
  title: `Card ${index}`,
  stats: some(5, (value) => ({ name: `Stat ${value}`, value })),
});

/** Views other than tables, which the option `rows` takes too. */
export const PAGES = {
  form: {
    title: "Form of 200 bound fields, one changed",
    view: "Form",
    start: () => ({
      fields: some(200, (index) => ({ label: `Field ${index}`, value: `${index}` })),
    }),
    change: ({ fields }, turn) => (fields[turn % 200].value = `turn ${turn}`),
  },
  nested: {
    title: "200 nested components, one changed",
    view: "Dashboard",
    start: () => ({
      title: "pugm",
      panels: some(8, (index) => ({ title: `Panel ${index}`, cards: some(4, makeCard) })),
    }),
    change: ({ panels }, turn) => panels[turn % 8].cards[(turn >> 3) % 4].stats[turn % 5].value++,
  },
  static: {
    title: "Mostly static page",
    view: "Page",
    start: () => ({ title: "pugm", visits: 0 }),
    change: (data) => data.visits++,
  },
};

export const scenarioOf = (kind, change) =>
  PAGES[kind] ?? { view: KINDS[kind].view, start: tableData, ...CHANGES[change] };

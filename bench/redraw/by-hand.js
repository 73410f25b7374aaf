// The same views as the templates in pugm/, written as Mithril's guide would have them.
import m from "mithril";

const table = (rows) => m("table.table.table-hover", m("tbody", rows));

const cells = (row, remove, label, last) => [
  m("td.col-md-1", row.id),
  m("td.col-md-4", label),
  m(
    "td.col-md-1",
    m("a", { onclick: () => remove(row.id) }, m("span.icon.icon-remove[aria-hidden=true]")),
  ),
  last === undefined ? m("td.col-md-6") : m("td.col-md-6", last),
];

const label = (row, select) => m("a", { onclick: () => select(row.id) }, row.label);

/** A table whose rows are written in place. `last` gives the content of a row's last cell. */
const tableWith = (last) => ({
  view: ({ attrs: { rows, selected, select, remove } }) =>
    table(
      rows.map((row) =>
        m(
          "tr",
          { key: row.id, class: row.id === selected ? "danger" : undefined },
          cells(row, remove, label(row, select), last?.(row)),
        ),
      ),
    ),
});

export const Table = /* @__PURE__ */ tableWith();

export const CheckboxTable = /* @__PURE__ */ tableWith((row) =>
  m("input[type=checkbox]", {
    checked: row.done,
    onchange: (event) => (row.done = event.target.checked),
  }),
);

export const TextTable = /* @__PURE__ */ tableWith((row) =>
  m("input[type=text]", { value: row.note, oninput: (event) => (row.note = event.target.value) }),
);

export const LinkTable = /* @__PURE__ */ tableWith((row) =>
  m(m.route.Link, { href: `/rows/${row.id}` }, "Open"),
);

const tableOf = (Row) => ({
  view: ({ attrs: { rows, selected, select, remove } }) =>
    table(
      rows.map((row) =>
        m(Row, { key: row.id, row, isSelected: row.id === selected, select, remove }),
      ),
    ),
});

export const RowTable = /* @__PURE__ */ tableOf({
  view: ({ attrs: { row, isSelected, select, remove } }) =>
    m("tr", { class: isSelected ? "danger" : undefined }, cells(row, remove, label(row, select))),
});

export const SetupRowTable = /* @__PURE__ */ tableOf(() => {
  let clicks = 0;
  return {
    view({ attrs: { row, isSelected, select, remove } }) {
      const pick = () => {
        clicks++;
        select(row.id);
      };
      return m(
        "tr",
        { class: isSelected ? "danger" : undefined },
        cells(row, remove, m("a", { onclick: pick }, row.label), clicks || ""),
      );
    },
  };
});

const SlotRow = {
  view: ({ attrs: { row, isSelected, remove }, children }) =>
    m("tr", { class: isSelected ? "danger" : undefined }, cells(row, remove, children)),
};

export const SlotRowTable = {
  view: ({ attrs: { rows, selected, select, remove } }) =>
    table(
      rows.map((row) =>
        m(
          SlotRow,
          { key: row.id, row, isSelected: row.id === selected, remove },
          label(row, select),
        ),
      ),
    ),
};

const RestRow = {
  view: ({ attrs: { row, select, remove, ...rest } }) =>
    m("tr", rest, cells(row, remove, label(row, select))),
};

export const RestRowTable = {
  view: ({ attrs: { rows, selected, select, remove } }) =>
    table(
      rows.map((row) =>
        m(RestRow, {
          key: row.id,
          row,
          class: row.id === selected ? "danger" : undefined,
          "data-id": row.id,
          select,
          remove,
        }),
      ),
    ),
};

const Stat = {
  view: ({ attrs: { stat } }) =>
    m(".stat", { class: stat.value % 2 ? "odd" : undefined }, [
      m("span.name", stat.name),
      m("b.value", stat.value),
      m("button", { onclick: () => stat.value++ }, "More"),
    ]),
};

const Card = {
  view: ({ attrs: { card } }) =>
    m("article.card", [
      m("h3", card.title),
      m(
        ".stats",
        card.stats.map((stat) => m(Stat, { stat })),
      ),
    ]),
};

const Panel = {
  view: ({ attrs: { panel } }) =>
    m("section.panel", [
      m("h2", panel.title),
      m(
        ".cards",
        panel.cards.map((card) => m(Card, { card })),
      ),
    ]),
};

export const Dashboard = {
  view: ({ attrs: { title, panels } }) =>
    m("main", [m("h1", title), ...panels.map((panel) => m(Panel, { panel }))]),
};

export const Form = {
  view: ({ attrs: { fields } }) =>
    m(
      "form",
      fields.map((field) =>
        m("label.field", [
          m("span", field.label),
          m("input[type=text]", {
            value: field.value,
            oninput: (event) => (field.value = event.target.value),
          }),
        ]),
      ),
    ),
};

export const Page = {
  view: ({ attrs: { title, visits } }) =>
    m("main", [
      m("header", [
        m("h1", title),
        m("nav", [
          m("a[href=/]", "Home"),
          m("a[href=/guide]", "Guide"),
          m("a[href=/reference]", "Reference"),
          m("a[href=/about]", "About"),
        ]),
      ]),
      m("section#start", [
        m("h2", "Start"),
        m("p", [
          "Install the package, and ",
          m("em", "compile"),
          " a folder of ",
          m("code", ".pug"),
          " files.",
        ]),
        m("ol", [
          m("li", "Write a template."),
          m("li", "Compile it."),
          m("li", ["Mount the ", m("strong", "component"), "."]),
        ]),
      ]),
      m("section#questions", [
        m("h2", "Questions"),
        m("dl", [
          m("dt", "Is it small?"),
          m("dd", ["Only the helpers that are ", m("a[href=/helpers]", "used"), " are imported."]),
          m("dt", "Is it typed?"),
          m("dd", ["Each module has its ", m("a[href=/types]", "declarations"), "."]),
          m("dt", "Is it quick?"),
          m("dd", ["Static parts are ", m("a[href=/speed]", "skipped"), "."]),
        ]),
      ]),
      m("p.visits", [visits, " visits"]),
      m(
        "footer",
        m("ul", [
          m("li", m("a[href=/terms]", "Terms")),
          m("li", m("a[href=/privacy]", "Privacy")),
          m("li", m("a[href=/contact]", "Contact")),
        ]),
      ),
    ]),
};

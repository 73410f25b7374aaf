// The same views in Preact, drawn from the top as Mithril's are, with no `memo` and no signals.
import { h, render } from "preact";

const table = (rows) => h("table", { class: "table table-hover" }, h("tbody", null, rows));

const tr = ({ row, isSelected, select, remove }, last) =>
  h(
    "tr",
    { key: row.id, class: isSelected ? "danger" : undefined },
    h("td", { class: "col-md-1" }, row.id),
    h("td", { class: "col-md-4" }, h("a", { onClick: () => select(row.id) }, row.label)),
    h(
      "td",
      { class: "col-md-1" },
      h(
        "a",
        { onClick: () => remove(row.id) },
        h("span", { class: "icon icon-remove", "aria-hidden": "true" }),
      ),
    ),
    h("td", { class: "col-md-6" }, last),
  );

const tableOf =
  (draw) =>
  ({ rows, selected, select, remove }) =>
    table(
      rows.map((row) =>
        draw({ key: row.id, row, isSelected: row.id === selected, select, remove }),
      ),
    );

const Row = (props) => tr(props);

const box = (row) =>
  h("input", {
    type: "checkbox",
    checked: row.done,
    onChange: (event) => (row.done = event.target.checked),
  });

const field = (one) =>
  h(
    "label",
    { class: "field" },
    h("span", null, one.label),
    h("input", {
      type: "text",
      value: one.value,
      onInput: (event) => (one.value = event.target.value),
    }),
  );

const Stat = ({ stat }) =>
  h(
    "div",
    { class: stat.value % 2 ? "stat odd" : "stat" },
    h("span", { class: "name" }, stat.name),
    h("b", { class: "value" }, stat.value),
    h("button", { onClick: () => stat.value++ }, "More"),
  );

const Card = ({ card }) =>
  h(
    "article",
    { class: "card" },
    h("h3", null, card.title),
    h(
      "div",
      { class: "stats" },
      card.stats.map((stat) => h(Stat, { stat })),
    ),
  );

const Panel = ({ panel }) =>
  h(
    "section",
    { class: "panel" },
    h("h2", null, panel.title),
    h(
      "div",
      { class: "cards" },
      panel.cards.map((card) => h(Card, { card })),
    ),
  );

const views = {
  Table: tableOf(tr),
  RowTable: tableOf((props) => h(Row, props)),
  CheckboxTable: tableOf((props) => tr(props, box(props.row))),
  Form: ({ fields }) => h("form", null, fields.map(field)),
  Dashboard: ({ title, panels }) =>
    h(
      "main",
      null,
      h("h1", null, title),
      panels.map((panel) => h(Panel, { panel })),
    ),
};

export const start = (view, root, data) => ({
  data,
  draw: () => render(h(views[view], data), root),
  stop: () => render(null, root),
});

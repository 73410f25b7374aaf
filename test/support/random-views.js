// Random templates with everything that the optimiser must not disturb, and changes to their model.
import fc from "fast-check";

const pick = fc.constantFrom;
const indent = (lines) => lines.map((line) => `  ${line}`);
const under = (head, body) => fc.tuple(head, body).map(([line, lines]) => [line, ...indent(lines)]);
const all = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());
const line = (...choices) => pick(...choices).map((text) => [text]);

// `row` is a loop's item, a mixin's parameter or, elsewhere, a field of the model.
const ATTRIBUTES = [
  "",
  "(title=row.label)",
  "(class={ on: row.id === selected })",
  "(style={ top: row.count + 'px' })",
  "(data-tags=row.tags)",
  "(onclick=() => log('click', row.id, row.label, turn))",
  "(onclick=row.open ? () => log('open', turn) : null)",
  "(onclick=(event) => { row.count++; log(event.currentTarget.tagName) })",
  "(onupdate=() => log('update', row.id) onremove=() => log('remove', row.id))",
  "(oncreate=() => log('create', row.id) onbeforeremove=() => log('leave', row.id))",
  "(data-visible='row.open')",
  "&attributes({ lang: row.label, onclick: () => log('spread', turn) })",
  "&attributes({ onupdate: () => log('spread update'), onbeforeremove: () => log('spread leave') })",
];
const KEYS = ["", "", "(key=row.id)", "(key=row.count)", "(key=row)"];

const head = fc
  .tuple(pick("div", "span", "b.static"), pick(...KEYS), pick(...ATTRIBUTES))
  .map((parts) => parts.join("").replace(")(", " "));

const leaf = fc.oneof(
  { weight: 5, arbitrary: head.map((tag) => [`${tag} #{row.label}`]) },
  line("hr", "| text", "= row.tags", "= log('read', row.id)", "!= `<i>${row.count}</i>`"),
  line("p: b: i static", "= row.open ? m('u', row.label) : row.count"),
  line("b(onclick=() => log('kept', row.id, turn)) kept"),
  line("Child(row=row log=log)", "Child(key=row.id row=row log=log)"),
  line("input(value=row.label)", "input(type='checkbox' checked=row.open)"),
  line("input(data-bind='row.label')", "input(placeholder=row.label)"),
);

function content(more) {
  return fc.letrec((tie) => ({
    list: fc.array(tie("node"), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.flat()),
    node: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      leaf,
      under(head, tie("list")),
      under(head, tie("list")),
      under(pick("if row.open", "unless row.count", "- if (row.count % 2)"), tie("list")),
      all(under(pick("if row.id === selected"), tie("list")), under(pick("else"), tie("list"))),
      under(pick("each row in row.rows", "- for (const row of rows.slice(0, 2))"), tie("list")),
      under(pick("div(data-each='row in row.rows' data-key='row.id')"), tie("list")),
      under(pick("Child(row=row log=log)"), tie("list")),
      ...more(tie("list")),
    ),
  })).list;
}

const calls = (list) => [line("+item(row)"), under(pick("+item(row)"), list)];

export const views = all(
  line("script(setup).\n  import Child from 'child'"),
  under(
    pick("mixin item(row)"),
    content(() => [line("block")]),
  ),
  under(pick("each row in rows"), content(calls)),
  content(calls),
).map((lines) => lines.join("\n"));

export function makeModel() {
  let lastId = 0;
  const makeRow = (depth) => ({
    id: ++lastId,
    label: `row ${lastId}`,
    open: lastId % 2 === 0,
    count: lastId % 3,
    tags: ["a"],
    rows: depth > 0 ? [makeRow(depth - 1), makeRow(depth - 1)] : [],
  });
  return { rows: [1, 1, 0].map(makeRow), row: makeRow(1), selected: 1, turn: 0, makeRow };
}

/** Each changes the model in place. `list` is the model's rows or a row's own. */
export const CHANGES = {
  nothing() {},
  relabel: ({ row }) => (row.label += "!"),
  toggle: ({ row }) => (row.open = !row.open),
  tag: ({ row }) => row.tags.push("b"),
  select: ({ model, row }) => (model.selected = row.id),
  add: ({ model, list }) => list.unshift(model.makeRow(0)),
  remove: ({ list }) => list.splice(0, 1),
  rotate: ({ list }) => list.push(...list.splice(0, 1)),
  reverse: ({ list }) => list.reverse(),
  replace: ({ list }) => list.forEach((row, index) => (list[index] = { ...row })),
  click({ root, number }) {
    const elements = root.querySelectorAll("div, span, b");
    elements[number % elements.length]?.click();
  },
  disturb({ root }) {
    for (const input of root.querySelectorAll("input")) {
      if (input.type === "checkbox") input.checked = !input.checked;
      else input.value += "?";
    }
  },
};

export const changes = fc.array(fc.tuple(pick(...Object.keys(CHANGES), "click"), fc.nat(50)), {
  minLength: 4,
  maxLength: 10,
});

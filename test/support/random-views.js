// Random templates with everything that the optimiser must not disturb, and changes to their model.
import fc from "fast-check";
import m from "mithril";

const pick = fc.constantFrom;
const indent = (lines) => lines.map((line) => `  ${line}`);
const under = (head, body) => fc.tuple(head, body).map(([line, lines]) => [line, ...indent(lines)]);
const all = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());
const line = (...choices) => pick(...choices).map((text) => [text]);

// `row` is a loop's item, a mixin's parameter or, elsewhere, a field of the model.
const ATTRIBUTES = [
  "",
  "(title=row.label)",
  "(title='constant')",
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
  line("input(type='checkbox' data-bind='row.open' title=row.label)", "= check(row)"),
  line("Link(href=`/${row.count}` class={ on: row.open }): b= row.label"),
  line("Link(href=`/${row.count}` onclick=() => log('link', turn) ?? false)= row.label"),
);

/** The templates that a view may use. Each is given a row, and all but the last take children. */
const PARTS = ["Outer", "Inner", "Last"];
const partHead = (names) =>
  fc
    .tuple(
      pick(...names),
      pick("", "", "key=row.id ", "key=row.count "),
      pick(
        "",
        "",
        " class={ on: row.open }",
        " lang=row.label onclick=() => log('rest', turn)",
        " onupdate=() => log('part update', row.id)",
        " onremove=() => log('part remove', turn)",
      ),
    )
    .map(([name, key, more]) => `${name}(${key}${GIVEN}${more})`);
const GIVEN = "row=row rows=rows log=log check=check turn=turn selected=selected";

/** Children that a parent compares by their values. */
const plainChildren = line(
  "a(onclick=() => log('slot', row.id, turn))= row.label",
  "b(title=row.count onclick=row.open ? () => log('slot open', turn) : null) fixed",
  "| #{row.label} #[i= row.tags]",
  "i= row.open ? m('u', row.label) : row.count",
  "Link(href=`/${row.count}`)= row.label",
);

/** Rows that are one component each, which have a loop of their own kind. */
const childRow = (names) => {
  const withModel = pick(...names).map(
    (name) => `${name}(key=row.id $model={ ...$root } row=row log=log turn=turn)`,
  );
  const tag = fc.oneof({ weight: 4, arbitrary: partHead(names) }, withModel);
  return fc.oneof(
    tag.map((text) => [text]),
    under(tag, plainChildren),
    under(tag, all(plainChildren, plainChildren)),
  );
};

const partsIn = (names) => (list) => [
  { weight: 3, arbitrary: partHead(names).map((text) => [text]) },
  { weight: 2, arbitrary: under(partHead(names), list) },
  under(partHead(names), under(pick("template(slot='extra')"), list)),
];

function content(more, maxDepth = 3) {
  return fc.letrec((tie) => ({
    list: fc.array(tie("node"), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.flat()),
    node: fc.oneof(
      { maxDepth, depthSize: "small" },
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

/** A row of plain markup, links and bound fields, which has a loop of its own kind too. */
const plainRow = under(
  pick("li", "li(key=row.id)", "li(key=row.count title=row.label)"),
  all(
    plainChildren,
    line(
      "input(data-bind='row.label')",
      "input(type='checkbox' data-bind='row.open')",
      "input(data-bind='rows[0].label' title=check(row))",
      "= check(row)",
    ),
  ),
);

export const views = all(
  line("script(setup).\n  import Child from 'child'"),
  under(
    pick("mixin item(row)"),
    content(() => [line("block")]),
  ),
  under(pick("each row in rows"), fc.oneof({ weight: 3, arbitrary: content(calls) }, plainRow)),
  content(calls),
).map((lines) => lines.join("\n"));

const setup = (names, ...more) =>
  [
    "script(setup).",
    "import Child from 'child'",
    ...names.map((name) => `import ${name} from '${name}'`),
    ...more,
  ].join("\n  ");

const OWN_CODE = [
  "",
  "",
  "function oninit() { $attrs.log('init', $attrs.row.id) }",
  "function onupdate() { $attrs.log('own update', $attrs.row.id) }",
  "function onremove(vnode) { $attrs.log('own remove', vnode.attrs.turn) }",
  "function onbeforeupdate() { return $attrs.turn % 3 > 0 }",
];
const ROOTS = [
  "div",
  "div",
  "p&attributes($rest)",
  "p.a(title=row.count)&attributes($rest)",
  "div(key=row.count)",
  "div(onclick=() => log('own', ++clicks, $vnode.dom.tagName))",
];

/** What a template reads is not in its `$rest`. */
const READS_ALL = `const own = () => [${`${GIVEN} extra`.split(" ").map((one) => `$attrs.${one.split("=")[0]}`)}]`;

function part(names) {
  const own = () => [
    { weight: 3, arbitrary: line("yield", "yield", "= $attrs.extra", "= clicks") },
  ];
  const body = content((list) => [...own(), ...(names.length > 0 ? partsIn(names)(list) : [])], 1);
  const rooted = under(pick(...ROOTS), all(body, line("yield", "hr")));
  // A view of plain markup is one builder's, and its parent has a quicker way to ask it.
  const plain = under(
    pick(...ROOTS),
    all(
      fc.oneof(plainChildren, leaf),
      line("yield", "p: span\n    yield", "if row.open\n    yield", "= clicks"),
    ),
  );
  return all(
    pick(...OWN_CODE).map((code) => [setup(names, "let clicks = 0", READS_ALL, code)]),
    fc.oneof(rooted, rooted, plain, plain, plain, body, under(pick("if row.open"), rooted)),
  ).map((lines) => lines.join("\n"));
}

/** A view and the templates below it, by the names that they are imported by. The last comes first. */
export const apps = fc.record({
  Last: part([]),
  Inner: part(PARTS.slice(2)),
  Outer: part(PARTS.slice(1)),
  View: all(
    line(setup(PARTS)),
    under(
      pick("main"),
      all(
        under(
          pick("each row in rows"),
          fc.oneof({ weight: 2, arbitrary: childRow(PARTS) }, content(partsIn(PARTS), 1)),
        ),
        content(partsIn(PARTS), 1),
      ),
    ),
  ).map((lines) => lines.join("\n")),
});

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
  const check = (row) => {
    if (row.fails) throw new RangeError("failing");
  };
  return { rows: [1, 1, 0].map(makeRow), row: makeRow(1), selected: 1, turn: 0, makeRow, check };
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
  prefix: ({ number }) => (m.route.prefix = number % 2 ? "#!" : "#"),
  replace: ({ list }) => list.forEach((row, index) => (list[index] = { ...row })),
  click({ root, number }) {
    const elements = root.querySelectorAll("div, span, b, p, a");
    elements[(number * 7) % elements.length]?.click();
  },
  clickAll({ root }) {
    for (const element of root.querySelectorAll("b, p, a")) element.click();
  },
  type({ root, number }) {
    const inputs = root.querySelectorAll("input");
    const input = inputs[number % inputs.length];
    if (!input) return;
    if (input.type === "checkbox") input.checked = !input.checked;
    else input.value += "+";
    input.dispatchEvent(new Event("input"));
  },
  /** A draw that throws part of the way through. It changes only text, which Mithril recovers from. */
  fail({ row, rows, draw }) {
    for (const one of rows) one.label += "*";
    row.fails = true;
    draw();
    row.fails = false;
  },
  disturb({ root }) {
    for (const input of root.querySelectorAll("input")) {
      if (input.type === "checkbox") input.checked = !input.checked;
      else input.value += "?";
    }
  },
};

export const changes = fc.array(
  fc.tuple(pick(...Object.keys(CHANGES), "click", "clickAll"), fc.nat(50)),
  {
    minLength: 4,
    maxLength: 10,
  },
);

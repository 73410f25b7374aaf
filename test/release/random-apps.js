// Random pairs of components with state, directives, bindings, slots and mixins, and what a user
// does to them. A few names are declared, shadowed and assigned in every way, so that they collide.
// Nothing here meets a fault that was mended after the first release, such as a constant `value`.
import fc from "fast-check";
import stream from "mithril/stream";
import { lines, maybe, pick, sequence, some, text } from "../support/random-pug.js";

// `text` and `attr` are also helpers, `escape` is a global, and `package` is reserved in modules.
const name = pick("a", "a", "b", "b", "label", "text", "attr", "escape", "package");
const simple = fc.oneof(
  { weight: 6, arbitrary: name },
  pick("'s'", "0", "null", "own", "n", "on", "user.name", "$root.a", "locals.b", "$attrs.given"),
  pick("$index", "$item.label", "typeof missing", "twice(n)", "words.length"),
);
const value = fc.oneof(
  { weight: 5, arbitrary: simple },
  text`${simple} + '|' + ${simple}`,
  text`on ? ${simple} : ${simple}`,
  text`[1, 2].map((${name}) => ${simple}).join()`,
  text`JSON.stringify({ ${name} })`,
  text`(function ({ ${name} = 'd' }) { return ${simple} })({})`,
  text`(${simple} as string)`,
);
const condition = fc.oneof(pick("on", "!on", "n % 2", "own % 2", "$root.rows.length > 2"), name);

const handler = fc.oneof(
  text`() => $root.log(${simple}, ${simple})`,
  text`() => { ${name} = 'set' + n; $root.log(${simple}) }`,
  text`(${name}) => $root.log(typeof ${name})`,
  pick("() => own++", "bump", "() => n++", "() => (on = !on)", "on ? bump : null"),
);

const directive = fc.oneof(
  text`data-${pick("visible", "display", "enable", "select")}="${condition}"`,
  text`data-class-enable="{ on, other: ${condition} }"`,
  text`data-style="{ top: $root.n + 'px', color: on ? 'red' : null }"`,
  text`data-${pick("attr", "attr-enable")}="{ lang: ${simple}, class: ${simple} }"`,
  pick('data-attr="$root.more"', 'data-prop="{ tabIndex: $root.n }"'),
  pick('data-tap="tapped"', 'data-tap="$item.label"', 'data-event-click="clicked"'),
);
const attribute = fc.oneof(
  directive,
  directive,
  text`onclick=${handler}`,
  text`onclick=${handler}`,
  text`${pick("title", "class", "aria-label", "key")}=(${value})`,
  text`${pick("oncreate", "onremove")}=() => $root.log('hook', ${simple})`,
);
const attributes = fc
  .uniqueArray(attribute, { maxLength: 3, selector: (one) => one.split("=")[0] })
  .map((all) => (all.length > 0 ? `(${all.join(", ")})` : ""));
const head = text`${pick("div", "span.own", "b")}${attributes}${pick("", "", "", "&attributes($root.more)")}`;

const target = pick("$root.a", "$root.user.name", "$root.flow", "draft", "$item.label");
const field = fc.oneof(
  text`input(data-bind="${target}"${maybe(text`, oninput=() => $root.log(${simple})`)})`,
  text`textarea(data-bind="${target}")`,
  text`input(data-value="${simple}")`,
  pick(
    'input(data-bind="label")',
    'input(type="number" data-bind="$root.n")',
    'input(type="checkbox" data-bind="$root.on")',
    'input(type="checkbox" value="x" data-member="$root.picks")',
    'input(type="checkbox" value=2 data-bind="$root.picks")',
    'input(type="radio" value=2 data-bind="$root.n")',
  ),
);

const code = fc.oneof(
  text`- var ${name} = ${value}`,
  text`- var ${name}`,
  text`- ${name} = ${value}`,
  name.map((one) => `- var ${one} = ${one} || 'default'`),
  text`- var { label: ${name} } = $root.rows[0] || {}`,
  text`- try { throw 'e' } catch (${name}) { $root.log(${simple}) }`,
  text`- function twice(${name}) { return [${simple}] }`,
);

/** `extra` gives the constructs that only some places have, from an arbitrary body. */
function content(extra) {
  const leaf = fc.oneof(
    { weight: 3, arbitrary: lines(text`${head} #{${value}},`) },
    { weight: 2, arbitrary: lines(text`= ${value}`) },
    { weight: 2, arbitrary: lines(field) },
    { weight: 2, arbitrary: lines(code) },
    lines(
      text`i(data-${pick("value", "bind")}="${pick("a", "label", "$root.flow", "$root.user.name")}")`,
    ),
    lines(pick(`i(data-html="'<u>' + $root.n + '</u>'")`, "i= $errors.a", "i= $valid")),
    lines('select(data-bind="$root.n")', lines("each v in [0, 1, 2]", lines("option(value=v)= v"))),
    lines("each word in $root.words", lines('input(data-bind="word")')),
  );
  const block = fc.memo((depth) => some(node(depth), 3, 1).map((all) => all.flat()));
  const node = fc.memo((depth) => {
    if (depth <= 1) return leaf;
    const body = block(depth - 1);
    const list = pick("$root.words", "$root.user", "[]", "[a, b]");
    const rowFlags = pick("", ' data-key="id"', ' data-filter="id % 2"');
    return fc.oneof(
      { weight: 6, arbitrary: leaf },
      { weight: 2, arbitrary: lines(head, body) },
      sequence(lines(text`if ${condition}`, body), maybe(lines("else", body), [])),
      lines(
        "case $root.n",
        sequence(lines("when 0"), lines("when 1", body), lines("default", body)),
      ),
      lines(text`each ${name}${pick("", ", i")} in ${list}`, body),
      lines("each row in $root.rows", lines("div(key=row.id title=row.label)", body)),
      lines(text`div(data-each="$root.rows"${rowFlags})`, lines("| #{$parent.label}"), body),
      lines(text`div(data-each="(${name}, i) in $root.words")`, body),
      lines(text`- for (${pick("let", "var")} ${name} of $root.words)`, body),
      lines(text`- $root.words.forEach((${name}) => {`, body, "- })"),
      lines("if $root.n < 9", lines(text`- let ${name} = $root.n`), body),
      lines(
        "each word in $root.words",
        lines(text`- if (${condition}) ${pick("break", "continue")}`),
        body,
      ),
      ...extra(body).map((arbitrary) => ({ weight: 2, arbitrary })),
    );
  });
  return block;
}

const setup = (...more) =>
  lines(
    "script(setup).",
    lines(
      ...more,
      "let own: number = $root.n, draft = 'draft'",
      "const twice = (one: number) => one * 2",
      "function bump() { own++; $root.log('bump', $root.n) }",
      maybe(text`let ${pick("b", "text", "escape")} = 'state'`, "// Nothing is shadowed."),
      maybe(pick("function onupdate() { $root.log('updated', own) }"), "// No hook."),
    ),
  );

const mixinCalls = (body) => {
  const call = text`+${pick("box", "box", "#{'box'}")}(${simple})${maybe(text`(title=${simple} onclick=${handler})`)}`;
  return [lines(call), lines(call, body)];
};

const childTags = (body) => {
  const tag = text`${pick("Child", "#{Child}")}(${pick('data-model="$root"', "$model=$root")} given=${simple}${pick("", " key=n", " class=a")})`;
  return [
    lines(tag, body),
    lines(tag, lines('template(slot="header")', body), maybe(body, [])),
    lines(text`Field(data-bind="${target}")`),
  ];
};

const source = (...pieces) => sequence(...pieces).map((all) => all.join("\n"));

export const FIELD = 'label: input(data-bind="value")';

/** `main` imports `child`, and FIELD as "field". */
export const apps = fc.record({
  main: source(
    setup("import Child from 'child'", "import Field from 'field'"),
    lines(
      text`mixin box(${name}${pick("", " = 'p'")})`,
      content(() => [lines("block"), lines("b&attributes(attributes)")])(2),
      lines("block"),
    ),
    content((body) => [...mixinCalls(body), ...childTags(body)])(3),
    content((body) => [...mixinCalls(body), ...childTags(body)])(3),
  ),
  child: source(
    setup(),
    lines("header(class=$attrs.class)= $attrs.header"),
    content(() => [lines("yield")])(2),
    lines("yield"),
  ),
});

export const makeModel = () => ({
  ...{ a: "A", b: "B", label: "Label", text: "Text", escape: "Escape", package: "Package" },
  ...{ n: 1, on: true, user: { name: "Ann" }, flow: stream("Flow"), more: { dir: "ltr" } },
  ...{ words: ["one", "two"], picks: [] },
  rows: [1, 2, 3].map((id) => ({
    id,
    label: `row ${id}`,
    a: id,
    n: id,
    on: id > 1,
    user: {},
    words: [],
  })),
});

const nth = (root, selector, number) => {
  const all = root.querySelectorAll(selector);
  return all[number % all.length];
};

function edit(field, value) {
  if (!field) return;
  field.value = value;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type));
}

export const ACTIONS = {
  nothing() {},
  rename: ({ model, number }) =>
    (model[["a", "b", "label"][number % 3]] = number % 4 ? `v${number}` : ""),
  toggle: ({ model }) => (model.on = !model.on),
  count: ({ model, number }) => (model.n = number % 3),
  push: ({ model, number }) => model.words.push(`w${number}`),
  shift: ({ model }) => model.rows.shift(),
  reverse: ({ model }) => model.rows.reverse(),
  flow: ({ model, number }) => model.flow(`f${number}`),
  spread: ({ model, number }) => (model.more = number % 2 ? {} : { dir: "rtl", class: "more" }),
  click: ({ root, number }) => nth(root, "div, span, b", number)?.click(),
  tick: ({ root, number }) => nth(root, "[type=checkbox], [type=radio]", number)?.click(),
  type: ({ root, number }) =>
    edit(nth(root, "input:not([type]), [type=number], textarea", number), `${number % 7}`),
  choose: ({ root, number }) => edit(nth(root, "select", number), `${number % 3}`),
};

export const actions = fc.array(
  fc.tuple(pick(...Object.keys(ACTIONS), "click", "click", "click", "type"), fc.nat(50)),
  { minLength: 5, maxLength: 10 },
);

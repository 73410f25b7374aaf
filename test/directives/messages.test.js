import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { errorOf } from "../support/load.js";

/** `^` marks the place, and is no part of the template. */
function marked(text) {
  const before = text.slice(0, text.indexOf("^")).split("\n");
  return [text.replace("^", ""), { line: before.length, column: before.at(-1).length + 1 }];
}

test.each([
  [`p(data-value="a + ^* b")`, "invalid-directive", "data-value=`"],
  [`p(data-value="Hello ^world")`, "invalid-directive", "`world` is unexpected"],
  [String.raw`p(data-value="\"a\" + '\u00e9\u{1F600}' ^b")`, "invalid-directive"],
  [String.raw`ul(data-each="(a, i) in f(\"x\") ^y")`, "invalid-directive"],
  [`ul(data-each="list" data-key="id ^id")`, "invalid-directive", "data-key"],
  [`p(data-visible="^")`, "invalid-directive", "missing"],
  [`p(data-style="color^: red")`, "invalid-directive"],
  [`p(data-class-enable="^'active'")`, "directive-needs-object"],
  [`input(data-bind="^a + b")`, "unwritable-target"],
  [`input(data-bind=" ^f(x)")`, "unwritable-target"],
  [`input(data-bind="^42")`, "unwritable-target"],
  [`input(data-bind="^user?.name")`, "optional-target"],
  [`input(data-bind="^$root")`, "unwritable-name"],
  [`p(data-each="list"): input(data-bind="^$index")`, "unwritable-name"],
  [
    `p(data-each="list.filter(Boolean)"): input(data-bind="^$item")`,
    "unwritable-name",
    "data-filter",
  ],
  [`each x in ["a"]\n  input(data-bind="^x")`, "unwritable-name"],
  [`each x, i in list\n  input(data-bind="^i")`, "unwritable-name"],
  [`- let x = ""\ninput(data-bind="^x")`, "unwritable-name", "one draw"],
  [`script(setup).\n  const x = 1\ninput(data-bind="^x")`, "unwritable-name", "const"],
  [`#{on ? "input" : "textarea"}(^data-bind="x")`, "binding-on-dynamic-tag"],
  [`p(data-bind="^text: name")`, "knockout-binding", "data-value"],
  [`p(data-bind="^constructor: name")`, "knockout-binding", "a directive of its own"],
  [`input(^data-member="list")`, "member-without-checkbox"],
  [`p(data-each="list" ^data-value="x")`, "directives-clash"],
  [`input(type="checkbox" ^data-member="a" data-bind="b")`, "directives-clash"],
  [`img(^data-value="url")`, "content-in-void-element"],
  [`input(^data-bind.trimm="a")`, "unknown-modifier", "Did you mean `.trim`?"],
  [`input(^data-bind.once="a")`, "unknown-modifier", "`.oninput`"],
  [`input(^data-bind.="a")`, "unknown-modifier"],
  [`input(^data-bind.onupdate="a")`, "event-is-hook"],
  [`video(^data-bind:currenttime="a")`, "unknown-binding", "`data-bind:currentTime`"],
  [`p(^data-bind:innerHTML="a")`, "unknown-binding", "contenteditable"],
  [`my-text(^data-bind:innerHTML.oninput="a")`, "unknown-binding", "data-html"],
  [`input(type="radio" ^data-bind:group="a")`, "unknown-binding", "no name"],
  [`p(^data-bind:scrollTop="a")`, "unknown-binding", "`clientWidth`"],
  [`my-text(^data-bind:key="a")`, "reserved-binding"],
  [`input(data-bind="a" ^data-bind.trim="b")`, "directives-clash"],
  [`input(type="checkbox" data-bind="a" ^data-bind:checked="b")`, "directives-clash"],
  [`dialog(data-bind="a" ^data-bind:open="b")`, "directives-clash"],
  [`p(data-bind:this="^a + b")`, "unwritable-target"],
  [`p(^data-event-update="x")`, "event-is-hook"],
])("%s is an error", (text, code, words = "") => {
  const [source, place] = marked(text);
  expect(errorOf(source)).toMatchObject({
    code,
    message: expect.stringContaining(words),
    ...place,
  });
});

test.each([
  [`input(^data-bind=name)`, "unquoted-directive", "quotes"],
  [`mixin a\n  p\n+a()(^data-each="list")`, "directive-on-mixin", "mixin"],
  [`p(^data-visibel="on")`, "misspelt-directive", "`data-visible`"],
  [`input(^data-bnid="name")`, "misspelt-directive", "`data-bind`"],
  [`p(^data-evnt-click="go")`, "misspelt-directive", "`data-event-click`"],
  [`p(data-each="list" ^data-fitler="on")`, "misspelt-directive", "`data-filter`"],
  [`ul(^data-foreach="list")`, "foreign-directive", "`data-each`"],
  [`ul(^data-for="x in list")`, "foreign-directive", "`data-each`"],
  [`input(^v-model="name")`, "foreign-directive", '`data-bind="name"`'],
  [`input(^ng-model="name")`, "foreign-directive", "`data-bind`"],
  [`input(^bind:value=name)`, "foreign-directive", '`data-bind="name"`'],
  [`input(^v-model.trim="a.b")`, "foreign-directive", '`data-bind.trim="a.b"`'],
  [`my-text(^v-model:title.lazy="a")`, "foreign-directive", '`data-bind:title.lazy="a"`'],
  [`my-text(^v-model="a")`, "foreign-directive", '`data-bind:value="a"`'],
  [`p(^bind:this=box)`, "foreign-directive", '`data-bind:this="box"`'],
  [`p(^bind:clientWidth=size.x)`, "foreign-directive", '`data-bind:clientWidth="size.x"`'],
  [`p(^ref="box")`, "foreign-directive", '`data-bind:this="box"`'],
  [`input(type="checkbox" ^true-value="a")`, "foreign-directive", "that has `data-bind`"],
  [`^<input data-bind="name">`, "unquoted-directive", "Pug tag"],
  [`input(^data-bind.trim=name)`, "unquoted-directive", "quotes"],
  [`input(type="file" ^data-bind.trim="a")`, "idle-modifier", "`.trim`"],
  [`p(^data-bind.lazy="a")`, "idle-modifier", "`.lazy`"],
  [`my-text(^data-bind="a")`, "binding-shows-text", "`data-bind:value`"],
  [`div(^data-bind="isOpen"): p Text`, "children-replaced", "never drawn"],
  [`div(^data-value="a.b")\n  if a\n    p`, "children-replaced", "data-value=`"],
  [`li(^data-value="red") Red`, "likely-plain-value", "data-value=`red`"],
  [`p(^v-if="on")`, "foreign-directive", "`if`"],
])("%s gets a warning", (text, code, words) => {
  const [source, place] = marked(text);
  expect(compile(source).warnings).toMatchObject([
    { code, message: expect.stringContaining(words), ...place },
  ]);
  expect(compile(source, { directives: false }).warnings).toEqual([]);
});

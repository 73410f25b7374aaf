// @vitest-environment jsdom
import pug from "pug";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

function expectAsInPug(source, options) {
  const page = document.createElement("div");
  page.innerHTML = pug.render(source, { id: 7, doctype: "html" });
  expect(show(load(source, options), { id: 7 }).html()).toBe(page.innerHTML);
  expect(compile(source, options).warnings).toEqual([]);
}

test.each([
  `p(data-value=id data-html=id data-style=id)`,
  `p(data-value=("id") data-bind=("a: b") data-visibel=("x"))`,
  "p(data-value=`id` data-tap=true)",
  `p(data-value="-1.5" data-html="false" data-display="static")`,
  `p(data-value="")`,
  "li(data-value=`red` data-bind=`a` data-bind:open=`b` ref=`c`) Red",
  `p(data-key="id" data-filter=".new" data-model="Person")`,
  `p&attributes({ "data-each": "list", "data-value": "id" })`,
  `mixin a\n  p&attributes(attributes)\n+a()(data-value="id")`,
  `p(data-tab="a" data-tag="b" data-modal="c" data-toggle="d" data-for="tip" data-event="e")`,
  `p(data-selected="yes" data-enabled="yes" data-keys="a" data-title="b" data-kind="c")`,
])("%s stays plain", (source) => expectAsInPug(source));

test("with directives off, every data-* is plain", () => {
  expectAsInPug(`p(data-each="a b" data-bind="text: x" data-tap) Text`, { directives: false });
});

// @vitest-environment jsdom
import m from "mithril";
import { expect, test, vi } from "vitest";
import { hiccup } from "../../src/runtime/index.ts";
import { renderToString } from "../../src/server/index.ts";

function drawn(tree) {
  const root = document.createElement("div");
  m.render(root, hiccup(tree));
  return root;
}

test("selectors, attrs, lists and vnodes", () => {
  const items = [1, 2].map((id) => ["li", { key: id }, id]);
  const tree = [
    "ul#a.b",
    { class: "c" },
    items,
    null,
    false,
    m("hr"),
    ["p", m("b")],
    ["[", "x", 0],
  ];
  expect(drawn(tree).innerHTML).toBe(
    '<ul id="a" class="b c"><li>1</li><li>2</li><hr><p><b></b></p>x0</ul>',
  );
});

test("components get their attrs untouched, and their children", () => {
  const Box = { view: ({ attrs, children }) => m(attrs.tag, { title: attrs.hidden }, children) };
  expect(drawn([() => Box, { tag: "q", hidden: "h" }, "a", ["b"]]).innerHTML).toBe(
    '<q title="h">a<b></b></q>',
  );
});

test("a tree is not changed, so it can be drawn again", () => {
  const onclick = vi.fn();
  const tree = Object.freeze(["a", Object.freeze({ class: "x", onclick })]);
  drawn(tree).firstChild.click();
  expect([drawn(tree).innerHTML, onclick.mock.calls.length]).toEqual(['<a class="x"></a>', 1]);
});

test("the trees of --format json work too", () => {
  const tree = { tag: "p", attrs: { id: "a" }, children: ["b", { tag: "i", children: ["c"] }] };
  expect(drawn([tree, tree]).innerHTML).toBe('<p id="a">b<i>c</i></p>'.repeat(2));
});

test("text means what it means in HTML, in a browser and on the server", async () => {
  const tree = [
    ["a", { download: true, draggable: "false", onclick: "go()", tag: "t" }],
    ["input", { disabled: "", value: "v", checked: "" }],
    ["template", ["b", "in"]],
    ["svg", { viewBox: "0 0 1 1", onload: "go()" }, ["foreignObject", ["p", { hidden: "" }]]],
  ];
  const parsed = document.createElement("div");
  parsed.innerHTML = await renderToString(hiccup(tree));
  expect(drawn(tree).innerHTML).toBe(parsed.innerHTML);
  expect(parsed.innerHTML).toBe(
    '<a download="" draggable="false" onclick="go()" tag="t"></a>' +
      '<input disabled="" value="v" checked=""><template><b>in</b></template>' +
      '<svg viewBox="0 0 1 1" onload="go()"><foreignObject>' +
      '<p hidden=""></p></foreignObject></svg>',
  );
});

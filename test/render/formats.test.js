// @vitest-environment jsdom
import m from "mithril";
import { expect, test } from "vitest";
import { print } from "../../src/tools/render/formats.ts";
import { hiccup } from "../../src/runtime/index.ts";
import { draw } from "../../src/server/draw.ts";

test.each([
  ["nothing", [], "[]"],
  ["text alone", ["p"], '["[",{},"p"]'],
  ["text first", ["p", m("b")], '["[",{},"p",["b",{}]]'],
  [
    "several roots",
    [m("a"), "p", m("hr", { hidden: true })],
    '[["a",{}],"p",["hr",{"hidden":true}]]',
  ],
  ["trusted HTML", [m.trust("<p id=a>b &lt;<br>")], '["p",{"id":"a"},"b <",["br",{}]]'],
])("%s comes back through hiccup()", async (_, vnodes, expected) => {
  const page = await draw(vnodes);
  expect(print(page, "hiccup", false)).toBe(expected);
  const [drawn, parsed] = [document.createElement("div"), document.createElement("div")];
  m.render(drawn, hiccup(JSON.parse(expected)));
  parsed.innerHTML = print(page, "html", false);
  expect(drawn.innerHTML).toBe(parsed.innerHTML);
});

test("--pretty parts blocks, and leaves what is inline together", async () => {
  const head = m("head", m("meta"), m("title", "T"));
  const body = m("body", "a", m("b", m("p")), m("script"), m("p", "c", m("i")), m("pre", m("p")));
  const page = await draw([m.trust("<!doctype html>"), m("html", head, body)]);
  expect(print(page, "html", true)).toBe(`<!doctype html>
<html>
  <head>
    <meta>
    <title>T</title>
  </head>
  <body>
    a<b><p></p></b><script></script>
    <p>c<i></i></p>
    <pre><p></p></pre>
  </body>
</html>`);
});

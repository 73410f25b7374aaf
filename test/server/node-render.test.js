// Compiled views under mithril-node-render, which prints vnodes just as they are.
import render from "mithril-node-render";
import { expect, test } from "vitest";
import { load } from "../support/load.js";

const data = { text: "a", on: true, rows: [1, 2] };

test.each([
  ["input(value=text)", '<input value="a">'],
  ["input(checked=on)", "<input checked>"],
  ["input(checked=!on)", "<input>"],
  ["input&attributes({ value: text, checked: on })", '<input value="a" checked>'],
  ["option(selected=on)", "<option selected></option>"],
  ["video(muted)", "<video muted></video>"],
  ['input(data-bind="text")', '<input value="a">'],
  ['input(type="checkbox" data-bind="on")', '<input type="checkbox" checked>'],
  ["p(xml:lang=text)", '<p xml:lang="a"></p>'],
  ["template\n  p= text", "<template><p>a</p></template>"],
  ["noscript\n  p= text", "<noscript><p>a</p></noscript>"],
  ["each row in rows\n  li: b= row", "<li><b>1</b></li><li><b>2</b></li>"],
])("%s", async (source, html) => {
  expect(await render(load(source), data)).toBe(html);
  expect(render.sync(load(source), data)).toBe(html);
});

test("an element's own `oninit` can still make the render wait", async () => {
  const source = "template(oninit=(_, waitFor) => waitFor(load()))\n  Later";
  let text = "early";
  const modules = { later: { Later: { view: () => text } } };
  const View = load(`script(setup).\n  import { Later } from "later"\n${source}`, { modules });
  const html = await render(View, { load: () => Promise.resolve().then(() => (text = "late")) });
  expect(html).toBe("<template>late</template>");
});

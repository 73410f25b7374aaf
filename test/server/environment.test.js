// What a view reaches for that a server does not have.
import { execFileSync } from "node:child_process";
import m from "mithril";
import { parseFragment } from "parse5";
import { expect, onTestFinished, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { bundle } from "../support/browser.js";
import { load } from "../support/load.js";

const Fetching = load(`script(setup).
  let text
  async function oninit() { text = await m.request("/text") }
p= text`);

test("m.request names the cause of its failure", async () => {
  await expect(renderToString(Fetching)).rejects.toThrow(/^m\.request needs a browser.*Use fetch/);
});

test("an m.request of the program's own is used", async () => {
  const { request } = m;
  onTestFinished(() => void (m.request = request));
  m.request = async (url) => url;
  expect(await renderToString(Fetching)).toBe("<p>/text</p>");
});

test("an unescaped attribute decodes every entity", async () => {
  const html = await renderToString(load("p(title!=text)"), { text: "&eacute;&#128;&nope;" });
  expect(html).toBe('<p title="é€&amp;nope;"></p>');
});

test("the names of dynamic tags are not kept", async () => {
  const main = `import { dynamic } from "pugm/internal";
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const before = heap();
    for (let n = 0; n < 50_000; n++) dynamic("tag-" + n, {});
    console.log(heap() - before);`;
  const input = await bundle({ "main.js": main });
  const grown = Number(execFileSync(process.execPath, ["--expose-gc"], { input }));
  // Mithril's cache of selectors takes about 100 bytes for a name.
  expect(grown).toBeLessThan(1_000_000);
});

test("a script below foreignObject is left as it is, unless a parser would take it for SVG's", async () => {
  const inSvg = (...children) => m("svg", m("foreignObject", children));
  expect(await renderToString(inSvg(m("script", "a<b")))).toContain("<script>a<b</script>");
  // The `p` ends its `svg` early, so that the end tag closes the outer one and leaves the script in SVG.
  const misplaced = m("svg", inSvg(m("svg", m("p")), m("script", "'<img src=x>'")));
  const tagsIn = (node) => [node.tagName, ...(node.childNodes ?? []).flatMap(tagsIn)];
  expect(tagsIn(parseFragment(await renderToString(misplaced)))).not.toContain("img");
});

// A visitor uses a served page while its script is still on the way.
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { bundle } from "../support/browser.js";
import { describeInBrowsers, press } from "../support/browsers.js";
import { load } from "../support/load.js";

const VIEW = `
section.fades
  input#name(data-bind="name")
  input#untouched(data-bind="untouched")
  input#plain(oninput=(event) => (heard = event.target.value))
  input#range(type="range" oninput=() => (heard = "range"))
  input#seats(type="number" data-bind="seats")
  textarea#note(data-bind="note")
  input#news(type="checkbox" data-bind="news")
  each tag in ["a", "b"]
    input(id="tag-" + tag type="checkbox" value=tag data-bind="tags")
  each number in [1, 2]
    input(id="size-" + number type="radio" name="size" value=number data-bind="size")
  select#color(data-bind="color")
    each one in ["red", "green"]
      option= one
  input#file(type="file" onchange=(event) => (heard = event.target.files[0].name))
  #story(contenteditable data-bind="story")
  details(data-bind="isOpen")
    summary More
    p Hidden
  p#words Hello, #{name} and welcome
  .list(style="height: 40px; overflow: auto"): div(style="height: 400px")
  div(style="height: 3000px")`;

const MODEL = {
  ...{
    name: "Ann",
    untouched: "served",
    heard: "",
    seats: null,
    note: "",
    news: true,
    tags: ["a"],
  },
  ...{ size: 1, color: "red", story: "", isOpen: false },
};

const MAIN = `
import m from "mithril";
import { hydrate, mount, mountAll } from "pugm/runtime";
import View from "./View.pug";

const root = document.querySelector("main");
const model = (window.model = { ...${JSON.stringify(MODEL)}, untouched: "newer" });
const fields = [m("input"), m("input")];
window.mountAfresh = () => mount(root, View, { model: (window.model = ${JSON.stringify(MODEL)}) });
({
  hydrate: () => hydrate(root, { view: () => m(View, { $model: model }) }),
  mountAll: () => mountAll({ views: { View }, models: { View: model } }),
  other: () => hydrate(root, { view: () => fields }),
})[location.hash.slice(1)]();
// What the first frame after hydration shows.
const read = () => ({
  words: document.querySelector("#words")?.textContent,
  opacity: getComputedStyle(root.firstChild).opacity,
});
requestAnimationFrame(() => (window.firstFrame = read()));`;

const STYLE = "@keyframes in { from { opacity: 0 } } .fades { animation: in 60s }";

let server, script, sendScript;
beforeAll(async () => {
  const html = await renderToString(load(VIEW, { server: true }), { $model: MODEL });
  server = createServer((request, response) => {
    if (request.url === "/main.js") return sendScript(response);
    response.setHeader("content-type", "text/html");
    response.end(`<!doctype html><style>${STYLE}</style><main data-mount="View">${html}</main>`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
});
afterAll(() => server.close().closeAllConnections());

describeInBrowsers("hydration", (newPage) => {
  /** Opens the page, and holds its script back until `loadScript` is called. */
  async function visit(how) {
    script ??= await bundle({ "main.js": MAIN, "View.pug": VIEW });
    const page = await newPage();
    const requested = new Promise((resolve) => (sendScript = resolve));
    await page.goto(`http://127.0.0.1:${server.address().port}/#${how}`);
    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement("script"), { src: "/main.js" }));
    });
    const response = await requested;
    async function loadScript() {
      response.setHeader("cache-control", "no-store").end(script);
      await page.waitForFunction(() => window.firstFrame);
    }
    return { page, loadScript };
  }
  const modelOf = (page) =>
    expect.poll(() => page.evaluate(() => window.model), { timeout: 20_000 });

  test("hydrate keeps text, choices, the caret and scrolling, and writes them to the model", async () => {
    const { page, loadScript } = await visit("hydrate");
    await page.type("#plain", "plain");
    await page.type("#seats", "3");
    await page.type("#note", "a\nb");
    await page.type("#story", "Once");
    for (const selector of ["#news", "#tag-b", "#size-2", "summary"]) await page.click(selector);
    await page.select("#color", "green");
    await page.focus("#name");
    await press(page, "End");
    await page.keyboard.type(" Lee");
    await press(page, "ArrowLeft");
    await press(page, "Shift+ArrowLeft");
    await page.evaluate(async () => {
      // Firefox brings the caret into view in the frame after a key, which would undo the scrolling.
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      document.querySelector(".list").scrollTop = 70;
      scrollTo(0, 500);
      document.getAnimations()[0].finish();
    });
    await loadScript();

    const seen = await page.evaluate(async () => {
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      const { id, selectionStart, selectionEnd, selectionDirection } = document.activeElement;
      const find = (selector) => document.querySelector(selector);
      return {
        focus: [id, selectionStart, selectionEnd, selectionDirection],
        scrolled: [find(".list").scrollTop, scrollY].map(Math.round),
        shown: [find("#plain").value, find("#untouched").value, find("details").open],
        firstFrame: window.firstFrame,
      };
    });
    expect(seen).toEqual({
      focus: ["name", 5, 6, "backward"],
      scrolled: [70, 500],
      shown: ["plain", "newer", true],
      firstFrame: { words: "Hello, Ann Lee and welcome", opacity: "1" },
    });
    await page.keyboard.type("i");
    await modelOf(page).toEqual({
      ...{ name: "Ann Lie", untouched: "newer", heard: "plain", seats: 3, note: "a\nb" },
      ...{ news: false, tags: ["a", "b"], size: 2, color: "green", story: "Once", isOpen: true },
    });
  });

  test("mountAll keeps the caret in editable text, and a later mount starts afresh", async () => {
    const { page, loadScript } = await visit("mountAll");
    await page.type("#note", "Note");
    await page.type("#story", "Oce");
    await press(page, "ArrowLeft");
    await press(page, "ArrowLeft");
    await loadScript();
    await page.keyboard.type("n");
    await modelOf(page).toEqual({ ...MODEL, untouched: "newer", note: "Note", story: "Once" });
    await page.evaluate(() => void window.mountAfresh());
    await modelOf(page).toEqual(MODEL);
  });

  test("a chosen file stays chosen, and selected text selected", async () => {
    const { page, loadScript } = await visit("hydrate");
    await (await page.$("#file")).uploadFile(import.meta.filename);
    await page.$eval("#words", ({ firstChild: text }) => {
      getSelection().setBaseAndExtent(text, 8, text, 14);
    });
    await loadScript();
    expect(await page.evaluate(() => `${getSelection()}`)).toBe("nn and");
    await modelOf(page).toMatchObject({ heard: "hydrate.test.js" });
  });

  test("the manual's routed page keeps typed text, and follows links and the back button", async () => {
    const manual = fs.readFileSync(new URL("../../docs/server.md", import.meta.url), "utf8");
    const routed = await bundle({
      "main.js": /### With routes[^]*?```js\n([^]*?)```/.exec(manual)[1],
      "List.pug": `script(setup).
  let note = ""
textarea#note(data-bind="note")
Link(href="/books/7")= note`,
      "Book.pug": "h1 Book #{id}",
    });
    const page = await newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.type("#note", "Dune");
    await page.addScriptTag({ content: routed });
    const shown = () =>
      expect.poll(() => page.$eval("main", (main) => main.textContent), { timeout: 20_000 });
    await shown().toBe("Dune");
    await page.click("a");
    await shown().toBe("Book 7");
    await page.evaluate(() => history.back());
    await shown().toBe("");
  });

  test("text does not move to another field when the view differs from the HTML", async () => {
    const { page, loadScript } = await visit("other");
    await page.type("#name", "secret");
    await page.type("#note", "secret");
    await loadScript();
    expect(await page.$$eval("input", (all) => all.map(({ value }) => value))).toEqual(["", ""]);
  });
});

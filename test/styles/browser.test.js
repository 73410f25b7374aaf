import { expect, test } from "vitest";
import { bundle, describeInBrowser } from "../support/browser.js";

const [RED, GREEN, BLUE, BLACK] = ["255, 0, 0", "0, 128, 0", "0, 0, 255", "0, 0, 0"].map(
  (values) => `rgb(${values})`,
);

const FILES = {
  "Parent.pug": `script(setup).
  import Child from "./Child.pug"
  const oncreate = () => (window.firstWidth = $vnode.dom.querySelector("#child").offsetWidth)
.box
  p#own
  Link#link(href="/")
  svg: circle#circle
  Child
    template(slot="top"): p#slot
    p#given
  Child
style(scoped).
  p, a, circle { color: red; animation: move 1000s }
  .box { container-type: inline-size; &:has(> p)::before { content: "a" } }
  @layer low { @container (width > 1px) { #own { top: 1px } } }
  :deep(u) { color: green }
  @keyframes move { from, to { order: 1 } }`,
  "Child.pug": `div#child
  = top
  yield
  p#inner
  u#deep
style(scoped).
  div { width: 50px; background: blue }
  p { background: blue; animation: move 1000s }
  .box p { color: blue }
  u { color: blue }
  @keyframes move { from, to { order: 2 } }`,
  "Late.pug": "if show\n  b#late\nstyle(scoped).\n  b { color: green }",
  "main.js": `import m from "mithril"; import Parent from "./Parent.pug"; import Late from "./Late.pug";
    window.violations = 0;
    addEventListener("securitypolicyviolation", () => violations++);
    window.draw = (root, show) => m.render(root, [m(Parent), m(Late, { show })]);
    window.stylesIn = (root, ids, name) =>
      ids.split(" ").map((id) => getComputedStyle(root.querySelector("#" + id))[name]);`,
};

describeInBrowser("injected styles, under a strict Content Security Policy", (newPage) => {
  async function open() {
    const [page, script] = [await newPage(), await bundle(FILES)];
    const headers = { "content-security-policy": "default-src 'none'; script-src 'self'" };
    await page.route("**/*", (route) =>
      route.request().url().endsWith(".js")
        ? route.fulfill({ contentType: "text/javascript", body: script })
        : route.fulfill({
            contentType: "text/html",
            headers,
            body: '<!doctype html><main></main><script src="main.js"></script>',
          }),
    );
    await page.goto("http://localhost/");
    return page;
  }

  test("parent and child do not leak into each other", async () => {
    const page = await open();
    expect(await page.evaluate("document.adoptedStyleSheets.length")).toBe(0);
    await page.evaluate(
      'for (const show of [false, true]) draw(document.querySelector("main"), show)',
    );
    const read = (ids, name) => page.evaluate(`stylesIn(document, "${ids}", "${name}")`);
    expect(await read("own link circle slot given", "color")).toEqual(Array(5).fill(RED));
    expect(await read("inner deep late", "color")).toEqual([BLACK, GREEN, GREEN]);
    const none = "rgba(0, 0, 0, 0)";
    expect(await read("own slot given inner", "backgroundColor")).toEqual([none, none, none, BLUE]);
    expect(await read("own inner", "order")).toEqual(["1", "2"]);
    expect(await read("own", "top")).toEqual(["1px"]);
    const facts = `[getComputedStyle(document.querySelector(".box"), "::before").content,
      document.adoptedStyleSheets.length, firstWidth, violations]`;
    expect(await page.evaluate(facts)).toEqual(['"a"', 3, 50, 0]);

    // The policy is in force: it blocks a style element.
    await page.evaluate(
      'document.head.appendChild(document.createElement("style")).append("p {}")',
    );
    await expect.poll(() => page.evaluate("violations")).toBeGreaterThan(0);
  });

  test("each shadow root gets the sheets, even off the page and after an empty draw, and the page does not", async () => {
    const page = await open();
    const seen = await page.evaluate(`[1, 2].map(() => {
      const root = document.createElement("div").attachShadow({ mode: "closed" });
      for (const show of [false, true, true]) draw(root, show);
      document.body.append(root.host);
      return [stylesIn(root, "own inner late", "color"), root.adoptedStyleSheets.length];
    })`);
    expect(seen).toEqual(Array(2).fill([[RED, BLACK, GREEN], 3]));
    expect(await page.evaluate("document.adoptedStyleSheets.length")).toBe(0);
  });
});

import tailwindcss from "@tailwindcss/vite";
import { expect, test } from "vitest";
import pugm from "../../dist/vite-plugin/index.js";
import { describeInBrowser } from "../support/browser.js";
import { eventually, project, serve, VERSIONS } from "./support.js";

const [RED, GREEN, BLUE, BLACK] = ["255, 0, 0", "0, 128, 0", "0, 0, 255", "0, 0, 0"].map(
  (values) => `rgb(${values})`,
);

const SASS = {
  // The style comes first, so that a longer one moves the lines of the markup.
  "App.pug": `style(scoped lang="scss").
  @use "theme";
  $name: "own";
  .#{$name} { color: theme.$ink; &-more { color: red } }
  @include theme.paragraphs;
script(setup).
  import Child from "./Child.pug"
  let count = 0
  const onupdate = () => void (window.updates = (window.updates ?? 0) + 1)
button.own(onclick=() => count++ onblur=noSuchHandler)= count
p.own-more
include parts/_part
Child`,
  "_theme.scss": "$ink: red;\n@mixin paragraphs { p { order: 1 } }",
  "parts/_part.pug": "b\nstyle(scoped).\n  b { color: green; background: url(./dot.svg) }",
  "parts/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" id="dot"/>',
  "Child.pug": "p#child.own\ni\nstyle(scoped)\n  include child.css",
  "child.css": "i { color: blue }",
};

const TAILWIND = {
  "main.js": `import "./main.css"; import m from "mithril"; import App from "./App.pug";
    m.mount(document.querySelector("#app"), App);`,
  "main.css": '@import "./base.css";',
  "base.css": '@import "tailwindcss";',
  "App.pug": `script(setup).
  import Old from "./Old.jade"
  let count = 0
button.order-1#a(onclick=() => count++)= count
p.order-2!= ""
p.order-3&attributes({})
p(class={isolate:true})
p(data-class-enable="{invisible:true}")
include _part
Old
style(scoped).
  @reference "tailwindcss";
  button { @apply z-7 }`,
  "_part.pug": "p.order-4#b",
  "Old.jade": "p.order-5.italic#c",
};
const withTailwind = () => ({
  plugins: [tailwindcss(), pugm()],
  packages: { tailwindcss: "tailwindcss" },
});

async function built(files, settings, version = "vite") {
  const { build } = await import(version);
  const { config, logs } = project(files, settings);
  const { output } = await build({ ...config, build: { write: false, cssMinify: false } });
  const textOf = (extension) =>
    output
      .filter(({ fileName }) => fileName.endsWith(extension))
      .map((one) => one.code ?? one.source)
      .join("");
  return { css: textOf(".css"), js: textOf(".js"), logs };
}

test.each(VERSIONS)("%s extracts the sheets, scoped after Sass and PostCSS", async (version) => {
  const double = {
    postcssPlugin: "double",
    Declaration: { order: (one) => void (one.value = "2") },
  };
  const { css, js, logs } = await built(SASS, { css: { postcss: { plugins: [double] } } }, version);
  expect(logs).toEqual([]);
  const [, scope] = /\.own-more\.(p-\w{8}) /.exec(css);
  expect(css).toMatch(new RegExp(`p\\.${scope} \\{\\s+order: 2`));
  expect(css).toMatch(new RegExp(`b\\.${scope} \\{.*data:image/svg.*dot`));
  expect(js).toContain(`p.own-more.${scope}`);
  expect(js).not.toContain("adoptedStyleSheets");
});

test("a fault in Sass is reported at its line in the template", async () => {
  const files = { "App.pug": 'p\n\nstyle(scoped lang="scss").\n  p { color: $missing }' };
  await expect(built(files)).rejects.toThrow(/Undefined variable[^]*App\.pug 4:14/);
});

test("a build has the Tailwind classes that its scanner misses", async () => {
  const { css, logs } = await built(TAILWIND, withTailwind());
  expect(logs).toEqual([]);
  const names = [1, 2, 3, 4, 5].map((n) => `order-${n}`).concat("isolate", "invisible", "italic");
  expect(names.filter((name) => !css.includes(`.${name}`))).toEqual([]);
});

describeInBrowser("styles in the dev server", (newPage) => {
  async function start(files, settings) {
    const [app, page] = [await serve(files, settings), await newPage()];
    const loads = await app.open(page);
    const style = (selector, name = "color") =>
      eventually(() =>
        page
          .locator(selector)
          .first()
          .evaluate((dom, name) => getComputedStyle(dom)[name], name),
      );
    await page.click("button");
    await eventually(() => page.textContent("button")).toBe("1");
    return { ...app, page, loads, style };
  }

  test.each(VERSIONS)("%s swaps an edited sheet, and redraws nothing", async (version) => {
    const { page, edit, loads, style } = await start(SASS, { version });
    for (const [selector, color] of Object.entries({
      button: RED,
      b: GREEN,
      i: BLUE,
      "#child": BLACK,
    })) {
      await style(selector).toBe(color);
    }
    await style("#child", "order").toBe("0");
    const updates = await page.evaluate("updates");

    await edit("App.pug", "&-more { color: red }", "\n    &-more { color: blue }");
    await style(".own-more").toBe(BLUE);
    await edit("_theme.scss", "red", "green");
    await style("button").toBe(GREEN);
    await edit("parts/_part.pug", "green", "red");
    await style("b").toBe(RED);
    await edit("child.css", "blue", "red");
    await style("i").toBe(RED);
    expect(await page.evaluate("updates")).toBe(updates);

    await edit(
      "parts/_part.pug",
      "b\nstyle(scoped).\n  b { color: red",
      "u\nstyle(scoped).\n  u { color: blue",
    );
    await style("u").toBe(BLUE);
    await edit("Child.pug", "style(scoped)\n  include child.css", "");
    await style("i").toBe(BLACK);
    expect([await page.textContent("button"), loads()]).toEqual(["1", 1]);
  });

  test("a fault in a style shows at its line, and its mending keeps the state", async () => {
    const { page, edit, loads, style } = await start(SASS);
    await edit("parts/_part.pug", "color: green", "color green");
    await eventually(() => page.locator("vite-error-overlay .file").innerText()).toContain(
      "_part.pug:3",
    );
    await edit("parts/_part.pug", "color green", "color: blue");
    await style("b").toBe(BLUE);
    expect([await page.textContent("button"), loads()]).toEqual(["1", 1]);
  });

  test("with inject, Sass reaches a shadow root, and so does an edit", async () => {
    const main = `import m from "mithril"; import App from "./App.pug";
      m.mount(document.querySelector("#app").attachShadow({ mode: "open" }), App);`;
    const { page, edit, loads, style } = await start(
      { ...SASS, "main.js": main },
      { options: { css: "inject" } },
    );
    await style("button").toBe(RED);
    await style("#child").toBe(BLACK);
    await edit("App.pug", "theme.$ink", "blue");
    await style("button").toBe(BLUE);
    expect([await page.textContent("button"), loads()]).toEqual(["1", 1]);
  });

  test("Tailwind has every class, also after an edit", async () => {
    const { page, edit, loads, style } = await start(TAILWIND, withTailwind());
    await style("#a", "order").toBe("1");
    await style("#a", "zIndex").toBe("7");
    await style("#c", "order").toBe("5");
    await edit("App.pug", "order-1#a", "order-11#a");
    await style("#a", "order").toBe("11");
    await edit("_part.pug", "order-4#b", "order-14#b");
    await style("#b", "order").toBe("14");
    expect([await page.textContent("button"), loads()]).toEqual(["1", 1]);
  });
});

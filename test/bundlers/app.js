// One small app that every bundler must build alike.
import { expect } from "vitest";
import { build } from "./drivers.js";
import { serve, svg } from "./site.js";

const MAIN = `import m from "mithril";
import App from "./App.pug";
m.mount(document.querySelector("#app"), App);`;

export const APP = {
  "src/main.js": MAIN,
  "src/App.pug": `script(setup).
  import Child from "./Child.pug"
h1 Version #{__VERSION__}
img#logo(src="./images/logo.svg")
img#aliased(src="@/images/my%20logo.svg")
img#set(srcset="./images/logo.svg 2x, ./images/large.svg 4x")
img#required(src=require("./images/logo.svg"))
svg: use(href="./images/icons.svg#dot")
link(rel="stylesheet" href="./images/extra.css")
include @/parts/_footer
Child

style(scoped).
  h1 { color: rgb(1, 2, 3); background: url(./images/logo.svg) }
`,
  "src/Child.pug": `h1#child Child
style(scoped lang="scss").
  @use "./theme";
  @mixin wide { letter-spacing: theme.$gap }
  h1 { @include wide }
`,
  "src/_theme.scss": "$gap: 4px;",
  "src/parts/_footer.pug": `footer: img#included(src="badge.svg")
style(scoped).
  footer { background: url("badge.svg") }
`,
  "src/parts/badge.svg": svg(7, 5),
  "src/images/logo.svg": svg(40, 20),
  "src/images/large.svg": svg(80, 40),
  "src/images/my logo.svg": svg(12, 6),
  "src/images/icons.svg": svg(1, 1, '<rect id="dot" width="9" height="9"/>'),
  "src/images/extra.css": "footer { margin-top: 13px }",
};

/** Builds the app at `root`, opens it, and checks what the browser makes of it. */
export async function checkApp(name, root, page, settings) {
  expect(await build(name, root, settings)).toEqual({ errors: [], warnings: [] });
  await page.goto(await serve(root, { isModule: name === "vite" }));
  const read = () =>
    page.evaluate(async () => {
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      const backgroundOf = async (selector) => {
        const image = new Image();
        image.src = JSON.parse(style(selector).backgroundImage.slice(4, -1));
        await image.decode();
        return image.width;
      };
      const sizes = [...document.images].map(({ id, width, height }) => [id, `${width}x${height}`]);
      return {
        ...Object.fromEntries(sizes),
        title: document.querySelector("h1").textContent,
        icon: document.querySelector("use").getBBox().width,
        parent: [style("h1").color, style("h1").letterSpacing, await backgroundOf("h1")],
        child: [style("#child").color, style("#child").letterSpacing],
        footer: await backgroundOf("footer"),
        linked: style("footer").marginTop,
      };
    });
  await expect.poll(read, { timeout: 15_000 }).toEqual({
    ...{ logo: "40x20", aliased: "12x6", set: "20x10", required: "40x20", included: "7x5" },
    ...{ title: "Version 1.2", icon: 9, linked: "13px", footer: 7 },
    parent: ["rgb(1, 2, 3)", "normal", 40],
    child: ["rgb(0, 0, 0)", "4px"],
  });
}

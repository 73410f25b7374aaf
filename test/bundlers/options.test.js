// What the options `assets`, `globals` and `mithril` make of a template.
// @vitest-environment jsdom
import path from "node:path";
import m from "mithril";
import { describe, expect, onTestFinished, test } from "vitest";
import { compile } from "../../src/host/compile.ts";
import { compileOptions } from "../../src/host/config/merge.ts";
import { folderWith } from "../support/folder.js";
import { errorOf, load } from "../support/load.js";

function html(component, attrs) {
  const root = document.createElement("div");
  m.render(root, m(component, attrs));
  return root.innerHTML;
}

describe("assets", () => {
  const FILES = {
    "a.png": "",
    "b,c.png": "",
    "my a.png": "",
    "s.svg": "",
    "p.html": "",
    "dir/a.png": "",
  };

  /** Each file's URL is its path from the template, in brackets. */
  function linked(source, attrs) {
    const folder = folderWith({ ...FILES, "dir/_part.pug": 'img(src="./a.png")' });
    const modules = {};
    const importAsset = ({ file, query }) => {
      const name = path.relative(folder, file) + query;
      modules[name] = `[${name}]`;
      return name;
    };
    const options = { filename: path.join(folder, "View.pug"), assets: true, module: "cjs" };
    const result = compile(source, options, { importAsset });
    const warnings = result.warnings.map(({ code }) => code);
    return [html(load(source, { modules, compiler: () => result }), attrs), ...warnings].join(" ");
  }

  test.for([
    ['img(src="./a.png")', '<img src="[a.png]">'],
    ['img(SRC="dir/../a.png?inline")', '<img src="[a.png?inline]">'],
    ['<img src="my%20a.png">', '<img src="[my a.png]">'],
    ["include dir/_part", '<img src="[dir/a.png]">'],
    ["mixin x\n  video(poster=`a.png`)\n+x", '<video poster="[a.png]"></video>'],
    ['iframe(src="p.html?x=1#y")', '<iframe src="[p.html]?x=1#y"></iframe>'],
    ['svg: use(href="s.svg#x")', '<svg><use href="[s.svg]#x"></use></svg>'],
    [
      'img(srcset=" a.png, b,c.png 2x,data:a,b 3x, none.png 4x,")',
      '<img srcset=" [a.png], [b,c.png] 2x,data:a,b 3x, none.png 4x,">',
    ],
    ['p(title=require("./a.png").default)= require("./a.png")', '<p title="[a.png]">[a.png]</p>'],
    ['- const require = (x) => x\np= require("./a.png")', "<p>./a.png</p>"],
    ['a(href="./a.png")', '<a href="./a.png"></a>'],
    ['img(src="./" + "a.png")', '<img src="./a.png">'],
    ['img(src="/a.png")', '<img src="/a.png">'],
    ['img(src="//a.png")', '<img src="//a.png">'],
    ['img(src="100%.png")', '<img src="100%.png">'],
    ['iframe(src="dir")\nlink(href="../")', '<iframe src="dir"></iframe><link href="../">'],
    ['img(src="../none.png")', '<img src="../none.png"> asset-not-found'],
  ])("%s", ([source, expected]) => {
    expect(linked(source)).toBe(expected);
  });

  test("a missing file is a dependency, so that a watcher sees it come", () => {
    const filename = path.join(folderWith(), "View.pug");
    const { dependencies } = compile('img(src="./a.png")', { filename, assets: true });
    expect(dependencies).toEqual([path.join(filename, "../a.png")]);
  });

  test("without a bundler, the URL comes from the module's own", () => {
    const filename = path.join(folderWith({ "a#1.png": "" }), "View.pug");
    const source = 'img(src="./a%231.png")\nimg(src="a%231.png")';
    const { code } = compile(source, { filename, assets: true });
    expect(code.match(/new URL.*/g)).toEqual(['new URL("./a%231.png", import.meta.url).href;']);
    expect(compile(source, { filename }).code).not.toContain("import.meta");
    expect(errorOf(source, { filename, assets: true, module: "cjs" }).code).toBe(
      "assets-in-commonjs",
    );
  });

  test("require() of a script is not an asset", () => {
    const { warnings } = compile('p= require("./util.js").x', { assets: true });
    expect(warnings.map(({ code }) => code)).toEqual(["foreign-name"]);
  });
});

describe("globals", () => {
  function withGlobals(values, source, globals, attrs) {
    Object.assign(globalThis, values);
    onTestFinished(() => Object.keys(values).forEach((name) => delete globalThis[name]));
    return html(load(source, { globals }), attrs);
  }

  test("a listed name wins over the data, and a variable wins over it", () => {
    const source = "p= shop\neach shop in ['loop']\n  p= shop\nBadge";
    const values = { shop: "global", Badge: { view: () => "badge" } };
    expect(withGlobals(values, source, ["shop", "Badge"], { shop: "data" })).toBe(
      "<p>global</p><p>loop</p>badge",
    );
  });

  test("a path leaves the name's other members to the data", () => {
    const source = "p= shop.env.MODE\np= shop.title";
    const values = { shop: { env: { MODE: "test" }, title: "global" } };
    expect(withGlobals(values, source, ["shop.env.MODE"], { shop: { title: "data" } })).toBe(
      "<p>test</p><p>data</p>",
    );
  });

  test("process.env draws no warning once it is listed", () => {
    expect(compile("p= process.env.X", { globals: ["process"] }).warnings).toEqual([]);
  });

  test("a plugin's add to the config's", () => {
    expect(compileOptions({ globals: ["a"] }, { globals: ["b"] }).globals).toEqual(["a", "b"]);
  });

  test.for([{ globals: "a" }, { globals: ["a b"] }, { mithril: "" }, { assets: "yes" }])(
    "%j is refused",
    (options) => expect(errorOf("p", options).code).toBe("invalid-option"),
  );
});

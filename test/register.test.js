import { describe, expect, test } from "vitest";
import { BROKEN, htmlOf, node } from "./cli/command.js";
import { appWith, folderWith, project } from "./support/folder.js";

describe.for([
  ["esm", "--import", "await import", "app.mjs"],
  ["cjs", "--import", "require", "app.cjs"],
  ["cjs", "--require", "require", "app.cjs"],
])("%s under %s", ([format, flag, load, app]) => {
  const flags = [flag, "pugm/register"];

  test("templates load, import each other, and follow the config", async () => {
    const folder = appWith({
      "pugm.config.js":
        'export default { lang: "ts", dts: false, filters: { up: (s) => s.toUpperCase() } };',
      "mes vues/Page.pug": `script(setup).
  import Old from "./Old.jade"
  import Loud from "./Été.PUG"
  const id: number = 7
main
  Old(id=id)
  Loud`,
      "mes vues/Old.jade": 'a(href="/#{id}")',
      "mes vues/Été.PUG": "p\n  :up loud",
    });
    const html = await htmlOf(folder, "mes vues/Page.pug", { format, flags });
    expect(html).toBe('<main><a href="/7"></a><p>LOUD</p></main>');
  });

  test("with `assets`, URLs stay as written and `require()` gives its argument", async () => {
    const folder = appWith({
      "pugm.config.js": "export default { assets: true };",
      "A.pug": 'img(src="./a.png")\nimg(src=require("./a.png"))\nimg(src=require("@/b.png"))',
      "a.png": "",
    });
    expect(await htmlOf(folder, "A.pug", { format, flags })).toBe(
      '<img src="./a.png"><img src="./a.png"><img src="@/b.png">',
    );
  });

  test("a stack trace points into the template and its includes", async () => {
    const folder = appWith({
      "A.pug": "div\n  include _b",
      "_b.pug": "p fine\np= user.name",
      [app]: `(${load}("./A.pug")).default.view({ attrs: {}, state: {}, children: [] });`,
    });
    const { status, stderr } = await node(folder, [...flags, app]);
    expect(stderr).toMatch(/TypeError.*\n\s+at .*_b\.pug:2:\d+/);
    expect(status).toBe(1);
  });

  test("a template has its server function, which maps to the template too", async () => {
    const folder = appWith({
      "A.pug": "div\n  p fine\n  p= user.name",
      [app]: `(${load}("pugm/server")).renderToString((${load}("./A.pug")).default);`,
    });
    const { stderr } = await node(folder, [...flags, app]);
    expect(stderr).toMatch(/TypeError.*\n\s+at .*html .*A\.pug:3:\d+/);
  });

  test("a faulty template throws a located error", async () => {
    const folder = appWith({
      "A.pug": BROKEN,
      [app]: `try { ${load}("./A.pug") } catch (e) { console.log(e.name, e.line); throw e }`,
    });
    const { status, stdout, stderr } = await node(folder, [...flags, app]);
    expect([status, stdout]).toEqual([1, "PugmError 2\n"]);
    expect(stderr).toMatch(/A\.pug:2:\d+: error: [^]*> 2 \| p= \(oops/);
  });

  test("outside any project, a template uses pugm's own Mithril and helpers", async () => {
    const folder = folderWith({
      "A.pug": "p= name",
      [app]: `console.log((${load}("./A.pug")).default.view({ attrs: {}, state: {} }).tag);`,
    });
    const result = await node(folder, [flag, `${project}/dist/src/tools/register/index.js`, app]);
    expect(result).toMatchObject({ status: 0, stdout: "p\n", stderr: "" });
  });
});

test("a faulty config stops Node with its place", async () => {
  const folder = appWith({ "pugm.config.js": "export default { optimise: false };" });
  const { status, stderr } = await node(folder, ["--import", "pugm/register", "-e", "0"]);
  expect(stderr).toMatch(/^pugm.config.js:1:18: error: .*Did you mean `optimize`/);
  expect(status).toBe(2);
});

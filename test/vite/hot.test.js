import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { eventually, serve } from "./support.js";

const HOOKS = ["oninit", "oncreate", "onbeforeupdate", "onupdate", "onbeforeremove", "onremove"];

const LOGGED = `script(setup).
  let count = 0
  const log = (name, vnode) => void (window.log ??= []).push([name, $root.id, !!vnode.dom].join())
  ${HOOKS.map((hook) => `function ${hook}(vnode) { log("${hook}", vnode) }`).join("\n  ")}
button(id=id onclick=() => count++) old #{count}
`;

const PARENT = `script(setup).
  import Child from "./Child.pug"
  let isShown = true
input
if isShown
  Child(id="a" oncreate=() => window.log.push("placed"))
Child(id="b")
a(onclick=() => isShown = false) Hide
`;

const takeLog = (page) => page.evaluate(() => window.log.splice(0));
const shows = (page, selector, text) => eventually(() => page.innerText(selector)).toBe(text);

describeInBrowser("hot updates", (newPage) => {
  async function start(files, { hash, ...settings } = {}) {
    const app = await serve(files, settings);
    const page = await newPage();
    return { ...app, page, loads: await app.open(page, hash) };
  }

  test("hooks fire as they do without them", async () => {
    const logs = [];
    for (const hmr of [true, false]) {
      const { url, server } = await serve({ "App.pug": PARENT, "Child.pug": LOGGED }, { hmr });
      const { code } = await server.transformRequest("/Child.pug");
      expect(code.includes("defineHot")).toBe(hmr);
      const page = await newPage();
      await page.goto(url);
      await page.click("#b");
      await shows(page, "#b", "old 1");
      await page.click("a");
      await page.waitForSelector("#a", { state: "detached" });
      logs.push(await takeLog(page));
    }
    expect(logs[0]).toEqual(logs[1]);
    expect(logs[0]).toContain("onremove,a,true");
  });

  test("an edit to a slot with data, or to a template with $rest, keeps state", async () => {
    const { page, edit } = await start({
      "App.pug": `script(setup).
  import List from "./List.pug"
  const rows = [{ name: "" }]
List(rows=rows title="all" note="kept")
  template(slot="row" let="row")
    input(data-bind="row.name")
    b old #{row.name}
`,
      "List.pug": `script(setup).
  let clicks = 0
ul(onclick=() => clicks++)&attributes($rest)
  each item in rows
    li= row(item)
i #{clicks} clicks
`,
    });
    await page.click("input");
    await page.keyboard.type("Ada");
    await edit("App.pug", "b old", "b new");
    await shows(page, "b", "new Ada");
    await edit("List.pug", "clicks\n", "clicks, #{note}\n");
    await shows(page, "i", "1 clicks, kept");
    await page.keyboard.type("!");
    await shows(page, "b", "new Ada!");
    expect([await page.getAttribute("ul", "title"), await page.getAttribute("ul", "note")]).toEqual(
      ["all", null],
    );
  });

  test("validated keeps its edits, errors and running submit", async () => {
    const App = `script(setup).
  import { validated } from "pugm/runtime"
  const draft = { a: "", b: "" }
  const form = validated(() => draft, { a: { maxlength: 1, message: "Long" } })
  const save = async () => form.setErrors(await new Promise((done) => (window.answer = done)))
form(onsubmit=form.submit(save))
  input#a(data-bind="draft.a")
  input#b(data-bind="draft.b")
  button Save
p old #{form.pending} #{Object.values(form.errors)}
`;
    const { page, edit, loads } = await start({ "App.pug": App });
    await page.fill("#a", "xx");
    await edit("App.pug", "p old", "p new");
    await shows(page, "p", "new false Long");
    await page.fill("#a", "x");
    await page.click("button");
    await edit("App.pug", "p new", "p last");
    await shows(page, "p", "last true");
    await page.evaluate(() => window.answer({ b: "Taken" }));
    await shows(page, "p", "last false Taken");
    await page.waitForSelector("#b[aria-invalid]:focus");
    expect(loads()).toBe(1);
  });

  test("an edit to script(setup) remakes that component's instances alone", async () => {
    const { page, edit, loads } = await start({ "App.pug": PARENT, "Child.pug": LOGGED });
    await page.fill("input", "typed");
    await page.click("#a");
    await edit("Child.pug", " old ", " new ");
    await shows(page, "#a", "new 1");
    await shows(page, "#b", "new 0");
    await takeLog(page);

    for (const count of [10, 20]) {
      await edit("Child.pug", `count = ${count - 10}`, `count = ${count}`);
      await shows(page, "#a", `new ${count}`);
      expect((await takeLog(page)).filter((line) => !line.includes(",b,"))).toEqual([
        ...["onbeforeremove,a,true", "onremove,a,true"],
        ...["oninit,a,false", "oncreate,a,true", "placed"],
      ]);
    }
    expect(await page.inputValue("input")).toBe("typed");
    expect(loads()).toBe(1);
  });

  test("m.mount, m.route and mount() all follow, and keep their data", async () => {
    const main = `import m from "mithril"; import { mount } from "pugm/runtime";
      import App from "./App.pug";
      const place = () => document.body.appendChild(document.createElement("div"));
      m.mount(place(), App);
      m.route(place(), "/", { "/": App });
      mount(place(), App, { model: {} });`;
    const App = 'input(data-bind="name")\np one #{name}';
    const { page, edit, loads } = await start({ "main.js": main, "App.pug": App });
    const texts = () => page.locator("p").allInnerTexts();
    for (const index of [0, 1, 2]) await page.locator("input").nth(index).fill(`n${index}`);
    await edit("App.pug", "p one", "hr\np two");
    await eventually(texts).toEqual(["two n0", "two n1", "two n2"]);
    await edit("App.pug", "hr\np two", 'script(setup).\n  const word = "three"\np #{word}');
    // A new instance loses only the data that it kept itself. A route has attrs of its own.
    await eventually(texts).toEqual(["three", "three n1", "three n2"]);
    expect(loads()).toBe(1);
  });

  test("the field in use keeps its element wherever lines come and go", async () => {
    const Card = "section\n  h2 Card\n  yield";
    const head = 'script(setup).\n  import Card from "./Card.pug"\n  let a = "", b = ""\n';
    const card = (...lines) => `${head}Card\n${lines.map((line) => `  ${line}\n`).join("")}`;
    const [a, b] = ['input(data-bind="a")', 'input(data-bind="b")'];
    const { page, save, loads } = await start({ "Card.pug": Card, "App.pug": card(a) });
    await page.fill("input", "mine");
    await page.evaluate(() => (window.field = document.activeElement));
    const steps = [
      [card(b, a), "h2 input input*"],
      [card("p", b, "p", a, "p"), "h2 p input p input* p"],
      [card(a, b), "h2 input* input"],
      [card("if true", `  ${a}`), "h2 input*"],
      [card("if true", "  p", `  ${a}`) + "footer", "h2 p input* footer"],
      [card(a), "h2 input*"],
    ];
    const outline = () =>
      page.$$eval("#app :not(section)", (all) =>
        all
          .map((one) => one.localName + (one.matches(":focus") && one === window.field ? "*" : ""))
          .join(" "),
      );
    for (const [index, [source, wanted]] of steps.entries()) {
      await save("App.pug", source);
      await eventually(outline).toBe(wanted);
      // An ordinary draw must find the tree in order too.
      await page.keyboard.type(`${index}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await outline()).toBe(wanted);
    }
    expect(await page.inputValue("input")).toBe("mine012345");
    expect(loads()).toBe(1);
  });

  test("an open dialog, a lazy field's draft and an element reference outlive an edit", async () => {
    const { page, edit, loads } = await start({
      "Name.pug": 'input#name(data-bind="text")\n',
      "App.pug": `script(setup).
  import Name from "./Name.pug"
  let isOpen = true, note = "", name = "", field = null
dialog(data-bind="isOpen")
  Name(data-bind:text.trim="name")
  input#note(data-bind.lazy="note" data-bind:this="field")
  p old #{name}, #{note}, #{field?.id}
`,
    });
    await page.fill("#name", "Ann ");
    await page.locator("#note").pressSequentially("dra");
    await edit("App.pug", "old", "new");
    await shows(page, "dialog:modal p", "new Ann, , note");
    await page.keyboard.type("ft\n");
    await shows(page, "dialog:modal p", "new Ann, draft, note");
    expect(loads()).toBe(1);
  });

  test("an edit shows through an onbeforeupdate that says no", async () => {
    const App = `script(setup).
  import Child from "./Child.pug"
  const onbeforeupdate = () => false
Child`;
    const Child = 'script(setup).\n  const word = "a"\np(onbeforeupdate=() => false) one #{word}';
    const { page, edit } = await start({ "App.pug": App, "Child.pug": Child });
    await edit("Child.pug", "one", "two");
    await shows(page, "p", "two a");
    await edit("Child.pug", '"a"', '"b"');
    await shows(page, "p", "two b");
  });

  test("a changed import remakes the instances that script(setup) gave it to", async () => {
    const { page, edit, loads } = await start({
      "App.pug": `script(setup).
  import { start } from "./start.js"
  import { unit } from "./unit.js"
  let count = start
button(onclick=() => count++) #{count} #{unit}`,
      "start.js": "export const start = 1;",
      "unit.js": 'export const unit = "kg";',
    });
    await page.click("button");
    await edit("unit.js", "kg", "lb");
    await shows(page, "button", "2 lb");
    await edit("start.js", "1", "7");
    await shows(page, "button", "7 lb");
    expect(loads()).toBe(1);
  });

  test("named exports stay the same objects until they change, and then reach importers", async () => {
    const { page, edit, loads } = await start({
      "App.pug": `script(setup).
  import Child, { store, word } from "./Child.pug"
h1 #{word} #{store.count}
Child`,
      "Child.pug": `script(setup).
  export { word } from "./word.js"
  export const store = { count: 0 }
  const add = () => store.count += 1
button(onclick=add) old #{store.count}`,
      "word.js": 'export const word = "one";',
    });
    await page.click("button");
    await edit("Child.pug", "old", "new");
    await shows(page, "button", "new 1");
    await edit("Child.pug", "+= 1", "+= 10");
    await edit("App.pug", "h1 ", "h1 again ");
    await shows(page, "h1", "again one 1");
    await eventually(() => page.innerText("button")).toBe("new 1");
    await page.click("button");
    await shows(page, "h1", "again one 11");
    await edit("Child.pug", "count: 0", "count: 50");
    await shows(page, "h1", "again one 50");
    await edit("word.js", "one", "two");
    await shows(page, "h1", "again two 50");
    expect(loads()).toBe(1);
  });

  test("markup that throws is reported, and its mending finds the state", async () => {
    const App = "script(setup).\n  let count = 0\nbutton(onclick=() => count++) old #{count}";
    const { page, edit, loads } = await start({ "App.pug": App });
    await page.click("button");
    const reported = page.waitForEvent("console", (line) => line.type() === "error");
    await edit("App.pug", "old", "#{no.such}");
    expect((await reported).text()).toContain("such");
    await edit("App.pug", "#{no.such}", "new");
    await shows(page, "button", "new 1");
    expect(loads()).toBe(1);
  });

  test("after script(setup) has thrown, its mending reloads the page", async () => {
    const { page, edit, loads } = await start({ "App.pug": "script(setup).\n  let n = 1\np= n" });
    const reported = page.waitForEvent("console", (line) => line.type() === "error");
    await edit("App.pug", "1", "no.such");
    await reported;
    await edit("App.pug", "no.such", "2");
    await page.waitForSelector("p:text-is('2')");
    expect(loads()).toBe(2);
  });

  test("an edit to an include that is no longer used reloads nothing", async () => {
    const { page, edit, loads } = await start({ "App.pug": "include _a\nh1 one", "_a.pug": "p a" });
    await edit("App.pug", "include _a\n", "");
    await page.waitForSelector("p", { state: "detached" });
    await edit("_a.pug", "a", "b");
    await edit("App.pug", "one", "two");
    await shows(page, "h1", "two");
    expect(loads()).toBe(1);
  });
});

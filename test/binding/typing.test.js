import { expect, test } from "vitest";
import { bundle, describeInBrowser } from "../support/browser.js";

const STRICT = "default-src 'none'; script-src 'nonce-test'";

describeInBrowser("bindings under real keystrokes", (newPage) => {
  /** Mounts a template on `model`, which is source text, in a page that forbids `eval`. */
  async function open(template, model, { validation = "undefined", ...options } = {}) {
    const script = await bundle({
      "View.pug": template,
      "main.js": `
        import m from "mithril";
        import View from "./View.pug";
        try { eval("0"); } catch { window.evalRefused = true; }
        Object.assign(window, { m, model: ${model} });
        const $validation = ${validation};
        m.mount(document.querySelector("main"), { view: () => m(View, { $model: model, $validation }) });`,
    });
    const page = await newPage(options);
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="${STRICT}">` +
        `<main></main><script nonce="test">${script}</script>`,
    );
    const redraw = () => page.evaluate(() => window.m.redraw.sync());
    return {
      page,
      redraw,
      model: () => page.evaluate(() => window.model),
      change: (change) => page.evaluate(change).then(redraw),
      field: (selector, property) => page.$eval(selector, (dom, name) => dom[name], property),
      /** Presses each key, with a redraw after it. */
      async press(...keys) {
        for (const key of keys) await page.keyboard.press(key).then(redraw);
      },
    };
  }

  test("a form works where eval is forbidden", async () => {
    const { page, press, model } = await open(
      `input(data-bind="name")\np(data-value="name.toUpperCase()" data-style="{ color: name }")`,
      `{ name: "" }`,
    );
    expect(await page.evaluate(() => window.evalRefused)).toBe(true);
    await page.focus("input");
    await press(..."red");
    expect(await model()).toEqual({ name: "red" });
    expect(await page.$eval("p", (p) => [p.textContent, p.style.color])).toEqual(["RED", "red"]);
  });

  test.each(["input", "textarea"])("the caret stays in the middle of an %s", async (tag) => {
    const { page, press, model, field } = await open(`${tag}(data-bind="text")`, `{ text: "ad" }`);
    await page.focus(tag);
    await page.keyboard.press("Home");
    await page.keyboard.press("ArrowRight");
    await press("b", "c");
    expect(await model()).toEqual({ text: "abcd" });
    expect(await field(tag, "selectionStart")).toBe(3);
    await press("Control+z");
    expect((await model()).text).not.toBe("abcd");
  });

  test("the caret stays when a setter tidies the text", async () => {
    const { page, press, field } = await open(
      `input(data-bind="code")`,
      `{ held: "AD", code(next) {
         return arguments.length ? (this.held = next.toUpperCase().replace(/\\d/g, "")) : this.held;
       } }`,
    );
    await page.focus("input");
    await press("Home", "ArrowRight", "b", "7", "c");
    expect(await field("input", "value")).toBe("ABCD");
    expect(await field("input", "selectionStart")).toBe(3);
  });

  test.each([
    ["1.05", 1.05],
    ["-0.5", -0.5],
    ["1e3", 1000],
    ["007", 7],
    ["1.0", 1],
  ])("typing %s survives a redraw after each key", async (text, number) => {
    const { page, press, model, field } = await open(
      `input(type="number" data-bind="n")`,
      "{ n: 5 }",
    );
    await page.focus("input");
    await press("Control+a", ...text);
    expect(await field("input", "value")).toBe(text);
    expect(await model()).toEqual({ n: number });
    await press("Control+a", "Backspace");
    expect(await model()).toEqual({ n: null });
  });

  test("a half-typed date survives, and a Date stays a Date", async () => {
    const { page, press, model, field } = await open(
      `input#text(type="date" data-bind="text")\ninput#date(type="date" data-bind="date")`,
      `{ text: "", date: new Date(2020, 0, 31, 0, 0) }`,
      { locale: "en-US", timezoneId: "Europe/Berlin" },
    );
    await page.focus("#text");
    await press(..."03152024");
    expect((await model()).text).toBe("2024-03-15");
    expect(await field("#date", "value")).toBe("2020-01-31");
    await page.focus("#date");
    await press("Backspace");
    expect((await model()).date).toBe(null);
    await press(..."07041999");
    expect((await model()).date).toEqual(new Date("1999-07-04T00:00+02:00"));
  });

  test.each([
    ["input", "", "value"],
    ["textarea", "", "value"],
    ["div", "contenteditable", "textContent"],
  ])("nothing is written to %s %s during a composition", async (tag, attribute, property) => {
    const { page, redraw, change, model, field } = await open(
      `${tag}#field(${attribute} data-bind="text")`,
      `{ text: "" }`,
    );
    const ime = await page.context().newCDPSession(page);
    const compose = (text) =>
      ime
        .send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 })
        .then(redraw);
    await page.focus("#field");
    await compose("に");
    await change(() => (window.model.text = "from elsewhere"));
    expect(await field("#field", property)).toBe("に");
    await compose("にほ");
    await ime.send("Input.insertText", { text: "日本" }).then(redraw);
    expect(await field("#field", property)).toBe("日本");
    expect(await model()).toEqual({ text: "日本" });
    await change(() => (window.model.text = "after"));
    expect(await field("#field", property)).toBe("after");
  });

  test("contenteditable keeps its caret and its line breaks, and markup stays text", async () => {
    const { page, press, model, field } = await open(
      `div(contenteditable data-bind="text")`,
      `{ text: "<b>" }`,
    );
    expect(await field("div", "childElementCount")).toBe(0);
    await page.focus("div");
    await press("Home", "x", "y", "Enter", "z");
    expect(await model()).toEqual({ text: "xy\nz<b>" });
    await press("Control+a", "Backspace");
    expect(await model()).toEqual({ text: "" });
  });

  test("a checkbox group changes only its own value", async () => {
    const { page, press, model } = await open(
      `each n in [1, 2]\n  input(type="checkbox" value=n data-bind="picked")`,
      `{ picked: ["no box", 2] }`,
    );
    await page.focus("input");
    await press("Space", "Tab", "Space");
    expect(await model()).toEqual({ picked: ["no box", 1] });
  });

  test("radios and selects keep numbers and objects, and match 1 to its text", async () => {
    const { page, press, model, field } = await open(
      `input#one(type="radio" name="n" value="1" data-bind="n")
input(type="radio" name="n" value=2 data-bind="n")
select(data-bind="city")
  each option in cities
    option(value=option)= option.name`,
      `{ n: 1, city: null, cities: [{ name: "Oslo" }, { name: "Rome" }] }`,
    );
    expect(await field("#one", "checked")).toBe(true);
    await page.focus("#one");
    await press("ArrowDown", "Tab", "r");
    expect((await model()).n).toBe(2);
    expect(await page.evaluate(() => window.model.city === window.model.cities[1])).toBe(true);
  });

  test("late options never overwrite the model", async () => {
    const { page, press, change, model, field } = await open(
      `select(data-bind="id" data-each="ids")\n  option(value=$item)= $item`,
      `{ id: 2, ids: [] }`,
    );
    await change(() => window.model.ids.push(1));
    expect([await field("select", "selectedIndex"), (await model()).id]).toEqual([-1, 2]);
    await change(() => window.model.ids.push(2, 3));
    expect(await field("select", "value")).toBe("2");
    await page.focus("select");
    await press("ArrowDown");
    expect((await model()).id).toBe(3);
  });

  test("a primitive item writes to its own place in a filtered list", async () => {
    const { page, press, model } = await open(
      `div(data-each="words" data-filter="$item !== 'skip'")\n  input(data-bind="$item")`,
      `{ words: ["skip", "a", "skip", "a"] }`,
    );
    await page.focus("input:last-child");
    await press("End", "b", "c");
    expect(await model()).toEqual({ words: ["skip", "a", "skip", "abc"] });
  });

  test("a reused element writes to the item that it now shows", async () => {
    const { page, press, change, model } = await open(
      `div(data-each="rows")\n  input(data-bind="text")`,
      `{ rows: [{ text: "same" }, { text: "same" }] }`,
    );
    await page.focus("input");
    await change(() => (window.model.gone = window.model.rows.shift()));
    await press("End", "!");
    expect(await model()).toEqual({ gone: { text: "same" }, rows: [{ text: "same!" }] });
  });

  test("a reset button restores the fields and the model, through a component too", async () => {
    const first = { text: "a", n: 1, tags: ["y", "x"], size: "m", inner: "i" };
    const { page, press, redraw, model } = await open(
      `if $attrs.onchange
  input#inner(data-bind="value")
else
  form
    input#text(data-bind="text")
    input(type="number" data-bind="n")
    input(type="checkbox" value="y" data-bind="tags")
    select(data-bind="size")
      each size in ["s", "m", "l"]
        option= size
    View(data-bind="inner")
    button(type="reset")`,
      JSON.stringify(first),
    );
    const shown = () =>
      page.$$eval("input, select", (all) =>
        all.map((dom) => (dom.type === "checkbox" ? dom.checked : dom.value)),
      );
    await page.focus("#text");
    await press("End", "b", "Tab", "7", "Tab", "Space", "Tab", "l", "Tab", "j", "k");
    expect(await model()).toEqual({ text: "ab", n: 7, tags: ["x"], size: "l", inner: "jk" });
    await page.click("button").then(redraw);
    expect(await model()).toEqual(first);
    expect(await shown()).toEqual(["a", "1", true, "m", "i"]);
  });

  test("details and files", async () => {
    const { page, change, field } = await open(
      `details(data-bind="open"): summary More\ninput(type="file" data-bind="file")`,
      `{ open: false, file: null }`,
    );
    await page.click("summary");
    await page.waitForFunction(() => window.model.open);
    await change(() => (window.model.open = false));
    expect(await field("details", "open")).toBe(false);
    await page.setInputFiles("input", { name: "a.txt", mimeType: "", buffer: Buffer.from("a") });
    await change(() => {});
    expect(await page.evaluate(() => window.model.file.name)).toBe("a.txt");
    expect(await field("input", "value")).toContain("a.txt");
    await change(() => (window.model.file = null));
    expect(await field("input", "value")).toBe("");
  });

  test("data-tap fires once for a click, Enter or Space", async () => {
    const { page, press, model } = await open(
      `script(setup).
  const context = { emit: (name) => $root.heard.push(name) }
if $context
  button(data-tap="button")
  a(href="#" data-tap="link") Link
  div(tabindex=0 data-tap="div") Text
else
  View($context=context)`,
      `{ heard: [] }`,
    );
    await page.focus("button");
    await press("Enter", "Space", "Tab", "Enter");
    await press("Space", "Tab", "Enter", "Space", "a");
    await page.click("div");
    expect((await model()).heard.join(" ")).toBe("button button link link div div div");
  });

  test("an invalid form is not sent, and its first faulty field gets the focus", async () => {
    const { page, press, field, model } = await open(
      `form(onsubmit=(event) => $valid ? (sent = true, event.preventDefault()) : tries++)
  input#a(data-bind="a")
  input#b(data-bind="b")
  button`,
      `{ a: "", b: "", tries: 0 }`,
      { validation: `{ a: { required: true }, b: { required: true } }` },
    );
    await page.focus("button");
    await press("Enter");
    expect(await page.locator("[aria-invalid]").count()).toBe(2);
    expect(await field(":focus", "id")).toBe("a");
    await press("x", "Enter", "y", "Enter");
    expect(await model()).toEqual({ a: "x", b: "y", tries: 1, sent: true });
  });
});

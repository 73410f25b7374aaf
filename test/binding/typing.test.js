import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { bundle } from "../support/browser.js";
import { describeInBrowsers, press } from "../support/browsers.js";
import { folderWith } from "../support/folder.js";

const STRICT = "default-src 'none'; script-src 'nonce-test'; style-src 'nonce-test'";

describeInBrowsers("bindings under real keystrokes", (newPage, browser) => {
  /** Mounts a template on `model`, which is source text, in a page that forbids `eval`. */
  async function open(template, model, { validation = "undefined" } = {}) {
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
    const page = await newPage();
    const html =
      `<!doctype html><meta charset="utf-8">` +
      `<meta http-equiv="Content-Security-Policy" content="${STRICT}">` +
      `<main></main><script nonce="test">${script}</script>`;
    // Firefox does not apply the policy to a page that `setContent` writes.
    await page.goto(
      pathToFileURL(path.join(folderWith({ "index.html": html }), "index.html")).href,
    );
    const redraw = () => page.evaluate(() => window.m.redraw.sync());
    return {
      page,
      redraw,
      model: () => page.evaluate(() => JSON.stringify(window.model)).then(JSON.parse),
      change: (change) => page.evaluate(change).then(redraw),
      field: (selector, property) => page.$eval(selector, (dom, name) => dom[name], property),
      async choose(...names) {
        const folder = folderWith(Object.fromEntries(names.map((name) => [name, name])));
        const field = await page.$("[type=file]");
        await field.uploadFile(...names.map((name) => path.join(folder, name)));
      },
      /** Presses each key, with a redraw after it. */
      async press(...keys) {
        for (const key of keys) await press(page, key).then(redraw);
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
    );
    await page.focus("#text");
    await press(..."03152024");
    expect((await model()).text).toBe("2024-03-15");
    expect(await field("#date", "value")).toBe("2020-01-31");
    await page.focus("#date");
    await press("Backspace");
    expect((await model()).date).toBe(null);
    await press(..."07041999");
    expect((await model()).date).toBe("1999-07-03T22:00:00.000Z");
  });

  // Only Chromium's protocol can drive an input method.
  test.runIf(browser === "Chromium").each([
    ["input", "", "value"],
    ["textarea", "", "value"],
    ["div", "contenteditable", "textContent"],
  ])("nothing is written to %s %s during a composition", async (tag, attribute, property) => {
    const { page, redraw, change, model, field } = await open(
      `${tag}#field(${attribute} data-bind="text")`,
      `{ text: "" }`,
    );
    const ime = await page.createCDPSession();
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

  test.each([
    `contenteditable`,
    `contenteditable style="white-space: pre-wrap"`,
    `contenteditable="plaintext-only"`,
  ])("each Enter is one line break in div(%s)", async (attributes) => {
    const { page, press, change, model } = await open(
      `div(${attributes} data-bind="text")`,
      `{ text: "" }`,
    );
    await page.focus("div");
    for (const enter of ["Enter", "Shift+Enter"]) {
      const texts = [];
      for (const key of ["a", enter, enter, "b"]) texts.push(await press(key).then(model));
      expect(texts.map(({ text }) => text)).toEqual(["a", "a\n", "a\n\n", "a\n\nb"]);
      await change(() => (window.model.text = ""));
    }
  });

  const SHOUTING = (text) => `{ held: "${text}", text(next) {
    return arguments.length ? (this.held = next.toUpperCase()) : this.held;
  } }`;

  test.each([`input(type="email"`, `input(type="url"`, `div(contenteditable`])(
    "the caret stays when a setter changes the case: %s)",
    async (tag) => {
      const { page, press, model } = await open(
        `${tag} id="field" data-bind="text" onchange=() => ($root.changes = ($root.changes ?? 0) + 1))\nbutton`,
        SHOUTING("AD"),
      );
      await page.focus("#field");
      await press("Home", "ArrowRight", "b", "b", "c", "End", "e", "Home", "x", "y", "Tab");
      expect(await model()).toEqual({
        held: "XYABBCDE",
        changes: tag.startsWith("input") ? 1 : undefined,
      });
    },
  );

  test("new lines can be typed into a contenteditable whose setter changes the case", async () => {
    const { page, press, model } = await open(
      `div(contenteditable style="white-space: pre-wrap" data-bind="text")`,
      SHOUTING(""),
    );
    await page.focus("div");
    await press("a", "Enter", "Enter", "b", "c", "Enter", "ArrowUp", "x", "y");
    expect(await model()).toEqual({ held: "A\n\nXYBC\n" });
  });

  test.each([
    ["textarea", "ab\\r\\ncd"],
    ["input", "ab\\ncd"],
  ])("a selection stays in a %s that cannot hold its model's line ends", async (tag, text) => {
    const { page, press, model } = await open(`${tag}(data-bind="text")`, `{ text: "${text}" }`);
    await page.focus(tag);
    await press("Control+Home", "Shift+ArrowRight", "Shift+ArrowRight", "x");
    expect((await model()).text).toMatch(/^x\n?cd$/);
  });

  test.each([
    ["month", "2024-01", "2024-02", "2024-02-17"],
    ["week", "2024-W03", "2024-W10", "2024-03-06"],
  ])("a %s field keeps the day of its Date", async (type, shown, text, day) => {
    const { page, press, model, field } = await open(
      `input(type="${type}" data-bind="date")`,
      `{ date: new Date(2024, 0, 17, 13) }`,
    );
    expect(await field("input", "value")).toBe(shown);
    await page.focus("input");
    // Firefox shows a text field. Chromium's has the month or the week as its first part.
    if ((await field("input", "type")) === "text") await press("Control+a", ...text);
    else await press(...text.slice(-2));
    expect(await field("input", "value")).toBe(text);
    expect(await model()).toEqual({ date: `${day}T12:00:00.000Z` });
  });

  test("a file field shows the files that the model holds", async () => {
    const { page, change, choose } = await open(
      `input(type="file" multiple data-bind="files")`,
      `{ files: [] }`,
    );
    const shown = () => page.$eval("input", ({ files }) => [...files].map(({ name }) => name));
    await choose("a.txt", "b.txt");
    await page.waitForFunction(() => window.model.files.length === 2);
    await change(() => void window.model.files.pop());
    expect(await shown()).toEqual(["a.txt"]);
    await change(() => void window.model.files.push("sent earlier", new File([], "c.txt")));
    expect(await shown()).toEqual(["a.txt", "c.txt"]);
  });

  test("data-display and data-visible win over !important", async () => {
    const { page, change } = await open(
      `style(nonce="test") i { display: flex !important; visibility: visible !important }
b(style="display: grid !important" data-display="on" data-visible="on")
i(data-display="on" data-visible="on")`,
      `{ on: false }`,
    );
    const styles = () =>
      page.$$eval("b, i", (all) =>
        all
          .map((dom) => getComputedStyle(dom))
          .map((style) => `${style.display} ${style.visibility}`),
      );
    expect(await styles()).toEqual(["none hidden", "none hidden"]);
    await change(() => (window.model.on = true));
    expect(await styles()).toEqual(["grid visible", "flex visible"]);
  });

  test.each(["text", "number"])("a bound child that forwards its attrs takes %s", async (type) => {
    const { page, press, model } = await open(
      `if $attrs.onchange
  input(data-bind="value")&attributes($attrs)
else
  View(type="${type}" data-bind="v" oncreate=() => made++)
  button`,
      `{ v: "", made: 0 }`,
    );
    await page.focus("input");
    await press(..."1.05", "Tab");
    expect(await model()).toEqual({ v: type === "text" ? "1.05" : 1.05, made: 1 });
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
    const { page, change, field, choose } = await open(
      `details(data-bind="open"): summary More\ninput(type="file" data-bind="file")`,
      `{ open: false, file: null }`,
    );
    await page.click("summary");
    await page.waitForFunction(() => window.model.open);
    await change(() => (window.model.open = false));
    expect(await field("details", "open")).toBe(false);
    await choose("a.txt");
    await page.waitForFunction(() => window.model.file);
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
    expect(await page.$$("[aria-invalid]")).toHaveLength(2);
    expect(await field(":focus", "id")).toBe("a");
    await press("x", "Enter", "y", "Enter");
    expect(await model()).toEqual({ a: "x", b: "y", tries: 0, sent: true });
  });
});

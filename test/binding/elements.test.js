// What jsdom cannot do: modal dialogs, layout, sound, real keys, and other libraries' components.
import { expect, test } from "vitest";
import { bundle } from "../support/browser.js";
import { describeInBrowsers, press } from "../support/browsers.js";

const FILES = {
  "Field.pug": `input.field(data-bind="value")`,
  "Typing.pug": `script(setup).
  import Field from "./Field.pug"
input#trim(data-bind.trim="trimmed")
input#number(data-bind.number="price")
input#lazy(data-bind.lazy="query")
input#setter(data-bind="name")
#editable(contenteditable style="white-space: pre-wrap" data-bind="name")
#child: Field(data-bind="name")
#numeric: Field(data-bind.number="price")
#markup(contenteditable data-bind:innerHTML="html")`,
  "Elements.pug": `button#ask(onclick=() => (isAsking = true)) Ask
if hasDialog
  dialog#modal(data-bind="isAsking")
    form(method="dialog"): button#yes Yes
dialog#plain(data-bind:open="isShown") Plain
button#menu(popovertarget="popover") Menu
#popover(popover data-bind:open="hasMenu") Items
#box(style={ width: width + "px" } data-bind:clientWidth="measured")
output= measured
audio(src=sound loop data-bind:paused="paused" data-bind:currentTime="time" data-bind:volume="volume")
button#play(onclick=() => (paused = !paused)) Play`,
  "Libraries.pug": `script(setup).
  import { Checkbox, Input, Select } from "construct-ui"
  import { Switch, TextInput } from "mithril-materialized"
  import { validated } from "pugm/runtime"

  const form = validated(() => $root.order, { code: { required: true } })
form(onsubmit=form.submit(() => {}))
  TextInput#title(data-bind.trim.oninput="title")
  Switch#done(data-bind:checked.onchange="done")
  Input#city(data-bind.oninput="city")
  Checkbox#agreed(data-bind:checked.onchange="agreed")
  Select#size(options=["s", "m"] data-bind="size")
  code-field(name="code" data-bind:value="order.code")
  output= form.errors.code`,
  "main.js": `
    import m from "mithril";
    import Elements from "./Elements.pug";
    import Libraries from "./Libraries.pug";
    import Typing from "./Typing.pug";

    customElements.define("code-field", class extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      field = document.createElement("input");
      constructor() {
        super();
        this.attachShadow({ mode: "open", delegatesFocus: true }).append(this.field);
        this.field.oninput = () => this.internals.setFormValue(this.value);
      }
      get value() { return this.field.value; }
      set value(text) { this.internals.setFormValue((this.field.value = text)); }
      formResetCallback() { this.value = ""; }
    });

    function silence(length) {
      const word = (number) => new Uint32Array([number]);
      const format = new Uint32Array([16, 0x10001, 8000, 8000, 0x80001]);
      const samples = new Uint8Array(length).fill(128);
      const parts = ["RIFF", word(36 + length), "WAVEfmt ", format, "data", word(length), samples];
      return URL.createObjectURL(new Blob(parts, { type: "audio/wav" }));
    }

    let name = "";
    const models = {
      Typing: {
        trimmed: "", price: null, query: "", html: "",
        get name() { return name; },
        set name(next) { name = next.trim(); },
      },
      Elements: {
        hasDialog: true, isAsking: false, isShown: true, hasMenu: false, width: 120,
        sound: silence(480000), paused: true, time: 5, volume: 0.5,
      },
      Libraries: { title: "", done: false, city: "", agreed: false, size: "s", order: { code: "A" } },
    };
    window.m = m;
    window.start = (view) => {
      window.model = models[view];
      const View = { Elements, Libraries, Typing }[view];
      m.mount(document.querySelector("main"), { view: () => m(View, { $model: window.model }) });
    };`,
};

let script;

describeInBrowsers("bindings beyond plain fields", (newPage) => {
  async function open(view) {
    script ??= await bundle(FILES);
    const page = await newPage();
    await page.setContent("<!doctype html><main></main>");
    await page.addScriptTag({ content: script });
    await page.evaluate((view) => window.start(view), view);
    const change = (values) =>
      page.evaluate(
        (values) => (Object.assign(window.model, values), window.m.redraw.sync()),
        values,
      );
    const soon = (read) => expect.poll(read, { timeout: 30_000 });
    return {
      page,
      change,
      soon,
      model: (name) => soon(() => page.evaluate((name) => window.model[name], name)),
      matches: (selector) => soon(async () => !!(await page.$(selector))),
      /** Presses each key with a redraw after it, and gives the text that the field then shows. */
      async type(selector, ...keys) {
        await page.focus(selector);
        for (const key of keys) await press(page, key).then(() => change({}));
        return page.$eval(selector, (dom) => dom.value ?? dom.textContent);
      },
    };
  }

  test("what is being typed is never rewritten", async () => {
    const { type, model, change } = await open("Typing");
    expect(await type("#trim", ..." a b ")).toBe(" a b ");
    await model("trimmed").toBe("a b");
    expect(await type("#trim", "Tab")).toBe("a b");

    for (const field of ["#number", "#numeric input"]) {
      await change({ price: null });
      expect(await type(field, ..."-0.50")).toBe("-0.50");
      await model("price").toBe(-0.5);
    }

    expect(await type("#lazy", ..."ab")).toBe("ab");
    await model("query").toBe("");
    await type("#lazy", "Enter");
    await model("query").toBe("ab");

    for (const field of ["#setter", "#editable", "#child input"]) {
      await change({ name: "" });
      expect(await type(field, ..."a  b c"), field).toBe("a  b c");
      await model("name").toBe("a  b c");
    }

    await change({ html: "<b>ad</b>" });
    await type("#markup", "Home", "ArrowRight", "b", "c");
    await model("html").toMatch(/^<b>abcd<\/b>/);
  });

  test("dialogs, popovers, sizes and sound follow the model, and it follows them", async () => {
    const { page, model, matches, change, soon } = await open("Elements");
    await matches("#plain[open]:not(:modal)").toBe(true);
    await change({ isShown: false });
    await matches("#plain[open]").toBe(false);

    for (const close of [() => press(page, "Escape"), () => page.click("#yes")]) {
      await page.click("#ask");
      await matches("#modal:modal #yes:focus").toBe(true);
      await close();
      await model("isAsking").toBe(false);
      await matches("#modal[open]").toBe(false);
    }
    // A dialog that is drawn open is modal too, and gives the focus back when it is removed.
    await change({ hasDialog: false });
    await change({ hasDialog: true, isAsking: true });
    await matches("#modal:modal #yes:focus").toBe(true);
    await change({ hasDialog: false });
    await matches("#ask:focus").toBe(true);

    await page.click("#menu");
    await model("hasMenu").toBe(true);
    await press(page, "Escape");
    await model("hasMenu").toBe(false);
    for (const hasMenu of [true, false]) {
      await change({ hasMenu });
      await matches(":popover-open").toBe(hasMenu);
    }
    await model("isAsking").toBe(true);

    const output = () => page.$eval("output", (dom) => dom.textContent);
    await soon(output).toBe("120");
    await change({ width: 75 });
    await soon(output).toBe("75");

    const audio = () =>
      page.$eval("audio", (dom) => [dom.paused, dom.volume, dom.currentTime >= 5]);
    await soon(audio).toEqual([true, 0.5, true]);
    await page.click("#play");
    await soon(audio).toEqual([false, 0.5, true]);
    await page.$eval(
      "audio",
      (dom) => (dom.pause(), Object.assign(dom, { currentTime: 2, volume: 1 }), 0),
    );
    await model("paused").toBe(true);
    await model("time").toBeCloseTo(2, 1);
    await model("volume").toBe(1);
  });

  test("mithril-materialized, construct-ui and a form-associated custom element", async () => {
    const { page, type, model, matches, change, soon } = await open("Libraries");
    expect(await type("input#title", ..."a b ")).toBe("a b ");
    expect(await type("input#city", ..."Oslo")).toBe("Oslo");
    await page.click(".switch span");
    await page.click("input#agreed");
    await page.select("select", "m");
    const values = { title: "a b", city: "Oslo", done: true, agreed: true, size: "m" };
    await soon(() => page.evaluate(() => window.model)).toMatchObject(values);
    await change({ city: "Rome", agreed: false, size: "s" });
    expect([await type("input#city"), await type("select")]).toEqual(["Rome", "s"]);
    await matches("#agreed:checked").toBe(false);

    const sent = () => page.$eval("form", (form) => new FormData(form).get("code"));
    expect(await sent()).toBe("A");
    await type("code-field", "End", "Backspace");
    await matches("code-field[aria-invalid] + output:not(:empty)").toBe(true);
    await type("code-field", ..."BC");
    await model("order").toEqual({ code: "BC" });
    await page.$eval("form", (form) => form.reset());
    await model("order").toEqual({ code: "A" });
    await soon(sent).toBe("A");
  });
});

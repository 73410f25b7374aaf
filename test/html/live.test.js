// What only a live page shows: typing, choosing, loading and submitting.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { bundle, describeInBrowser } from "../support/browser.js";

const RADIOS = {
  "by itself": `input(type="radio" name="s" value="S" checked)`,
  "beside a spread": `input(type="radio" name="s" value="S" checked)&attributes(extra)`,
  "in a written spread": `input&attributes({ type: "radio", name: "s", value: "S", checked: true })`,
  "through a mixin": `+field(type="radio" name="s" value="S" checked)`,
  "on a dynamic tag": `#{"input"}(type="radio" name="s" value="S" checked)`,
  "in literal HTML": `<input type="radio" name="s" value="S" checked>`,
};
const FIELD = "mixin field\n  input&attributes(attributes)\n";

const FALLBACK = `
    style form { display: none }
    meta(http-equiv="refresh" content="0; url=about:blank#moved")
    img(src="data:," onerror="window.hasLoaded = true")
    input(name="hidden" value=text)`;

describeInBrowser("a live page", (newPage) => {
  let script;
  async function open() {
    const main = fs.readFileSync(path.join(import.meta.dirname, "page.js"), "utf8");
    script ??= await bundle({ "main.js": main });
    const page = await newPage();
    await page.addScriptTag({ content: script });
    return {
      page,
      async mount(source, data = {}) {
        const { code } = compile(source, { module: "cjs" });
        await page.evaluate(
          (args) => (window.unmountView(), window.mountView(...args)),
          [code, data],
        );
      },
      change: (data) =>
        page.evaluate((next) => (Object.assign(window.data, next), window.draw()), data),
      sent: () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0]))),
    };
  }

  test("a constant `checked` is the starting state", async () => {
    const { page, mount, sent } = await open();
    for (const [name, radio] of Object.entries(RADIOS)) {
      const other = `input#other(type="radio" name="s" value="M")`;
      await mount(`${FIELD}form(onchange=() => {})\n  ${other}\n  ${radio}`);
      expect(await sent(), name).toEqual({ s: "S" });
      await page.click("#other");
      expect(await sent(), name).toEqual({ s: "M" });
    }
  });

  test("so are a constant `value` and `selected`, and a reset brings them back", async () => {
    const { page, mount, sent, change } = await open();
    await mount(`${FIELD}form(oninput=() => {})
  input(name="a" value="")
  +field(name="b" value=1)
  textarea(name="c" value="c")
  textarea(name="d" value="d")&attributes({})
  select(name="e")
    option x
    option(selected) y
    option z
  select(name="f" value="y")
    each one in letters
      option= one`);
    await change({ letters: ["x", "y", "z"] });
    expect(await sent()).toEqual({ a: "", b: "1", c: "c", d: "d", e: "y", f: "y" });
    for (const name of "abcd") await page.fill(`[name=${name}]`, "typed");
    for (const name of "ef") await page.selectOption(`[name=${name}]`, "z");
    await change({});
    expect(await sent()).toEqual({
      a: "typed",
      b: "typed",
      c: "typed",
      d: "typed",
      e: "z",
      f: "z",
    });
    await page.evaluate(() => document.forms[0].reset());
    expect(await sent()).toMatchObject({ a: "", b: "1", e: "y" });
  });

  test("a value from data, or from `data-prop`, is put back by each draw", async () => {
    const { page, mount, sent } = await open();
    await mount(
      `form(oninput=() => {})
  input(name="a" value=text)
  input(name="b" value="")&attributes({ value: text })
  input(name="c" data-prop="{ value: 'kept' }")`,
      { text: "kept" },
    );
    for (const name of "abc") await page.fill(`[name=${name}]`, "typed");
    expect(await sent()).toEqual({ a: "kept", b: "kept", c: "kept" });
  });

  test("a textarea follows its content when that changes, and only then", async () => {
    const { page, mount, sent, change } = await open();
    for (const tag of ["textarea", '#{"textarea"}']) {
      await mount(`form(oninput=() => {})\n  ${tag}(name="t")= notes[i]`, {
        notes: ["a", "b"],
        i: 0,
      });
      await page.fill("textarea", "typed");
      expect(await sent()).toEqual({ t: "typed" });
      await change({ i: 1 });
      expect(await sent()).toEqual({ t: "b" });
    }
  });

  test("a textarea that writes to its own content keeps the caret and a first newline", async () => {
    const { page, mount, sent } = await open();
    await mount(`form\n  textarea(name="t" oninput=(e) => (text = e.target.value))= text`, {
      text: "z",
    });
    await page.focus("textarea");
    await page.keyboard.press("Control+Home");
    await page.keyboard.type("\nab");
    expect(await sent()).toEqual({ t: "\nabz" });
  });

  test("the markup in `noscript` and `iframe` is text, and does nothing", async () => {
    const { page, mount, sent, change } = await open();
    for (const tag of ["noscript", '#{"noscript"}', "iframe"]) {
      await mount(`form\n  button Send\n  ${tag}${FALLBACK}`, { text: "a" });
      await change({ text: "b" });
      const holder = page.locator("form > :last-child");
      expect(await holder.evaluate((dom) => dom.childElementCount)).toBe(0);
      expect(await holder.evaluate((dom) => dom.textContent)).toContain('name="hidden" value="b">');
      expect(await sent()).toEqual({});
      await page.click("button", { trial: true });
    }
    expect(await page.evaluate(() => [window.hasLoaded, location.hash])).toEqual([undefined, ""]);
  });

  test("a range starts halfway between its bounds", async () => {
    const { mount, sent } = await open();
    await mount(
      `form
  input(name="a" type="range" min="0" max="10")
  input(name="b" type=type min=200 max=max)
  input(name="c" type="range")&attributes({ max })
  input(name="d" type="range" value="250" max=max)`,
      { type: "range", max: 300 },
    );
    expect(await sent()).toEqual({ a: "5", b: "250", c: "150", d: "250" });
  });
});

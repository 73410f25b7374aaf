// @vitest-environment jsdom
import m from "mithril";
import { describe, expect, test, vi } from "vitest";
import { show, type } from "../support/dom.js";
import { load, loadModule } from "../support/load.js";

describe.each([true, false])("markup that is placed twice, optimize: %s", (optimize) => {
  function open(child, markup, $model) {
    const modules = { "./Child.pug": loadModule(child, { optimize }) };
    const source = `script(setup).\n  import Child from "./Child.pug"\n${markup}`;
    return show(load(source, { optimize, modules }), { $model });
  }
  const texts = (view, selector) => view.all(selector).map((one) => one.textContent);

  test("each copy of a slot updates, and has working handlers and fields", () => {
    const warn = vi.spyOn(console, "warn");
    const model = { page: 1, word: "" };
    const slot = 'b(onclick=() => page++)= page\n    input(data-bind="word")';
    const markup = `Child\n  template(slot="pager")\n    ${slot}`;
    const view = open("header= pager\nfooter= pager", markup, model);
    for (const copy of view.all("b")) copy.click();
    expect(texts(view, "b")).toEqual(["3", "3"]);
    type(view.all("input")[1], "typed");
    expect(view.all("input").map(({ value }) => value)).toEqual(["typed", "typed"]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("children with a loop follow their rows in each copy", () => {
    const model = { rows: [1, 2], picked: [] };
    const rows = "each row in rows\n      p(key=row onclick=() => picked.push(row)): b= row";
    const child = "each n in [1, 2]\n  section(key=n)\n    yield";
    const view = open(child, `Child\n  div\n    ${rows}`, model);
    for (const next of [[2, 1, 1], [2, 1, 1], [3], [4, 3], []]) {
      Object.assign(model, { rows: next, picked: [] });
      view.draw();
      expect(texts(view, "section")).toEqual([next.join(""), next.join("")]);
      for (const row of view.all("p")) row.click();
      expect(model.picked).toEqual([...next, ...next]);
    }
  });

  test("each copy of a component is an instance of its own", () => {
    const Counter = load("script(setup).\n  let n = 0\nb(onclick=() => n++)= n");
    const view = open("yield\nyield", "Child\n  #{Counter}", { Counter });
    view.all("b")[1].click();
    expect(texts(view, "b")).toEqual(["0", "1"]);
  });

  test("children that are only handed on stay the caller's own vnodes", () => {
    const own = m("b");
    const modules = { "./Inner.pug": loadModule("div\n  yield") };
    const source = 'script(setup).\n  import Inner from "./Inner.pug"\nInner\n  yield';
    const view = show(load(source, { optimize, modules }), {}, own);
    expect(own.dom).toBe(view.find("b"));
  });
});

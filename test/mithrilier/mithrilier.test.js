// @vitest-environment jsdom
import { EventEmitter } from "node:events";
import path from "node:path";
import m from "mithril";
import Stream from "mithril/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { generateMithrilJS } from "../../src/mithrilier/index.ts";
import * as mithrilierRuntime from "../../src/mithrilier/runtime.ts";
import * as runtime from "../../src/runtime/index.ts";
import * as internal from "../../src/runtime/internal.ts";
import { type } from "../support/dom.js";
import { folderWith } from "../support/folder.js";

const MODULES = {
  mithril: m,
  "pugm/internal": internal,
  "pugm/runtime": runtime,
  "pugm/mithrilier/runtime": mithrilierRuntime,
};

function mounted(source, dataModel, { context = new EventEmitter(), validation, code } = {}) {
  const exports = {};
  new Function("require", "exports", code ?? generateMithrilJS(source))(
    (id) => MODULES[id],
    exports,
  );
  const root = document.body.appendChild(document.createElement("div"));
  let ctrl;
  context.once("initPersonController", (given) => (ctrl = given));
  const model = { dataModel, validation };
  const unmount = exports.mount(model, context, "Person", "User", root, {}, { wide: true });
  onTestFinished(unmount);
  return { root, ctrl, unmount, find: (selector) => root.querySelector(selector) };
}

test("old templates work on a plain model", () => {
  const context = new EventEmitter();
  const heard = [];
  for (const name of ["picked", "go"])
    context.on(name, (_, ...names) => heard.push([name, ...names]));
  const source = String.raw`
text(data-value="ok() ? \"yes\" : \"no\"!")
input(data-attr-enable="{ disabled: !$item.ok() }")
select(data-each="codes" data-event-change="picked")
  option(data-value="$item" data-attr="{ value: $item() }")
div(data-html="$root.banner()")
a(data-tap="$item.action()")`;
  const model = { ok: false, codes: ["x", "y"], banner: () => "<b>Hi</b>", action: "go" };
  const { root, find, ctrl } = mounted(source, model, { context });
  expect(root.textContent).toBe("noxyHi");
  expect([find("input").disabled, find("select").value]).toEqual([true, "x"]);
  find("select").dispatchEvent(new Event("change"));
  find("a").click();
  expect(heard.map((call) => call.slice(0, 6))).toEqual([
    ["picked", "Person", "User", find("select"), ctrl, model],
    ["go", "Person", "User", find("a"), ctrl, model],
  ]);
});

test("context, $list, named filters, $ctrl, $opts and Jade's habits", () => {
  const source = `
p(title="#{context.word}" data-value="context.word")
ul(data-each="rows")
  li(data-each="$tags" data-filter="isLong")
    b(data-value="$item")
i(data-value="$ctrl.hasInTags('a') && $opts.wide")`;
  const context = Object.assign(new EventEmitter(), { word: "w" });
  const model = { rows: [{}], tags: ["a", "bb"], isLong: (tag) => tag.length > 1 };
  expect(mounted(source, model, { context }).root.innerHTML).toBe(
    '<p title="w">w</p><ul><li><b>bb</b></li></ul><i>true</i>',
  );
});

test("the context hears of the view before its first draw", () => {
  const context = Object.assign(new EventEmitter(), { User: { vcs: [] } });
  const model = { emails: [] };
  context.on("initPersonViewModel", (data) => data.emails.push("first"));
  context.on("initPersonController", (ctrl) => ctrl.addToEmails("second"));
  const { root, ctrl, unmount } = mounted("p= emails.join()", model, { context });
  expect(root.textContent).toBe("first,second");
  expect(context.User.vcs).toEqual([{ model, controller: ctrl }]);
  expect(ctrl.User).toBe(model);
  unmount();
  expect([context.User.vcs, root.innerHTML]).toEqual([[], ""]);
});

test("rules validate, whichever way their functions read the model", () => {
  const context = Object.assign(new EventEmitter(), { invalidElement: vi.fn() });
  function getters() {
    return this.address.country() === "France";
  }
  function plain() {
    return this.address.country === "France";
  }
  const validation = {
    a: { minlength: "3", type: String, message: "old", condition: getters },
    b: { minlength: "3", message: "new", condition: plain },
  };
  const model = { a: "", b: "", address: { country: "France" } };
  const { root } = mounted('input(data-bind="a")\ninput(data-bind="b")', model, {
    context,
    validation,
  });
  for (const input of root.children) type(input, "x");
  expect(context.invalidElement.mock.calls.map(([, message]) => message)).toEqual(["old", "new"]);
});

describe("ctrl", () => {
  const first = () => ({ to: "a", tags: ["t"], flags: { main: true, seen: false } });

  test("completes items from the first original one, and redraws", async () => {
    const model = { emails: [first()] };
    const { ctrl, root } = mounted("p= emails.length", model);
    model.emails[0].tags.push("edited");
    ctrl.cleanEmails();
    ctrl.addToEmails(undefined);
    ctrl.addToEmails({ to: "b", flags: { main: false } });
    mounted("p", model).ctrl.addToEmails({});
    expect(model.emails).toEqual([
      { ...first(), to: "b", flags: { main: false, seen: false } },
      first(),
    ]);
    expect(model.emails[0].tags).not.toBe(model.emails[1].tags);
    await vi.waitFor(() => expect(root.textContent).toBe("2"), { timeout: 60_000 });
  });

  test("finds and removes by identity, data or index", () => {
    const model = { emails: [first()] };
    const { ctrl } = mounted("p", model);
    ctrl.fillEmails(["b", "c", "d", "e"].map((to) => ({ to })));
    ctrl.fillEmails(model.emails);
    expect([ctrl.hasInEmails({ to: "b" }), ctrl.hasInEmails({ to: "z" })]).toEqual([true, false]);
    for (const target of [model.emails[1], { to: "e" }, 0, { to: "z" }, -1, 9]) {
      ctrl.removeFromEmails(target);
    }
    expect(model.emails.map(({ to }) => to)).toEqual(["d"]);
  });

  test("works on streams, and toJS gives a plain copy", () => {
    const model = { codes: Stream(["x"]), who: { born: new Date(0) }, save: expect.unreachable };
    const count = model.codes.map((codes) => codes.length);
    const { ctrl } = mounted("p", model);
    ctrl.addToCodes("y");
    expect(count()).toBe(2);
    expect(ctrl.toJS()).toStrictEqual({ codes: ["x", "y"], who: { born: new Date(0) } });
    expect(ctrl.toJS().who).not.toBe(model.who);
  });
});

describe("with a path and a callback", () => {
  test("includes are found, and Jade's options ignored", () => {
    const file = path.join(folderWith({ "a.jade": "include b", "b.jade": "p in" }), "a.jade");
    const callback = vi.fn();
    generateMithrilJS(file, Buffer.from("include b"), null, { pretty: true }, callback);
    generateMithrilJS(file, null, null, null, callback);
    const [[error, code], second] = callback.mock.calls;
    expect([error, second]).toEqual([null, [null, code]]);
    expect(mounted("", {}, { code }).root.innerHTML).toBe("<p>in</p>");
  });

  test("a fault goes to the callback, with its place", () => {
    const callback = vi.fn();
    generateMithrilJS("a.jade", "p\np= 1 +", null, {}, callback);
    expect(callback.mock.calls).toEqual([
      [expect.objectContaining({ filename: "a.jade", line: 2 })],
    ]);
    expect(() => generateMithrilJS("p= 1 +")).toThrow("not valid JavaScript");
  });
});

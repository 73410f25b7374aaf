// @vitest-environment jsdom
import m from "mithril";
import stream from "mithril/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { mount } from "../../src/runtime/index.ts";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";
import { questions, tick } from "../support/questions.js";

const Form = load(`form(onsubmit=(event) => { event.preventDefault(); $opts.sent($valid) })
  input#name(data-bind="name")
  input#note(data-bind="note")
  button Save
output= JSON.stringify([$valid, $errors])`);

function open($validation, $model = { name: "start", note: "" }) {
  const sent = vi.fn();
  const view = show(Form, { $model, $validation, $opts: { sent } });
  return { ...view, $model, sent, state: () => JSON.parse(view.find("output").textContent) };
}

const rule = (ask) => Object.assign((name) => ask(name), { message: "Taken" });

describe.each(
  Object.entries({
    "a function": (ask) => ({ name: rule(ask) }),
    Zod: (ask) => z.object({ name: z.string().refine(ask, "Taken") }),
    Yup: (ask) => yup.object({ name: yup.string().test("free", "Taken", ask) }),
  }),
)("%s", (_, validation) => {
  test("an answer redraws, and a stale one never replaces a newer", async () => {
    const { ask, asked, answer } = questions();
    const { find, state, draw } = open(validation(ask));
    for (const name of ["a", "ab"]) type(find("#name"), name);
    await tick();
    expect(state()).toEqual([false, {}]);
    await answer(asked.indexOf("ab"), false);
    await answer(asked.indexOf("a"), true);
    expect(state()).toEqual([false, { name: "Taken" }]);
    expect(find("#name").validationMessage).toBe("Taken");
    draw();
    await tick();
    expect(asked.filter((name) => name !== "start")).toEqual(["a", "ab"]);
  });

  test.each([
    [true, [[true]]],
    [false, []],
  ])("a submit waits, once, for the answer %s", async (isFree, calls) => {
    const { ask, answer } = questions();
    const { find, sent, state } = open(validation(ask));
    const refused = vi.fn();
    find("#name").addEventListener("invalid", refused);
    find("button").click();
    find("button").click();
    await tick();
    expect(sent).not.toHaveBeenCalled();
    await answer(-1, isFree);
    await vi.waitFor(() => expect(isFree ? sent : refused).toHaveBeenCalledOnce());
    expect(sent.mock.calls).toEqual(calls);
    expect(state()).toEqual([isFree, isFree ? {} : { name: "Taken" }]);
  });
});

test("a rule is asked again only when what it can see has changed", async () => {
  const [own, whole, self] = [questions(), questions(), questions()];
  const name = [
    (value) => own.ask(value),
    (value, model) => whole.ask(model.note),
    function (value) {
      return self.ask(value + this.note);
    },
  ];
  const { find, draw, $model } = open({ name });
  type(find("#note"), "x");
  draw();
  $model.name = "set";
  draw();
  expect(own.asked).toEqual(["start", "set"]);
  expect(whole.asked).toEqual(["", "x", "x"]);
  expect(self.asked).toEqual(["start", "startx", "setx"]);
});

class Person {
  #name = "start";
  get name() {
    return this.#name;
  }
  set name(next) {
    this.#name = next;
  }
}
const prop = (value) => (next) => (value = next ?? value);

test.each([
  ["a stream", () => ({ name: stream("start") })],
  ["a getter-setter", () => ({ name: prop("start") })],
  ["a private field", () => new Person()],
])("an edit of %s is checked", async (_, model) => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== "x", "Taken") });
  const { find, state } = open(schema, model());
  await tick();
  expect(state()).toEqual([true, {}]);
  type(find("#name"), "x");
  await tick();
  expect(state()).toEqual([false, { name: "Taken" }]);
});

test("a check that fails says so, and the next submit tries again", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { ask, answer, fail } = questions();
  const { find, state, sent } = open({ name: rule(ask) });
  type(find("#name"), "a");
  await fail(-1, "Down");
  expect(state()).toEqual([false, { name: "This value could not be checked." }]);
  expect(logged.mock.calls).toEqual([["Down"]]);
  find("button").click();
  await answer(-1, true);
  await vi.waitFor(() => expect(sent.mock.calls).toEqual([[true]]));
});

test("rules that are made anew in each draw come to rest, and other rules take effect", async () => {
  let [draws, isFree] = [0, true];
  const $model = { name: "" };
  const view = () => (draws++, m(Form, { $model, $validation: { name: async () => isFree } }));
  const { find, draw } = show({ view });
  await tick();
  expect([draws, find("output").textContent]).toEqual([2, "[true,{}]"]);
  isFree = false;
  draw();
  await tick();
  expect([draws, find("output").textContent]).toEqual([4, "[false,{}]"]);
});

test("under mount, an answer redraws a view that has no field", async () => {
  const root = document.createElement("div");
  const validation = yup.object({ name: yup.string().required() });
  onTestFinished(mount(root, load("p #{$valid}"), { model: { name: "Ann" }, validation }));
  expect(root.textContent).toBe("false");
  await vi.waitFor(() => expect(root.textContent).toBe("true"));
});

describe("validated", () => {
  const Owner = (markup) =>
    load(`script(setup).
  import { validated } from "pugm/runtime"
  const form = validated(() => $attrs.person, $attrs.rules)
  const save = form.submit($attrs.save)
${markup}`);
  const rules = { name: { required: true } };

  test("lets go of a model that outlives its component", async () => {
    const person = { name: "Ann" };
    const field = 'input(data-bind="person.name")';
    const root = document.createElement("div");
    m.render(root, m(Owner(field), { person, rules }));
    m.render(root, null);
    await tick();
    const { find, all } = show(load(field), { person });
    type(find("input"), "");
    expect(all("[aria-invalid]")).toEqual([]);
  });

  test("finds late fields though no draw reads it", async () => {
    const View = Owner('if person\n  form(onsubmit=save): input(data-bind="person.name")');
    const save = vi.fn();
    const { draw, find } = show(View, { rules, save });
    await tick();
    draw({ person: { name: "" } });
    find("form").requestSubmit();
    expect(save).not.toHaveBeenCalled();
    expect(document.activeElement).toBe(find("[aria-invalid]"));
  });

  test("runs its rules once a draw", async () => {
    const name = vi.fn(() => false);
    const View = Owner(
      'input(data-bind="person.name")\np= [form.valid, form.errors, form.pending]',
    );
    const { draw } = show(View, { person: {}, rules: { name } });
    draw();
    expect(name).toHaveBeenCalledTimes(2);
  });
});

// Hand-written Mithril, rendered with no DOM.
import m from "mithril";
import { expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";

test("object, closure and class components get their attrs, children and state", async () => {
  const object = { word: "o", view: ({ state, children }) => m("b", state.word, children) };
  const closure = ({ attrs }) => ({ view: () => m(object, attrs.tag) });
  class Class {
    oninit({ attrs }) {
      this.count = attrs.count;
    }
    view() {
      return [this.count, null, false, m.fragment({}, m("i"), [0, ""])];
    }
  }
  expect(await renderToString(closure, { tag: "t" })).toBe("<b>ot</b>");
  expect(await renderToString(Class, { count: 2 })).toBe("2<i></i>0");
  expect(await renderToString([m(Class, { count: 1 }), "<"])).toBe("1<i></i>0&lt;");
  expect(await renderToString({ view: () => null })).toBe("");
});

test("m.route.Link", async () => {
  const link = (attrs) => renderToString(m(m.route.Link, attrs, "go"));
  expect(await link({ href: "/u/:id", params: { id: 1 } })).toBe('<a href="#!/u/1">go</a>');
  expect(await link({ href: "/", selector: "button", disabled: true })).toBe(
    '<button disabled aria-disabled="true">go</button>',
  );
});

test("trusted HTML keeps its comments and its doctype, and closes what it opens", async () => {
  const page = [m.trust("<!doctype html>"), m("div", m.trust("<!-- c --><b>a &amp; b"), "after")];
  expect(await renderToString(page)).toBe(
    "<!doctype html><div><!-- c --><b>a &amp; b</b>after</div>",
  );
  expect(await renderToString(m("tbody", m.trust("<tr><td>1")))).toBe(
    "<tbody><tr><td>1</td></tr></tbody>",
  );
});

test("oninit may return a promise or hand one over, and may redraw", async () => {
  const slow = (word) => new Promise((resolve) => setTimeout(resolve, 1, word));
  const Returns = {
    async oninit({ attrs }) {
      this.word = await slow(attrs.word);
      m.redraw();
    },
    view: ({ state }) => m("p", state.word),
  };
  const Waits = {
    oninit: ({ state }, waitFor) => waitFor(slow("b").then((word) => (state.word = word))),
    view: Returns.view,
  };
  const shared = m(Returns, { word: "a" });
  const pages = [renderToString([shared, m(Waits)]), renderToString([m(Waits), shared])];
  expect(await Promise.all(pages)).toEqual(["<p>a</p><p>b</p>", "<p>b</p><p>a</p>"]);
});

test("only oninit and onremove run, the latter after a failure too", async () => {
  const log = [];
  const hooks = ["oninit", "oncreate", "onbeforeupdate", "onupdate", "onbeforeremove", "onremove"];
  const logged = Object.fromEntries(hooks.map((name) => [name, () => void log.push(name)]));
  const needsDom = { onremove: ({ dom }) => dom.remove() };
  expect(await renderToString(m("p", logged, m("b", needsDom)))).toBe("<p><b></b></p>");
  await expect(renderToString({ ...logged, view: () => [][0].x })).rejects.toThrow(TypeError);
  expect(log).toEqual(["oninit", "onremove", "oninit", "onremove"]);
});

test("what cannot be rendered is refused in plain words", async () => {
  const Elements = { view: () => m("div", m(Elements)) };
  const Components = { view: () => m(Components) };
  await expect(renderToString(Elements)).rejects.toThrow("more than 512 elements");
  await expect(renderToString(Components)).rejects.toThrow("render itself without end");
  await expect(renderToString(m("p", {}, { a: 1 }))).rejects.toThrow("not a vnode");
  await expect(renderToString(() => m("p"))).rejects.toThrow("object with a view");
  await expect(renderToString(m("img src=x"))).rejects.toThrow("is not a tag name");
  await expect(renderToString(undefined)).rejects.toThrow("needs a view");
});

test("of the properties that are set after a draw, those that HTML can show are printed", async () => {
  const props = { title: "t", disabled: 1, record: "r", scrollTop: 1, innerHTML: "<b>" };
  const button = (trusted) => m("button", { [Symbol.for("pugm.props")]: [props, trusted] }, "own");
  expect(await renderToString(button(true))).toBe('<button title="t" disabled><b></b></button>');
  expect(await renderToString(button(false))).toBe('<button title="t" disabled>own</button>');
});

test("a module in place of its component is named as the slip", async () => {
  const module = { default: { view: () => null } };
  await expect(renderToString(module)).rejects.toThrow("Give it the default export");
});

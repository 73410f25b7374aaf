// Runs in the browser, where it is the entry of a bundle.
import m from "mithril";
import * as internal from "pugm/internal";
import * as runtime from "pugm/runtime";

const MODULES = { mithril: m, "pugm/internal": internal, "pugm/runtime": runtime };
const STATE = {
  input: ["value", "checked"],
  textarea: ["value"],
  select: ["selectedIndex"],
  video: ["muted"],
};
const XLINK = "http://www.w3.org/1999/xlink";
const inert = document.implementation.createHTMLDocument("");

function load(code) {
  const exports = {};
  new Function("require", "exports", code)((name) => MODULES[name], exports);
  return exports.default;
}

/** The element that follows the `b`, which the templates use as a marker. */
function describe(root) {
  const element = root.querySelector("b").nextElementSibling.querySelector("*");
  const attributes = {};
  for (const { namespaceURI, localName, name, value } of element.attributes) {
    if (name !== "style") attributes[namespaceURI === XLINK ? `xlink:${localName}` : name] = value;
  }
  if (element.style.cssText) attributes.style = element.style.cssText;
  const owner = element.closest("select") ?? element;
  const state = (STATE[owner.localName] ?? []).map((name) => owner[name]);
  return { tag: `${element.namespaceURI} ${element.localName}`, attributes, state };
}

/** Describes the element after each of these draws into one root. */
function drawInTurn(vnodes) {
  const root = inert.createElement("div");
  return vnodes.map((vnode) => (m.render(root, vnode), describe(root)));
}

window.ways = {
  parsed(html) {
    const root = inert.createElement("div");
    root.innerHTML = html;
    return [describe(root)];
  },
  compiled(code, models) {
    const View = load(code);
    return drawInTurn(models.map(($model) => m(View, { $model })));
  },
  hiccup: (trees) => drawInTurn(trees.map(runtime.hiccup)),
};

/** Mounts a template in the live page, with `window.data` as its model. */
window.mountView = (code, data) => {
  const root = document.body.appendChild(document.createElement("main"));
  const View = load(code);
  window.data = data;
  window.draw = () => m.render(root, m(View, { $model: data }), window.draw);
  window.draw();
};
window.unmountView = () => document.querySelector("main")?.remove();

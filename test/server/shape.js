// Runs in the browser, where it is the entry of a bundle.
import m from "mithril";
import * as internal from "pugm/internal";
import * as runtime from "pugm/runtime";

const MODULES = { mithril: m, "pugm/internal": internal, "pugm/runtime": runtime };
/** The attributes that hold a control's default, and the properties that hold what it shows. */
const LIVE = { input: ["value", "checked"], textarea: ["value"], option: ["selected"] };
const inert = document.implementation.createHTMLDocument("");

/** A tree as text, with what its controls show in place of their defaults. */
function shape(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll("<", "&lt;");
  const parent = node.content instanceof DocumentFragment ? node.content : node;
  const inner = node.localName === "textarea" ? "" : [...parent.childNodes].map(shape).join("");
  if (node.nodeType !== Node.ELEMENT_NODE) return inner;
  const live = LIVE[node.localName] ?? [];
  const attributes = [...node.attributes]
    .filter(({ name }) => !live.includes(name))
    .map(({ name, value }) => [name, name === "style" ? node.style.cssText : value])
    .filter(([name, value]) => value || name !== "style")
    .concat(live.map((name) => [name, node[name]]))
    .map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  const space = node instanceof HTMLElement ? "" : `${node.namespaceURI} `;
  return `<${space}${node.localName}${attributes.sort().join("")}>${inner}</>`;
}

function parse(html) {
  if (/<(html|head|body)[\s>]/i.test(html))
    return new DOMParser().parseFromString(html, "text/html");
  const template = inert.createElement("template");
  template.innerHTML = html;
  return template.content;
}

function drawn(vnode) {
  const root = inert.createElement("div");
  m.render(root, vnode);
  const children = [...root.childNodes];
  return { drawn: children.map(shape).join(""), reparsed: shape(parse(root.innerHTML)) };
}

const evaluate = (code) => new Function("m", `return (${code})`)(m);

window.shapes = {
  ofHtml: (html) => shape(parse(html)),
  ofVnode: (code) => drawn(evaluate(code)),
  ofHiccup: (tree) => drawn(runtime.hiccup(tree)),
  ofModule(code, data) {
    const exports = {};
    new Function("require", "exports", code)((name) => MODULES[name], exports);
    return drawn(m(exports.default, { $model: evaluate(data) }));
  },
};

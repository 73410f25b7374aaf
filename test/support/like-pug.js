// For test files that begin with `// @vitest-environment jsdom`.
import pug from "pug";
import { expect } from "vitest";
import { show } from "./dom.js";
import { load } from "./load.js";

/** Markup with sorted attributes and no comments, so that equal DOMs give equal strings. */
export function shapeOf(parent) {
  const shape = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll("<", "&lt;");
    if (node.nodeType !== Node.ELEMENT_NODE) return "";
    const attributes = [...node.attributes].map(
      ({ namespaceURI, localName: name, value }) =>
        ` ${namespaceURI ?? ""}${name}="${name === "style" ? node.style.cssText : value}"`,
    );
    const name = `${node.namespaceURI.endsWith("svg") ? "svg:" : ""}${node.localName}`;
    return `<${name}${attributes.sort().join("")}>${shapeOf(node.content?.childNodes ? node.content : node)}</>`;
  };
  return [...parent.childNodes].map(shape).join("");
}

/** Spaces between classes, and an empty `class` or `style`, mean nothing. */
export function tidyShapeOf(root) {
  const copy = root.cloneNode(true);
  for (const element of copy.querySelectorAll("[class], [style]")) {
    const tidy = { class: [...element.classList].join(" "), style: element.style.cssText };
    for (const [name, value] of Object.entries(tidy)) {
      if (value) element.setAttribute(name, value);
      else element.removeAttribute(name);
    }
  }
  return shapeOf(copy);
}

export function shapeOfHtml(html) {
  return tidyShapeOf(Object.assign(document.createElement("div"), { innerHTML: html }));
}

/** Draws each data set in turn into one root, with and without the optimiser, beside Pug's HTML. */
export function expectLikePug(source, dataSets = [{}], options = {}) {
  const render = pug.compile(source, { doctype: "html", ...options });
  for (const optimize of [true, false]) {
    const view = show(load(source, { optimize }), { $model: structuredClone(dataSets[0]) });
    for (const data of [...dataSets, dataSets[0]]) {
      const expected = document.createElement("template");
      expected.innerHTML = render(structuredClone(data));
      view.draw({ $model: structuredClone(data) });
      expect(shapeOf(view.root)).toBe(shapeOf(expected.content));
    }
  }
}

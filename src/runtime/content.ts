// Elements whose children must not be drawn into the page, where they would load, run or submit.
import m from "mithril";
import { afterDraw, before, type ElementAttrs, type ElementVnode } from "./hooks.js";
import { CONTENT } from "./marks.js";
import { whenPrinted } from "./printing.js";

/** Leaves the children to `draw`, which is also called with `null` when the element goes. */
function drawApart<Dom, State>(
  attrs: ElementAttrs,
  children: m.Children,
  draw: (vnode: ElementVnode<Dom, State>, children: m.Children) => void,
): ElementAttrs {
  attrs[CONTENT] = children;
  whenPrinted(attrs, (vnode) => (vnode.children = [m.fragment({}, [children])]));
  afterDraw<Dom, State>(attrs, (vnode) => draw(vnode, children));
  // A server calls `onremove` too, without a DOM.
  return before<ElementVnode<Dom, State>>(
    attrs,
    "onremove",
    (vnode) => vnode.dom && draw(vnode, null),
  );
}

/** Mithril would append the children of a `template` to the element, not to its content. */
export const templateContent = (attrs: ElementAttrs, children: m.Children): ElementAttrs =>
  drawApart<HTMLTemplateElement, object>(attrs, children, ({ dom }, content) =>
    m.render(dom.content as never, content),
  );

/** A browser that runs scripts reads the markup in a `noscript` or an `iframe` as text. */
export const inertContent = (attrs: ElementAttrs, children: m.Children): ElementAttrs =>
  drawApart<Element, { holder?: HTMLTemplateElement }>(
    attrs,
    children,
    ({ dom, state, tag }, content) => {
      // A document without a window runs no scripts, so there a `noscript` holds elements.
      if (tag === "noscript" && !dom.ownerDocument.defaultView) return m.render(dom, content);
      const holder = (state.holder ??= dom.ownerDocument.createElement("template"));
      m.render(holder.content as never, content);
      const html = holder.innerHTML;
      if (dom.textContent !== html) dom.textContent = html;
    },
  );

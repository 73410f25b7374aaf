// Whether a dialog or a popover is open. Each is opened by a method, and closes by itself on Escape.
import { afterDraw, before, type ElementAttrs, type ElementVnode } from "../hooks.js";
import type { Binder } from "./field.js";
import { bindState, knownOf, type Property } from "./property.js";

/** The browser refuses to open an element that is outside the document, so a later draw tries again. */
const retryWhileDetached = (attrs: ElementAttrs): ElementAttrs =>
  afterDraw<Element>(attrs, ({ dom }) => dom.isConnected || knownOf(dom).delete("open"));

type Method = "show" | "showModal";

const dialog = (method: Method): Property<HTMLDialogElement> => ({
  name: "open",
  // Escape and a `method="dialog"` form give `close`. A button with a `command` gives `toggle`.
  on: ["onclose", "ontoggle"],
  format: Boolean,
  get: (dom) => dom.open,
  set(dom, value) {
    // jsdom has no such methods.
    if (!dom[method] || !dom.isConnected) dom.open = !!value;
    else if (!value) dom.close();
    else if (!dom.matches(":modal")) {
      // The first draw's attribute shows the dialog, but gives it neither the focus nor a backdrop.
      dom.open = false;
      dom[method]();
    }
  },
});

/** Closing gives the focus back to the element that had it. The model is not told. */
function closeOnRemove({ dom }: ElementVnode<HTMLDialogElement>): void {
  if (!dom?.open) return;
  for (const type of ["close", "toggle"])
    dom.addEventListener(type, (event) => event.stopImmediatePropagation(), true);
  dom.close?.();
}

const bindOpen = (method: Method, attrs: ElementAttrs, target: unknown[]): ElementAttrs =>
  bindState(dialog(method), before(retryWhileDetached(attrs), "onremove", closeOnRemove), target);

export const bindModal: Binder<boolean> = (attrs, ...target) =>
  bindOpen("showModal", attrs, target);

export const bindDialog: Binder<boolean> = (attrs, ...target) => bindOpen("show", attrs, target);

const popover: Property<HTMLElement> = {
  name: "open",
  on: ["ontoggle"],
  get: (dom) => dom.matches(":popover-open"),
  set(dom, value) {
    if (dom.isConnected && "togglePopover" in dom) dom.togglePopover(!!value);
  },
};

export const bindPopover: Binder<boolean> = (attrs, ...target) =>
  bindState(popover, retryWhileDetached(attrs), target);

import type m from "mithril";

/** An `onbeforeremove` hook. The element stays until the animations of its class `leaving` end. */
export function leave({ dom }: m.VnodeDOM): Promise<unknown> {
  dom.classList.add("leaving");
  dom.setAttribute("inert", "");
  return Promise.allSettled(dom.getAnimations().map(({ finished }) => finished));
}

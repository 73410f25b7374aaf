// What would otherwise jump or flicker as the nodes are replaced.
import type { Restore } from "./pairs.js";

/** Of the served elements, and of all that is around them, the page included. */
export function noteScrolling(root: Element, served: Element[]): Restore {
  const elements = [...served];
  for (let outer: Element | null = root; outer; outer = outer.parentElement) elements.push(outer);
  const scrolled = elements
    .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
    .map((old) => ({ old, left: old.scrollLeft, top: old.scrollTop }));
  return (twinOf) => {
    for (const { old, left, top } of scrolled) {
      const twin = twinOf(old);
      // Scrolling to the same place would stop a smooth scroll that is under way.
      if (twin?.scrollLeft === left && twin.scrollTop === top) continue;
      twin?.scrollTo?.({ left, top, behavior: "instant" });
    }
  };
}

interface Running {
  readonly animation: Animation;
  readonly target: Element | null;
  /** Of a CSS animation, with its pseudo-element. */
  readonly name: string;
}

/** The animations and transitions that CSS runs. Those that a script starts are left alone. */
const animationsIn = (root: Element): Running[] =>
  (root.getAnimations?.({ subtree: true }) ?? []).flatMap((animation) => {
    const { target, pseudoElement } = animation.effect as KeyframeEffect;
    const { animationName, transitionProperty } = animation as Partial<
      CSSAnimation & CSSTransition
    >;
    const name = animationName ?? transitionProperty;
    return name ? { animation, target, name: name + pseudoElement } : [];
  });

/** A new element would play its animations from the start, so a page that faded in would do so again. */
export function noteAnimations(root: Element, served: Element[]): Restore {
  const times = new Map(served.map((old) => [old, new Map<string, CSSNumberish | null>()]));
  for (const { animation, target, name } of animationsIn(root)) {
    if (target) times.get(target)?.set(name, animation.currentTime);
  }
  return (twinOf) => {
    const byTwin = new Map([...times].map(([old, own]) => [twinOf(old), own]));
    for (const { animation, target, name } of animationsIn(root)) {
      const own = target && byTwin.get(target);
      // One that follows the scroll position has no time to set.
      if (!own || animation.timeline !== root.ownerDocument.timeline) continue;
      const end = Number(animation.effect?.getComputedTiming().endTime);
      const time = own.get(name) ?? end;
      if (time !== Infinity) animation.currentTime = time;
    }
  };
}

/** Finds the element that stands where an old one stood. One outside the mount point is its own. */
export type TwinOf = (old: Element) => Element | undefined;

/** Gives the new elements a state that was noted before the old ones went. */
export type Restore = (twinOf: TwinOf) => void;

export const elementsIn = (root: Element): Element[] => [...root.querySelectorAll("*")];

/** What tells an element from others. A field's classes do not, since validation may change them. */
function kindOf(element: Element): string {
  const names = element.matches("[type=checkbox],[type=radio]")
    ? ["type", "name", "value"]
    : element.matches("input,select,textarea,details")
      ? ["type", "name"]
      : ["class"];
  return JSON.stringify([
    element.localName,
    ...names.map((name) => element.getAttribute(name) || ""),
  ]);
}

function groupByKind(elements: Element[]): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const element of elements) {
    const kind = kindOf(element);
    const group = groups.get(kind) ?? [];
    group.push(element);
    groups.set(kind, group);
  }
  return groups;
}

/**
 * Pairs the elements of each kind in their order. Where a kind has gained or lost some, only an `id`
 * can tell which is which: typed text must never end up in another field. An `id` is not the first
 * choice, since one from a counter differs between the server and the browser.
 */
export function pairUp(served: Element[], drawn: Element[]): Map<Element, Element> {
  const twins = new Map<Element, Element>();
  const drawnByKind = groupByKind(drawn);
  for (const [kind, olds] of groupByKind(served)) {
    const candidates = drawnByKind.get(kind) ?? [];
    olds.forEach((old, index) => {
      const twin =
        olds.length === candidates.length
          ? candidates[index]
          : old.id && candidates.find(({ id }) => id === old.id);
      if (twin) twins.set(old, twin);
    });
  }
  return twins;
}

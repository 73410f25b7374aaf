/** Browsers' parsers nest no deeper. */
const ELEMENT_DEPTH = 512;

/** Components and fragments count here too. */
const VNODE_DEPTH = 10_000;

function refuse(limit: number, what: string): never {
  throw new RangeError(
    `The view nests more than ${limit} ${what}. Does a component render itself without end?`,
  );
}

export function checkDepth(elements: number, vnodes = 0): void {
  if (elements > ELEMENT_DEPTH) refuse(ELEMENT_DEPTH, "elements");
  if (vnodes > VNODE_DEPTH) refuse(VNODE_DEPTH, "components and fragments");
}

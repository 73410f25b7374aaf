// A component may look at its children, and some helpers do. They must find the vnodes as written,
// so the optimiser leaves the top of such children alone, also where it comes through a mixin.
import { childListsOf } from "../lower/nodes.js";
import type { Mixin, Node, View } from "../lower/tree.js";

/** Whatever gets the vnodes at some point of the tree. */
interface Receiver {
  readonly nodes: Node[];
  /** The mixins' bodies and blocks whose vnodes it gets too. */
  readonly sources: Receiver[];
}

/** The helpers that only pass their children on. */
const PASSES_ON = /^(tbody|keyed)$/;

export function findInspected(view: View): Set<Node> {
  const receiver = (): Receiver => ({ nodes: [], sources: [] });
  const inspector = receiver();
  // A dynamic call may be of any mixin.
  const [anyBody, anyBlock] = [receiver(), receiver()];
  const families = new Map<string, { body: Receiver; block: Receiver }>();

  function familyOf(name: string | undefined): { body: Receiver; block: Receiver } {
    if (name === undefined) return { body: anyBody, block: anyBlock };
    let family = families.get(name);
    if (!family) {
      families.set(name, (family = { body: receiver(), block: receiver() }));
      anyBody.sources.push(family.body);
      family.block.sources.push(anyBlock);
    }
    return family;
  }

  function visitMixin({ family: { name }, children }: Mixin): void {
    for (const child of children) visit(child, familyOf(name).body, name);
  }

  /** An element has no need of a receiver, since it inspects nothing. */
  function visit(node: Node, parent: Receiver | undefined, mixin: string | undefined): void {
    parent?.nodes.push(node);
    let inner = parent;
    if (node.type === "Element") inner = undefined;
    else if (node.type === "Component") inner = inspector;
    else if (node.type === "Wrapper" && !PASSES_ON.test(node.wrap)) inner = inspector;
    else if (node.type === "Block") parent?.sources.push(familyOf(mixin).block);
    else if (node.type === "Definition") node.mixins.forEach(visitMixin);
    else if (node.type === "Call") {
      const { body, block } = familyOf(node.family?.name);
      parent?.sources.push(body);
      inner = block;
    }
    for (const children of childListsOf(node)) {
      for (const child of children) visit(child, inner, mixin);
    }
  }

  for (const child of view.children) visit(child, undefined, undefined);
  view.mixins.forEach(visitMixin);
  const reached = new Set([inspector]);
  for (const { sources } of reached) for (const source of sources) reached.add(source);
  return new Set([...reached].flatMap(({ nodes }) => nodes));
}

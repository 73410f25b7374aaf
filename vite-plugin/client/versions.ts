// Which parts of a template are new when its module runs again.
import type m from "mithril";

export type Hooks = Omit<m.Component, "view">;

/** What `script(setup)` gives for one instance. */
export interface Setup {
  hooks: Hooks;
  variables: object;
  /** Brings `$root` and its kin up to date. */
  refresh(vnode: m.Vnode): void;
}

/** Lists a hash of some code, and the values that the code imports. */
type Source = () => unknown[];

/** One run of a template's module, as src/generate/hot.ts writes it. */
export interface Version {
  /** The source of the named exports. */
  exported: Source;
  /** The source of the whole of `script(setup)`. */
  block: Source;
  /** The variables at the top of the module. */
  shared: Record<string, unknown>;
  setup(vnode: m.Vnode, instance: object): Setup;
  view(vnode: m.Vnode, instance: object, variables: object): m.Children;
}

function isSame(first: Source, second: Source): boolean {
  try {
    const [a, b] = [first(), second()];
    return a.length === b.length && a.every((value, index) => Object.is(value, b[index]));
  } catch {
    // In a cycle of imports, a value that is not there yet is about to be made anew.
    return false;
  }
}

/** Hands to `next` all that has not changed since `old`. Tells whether the exports have. */
export function inherit(next: Version, old: Version): boolean {
  if (!isSame(next.exported, old.exported)) return true;
  // Importers hold these values, and so do the instances that live on.
  Object.assign(next.shared, old.shared);
  if (isSame(next.block, old.block)) {
    next.setup = old.setup;
    next.shared = old.shared;
  }
  return false;
}

// The component that stands for every version of one template.
import type m from "mithril";
import { alignTrees, type Node } from "./align.js";
import { guarded, page } from "./page.js";
import type { Version } from "./versions.js";

export interface Template {
  version: Version;
}

/** For the state of each instance: whether its template has changed since its last draw. */
const outdated = new WeakMap<object, () => boolean>();

const holdsOutdated = (node: Node | null | undefined): boolean =>
  !!node &&
  (typeof node.tag === "string"
    ? Array.isArray(node.children) && node.children.some(holdsOutdated)
    : outdated.get(node.state!)?.() || holdsOutdated(node.instance));

export function componentOf(template: Template, mithril: m.Static): m.ClosureComponent {
  return function component(first): m.Component {
    const instance = {};
    /** The version that was last tried, and the last one whose view worked. */
    let tried = template.version;
    let working = tried;
    const { setup } = tried;
    const { hooks, variables, refresh } = guarded(() => setup(first, instance));
    let updates = page.updates;
    let previous: Node | undefined;
    let restore: ((old: Node) => void) | undefined;

    function draw(vnode: m.Vnode): m.Children {
      if (tried !== template.version) {
        tried = template.version;
        try {
          const tree = tried.view.call(state, vnode, instance, variables);
          working = tried;
          return tree;
        } catch (error) {
          // With the old markup the draw can finish, and the next edit still finds the state.
          console.error(error);
        }
      }
      return guarded(() => working.view.call(state, vnode, instance, variables));
    }

    const state: m.Component = {
      ...hooks,
      ...(hooks.oninit && {
        oninit: (...args) => guarded(() => hooks.oninit!.apply(state, args)),
      }),
      onbeforeupdate(vnode, old) {
        previous = old as Node;
        restore?.(previous);
        restore = undefined;
        if (setup !== template.version.setup) {
          // A tag that differs from the next draw's makes Mithril remake the instance, hooks and all.
          vnode.tag = (again: m.Vnode) => component(again);
          mithril.redraw();
          return false;
        }
        refresh(vnode);
        const wanted = hooks.onbeforeupdate?.call(state, vnode, old);
        const isDue = wanted !== undefined && !wanted && page.updates > 0;
        return isDue && holdsOutdated(previous) ? undefined : wanted;
      },
      view(vnode) {
        refresh(vnode);
        const tree = draw(vnode);
        const old = previous;
        previous = undefined;
        // After any update, not only this template's: its children are another template's markup.
        if (updates === page.updates) return tree;
        updates = page.updates;
        const [root] = mithril.fragment({}, [tree]).children as Node[];
        if (!old?.instance || !root) return tree;
        const aligned = alignTrees(old.instance, root);
        old.instance = aligned.old;
        restore = (drawn) => {
          aligned.undo();
          drawn.instance = root;
        };
        return aligned.next as m.Vnode;
      },
    };
    outdated.set(state, () => tried !== template.version);
    return state;
  };
}

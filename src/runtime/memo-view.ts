// A whole view that is skipped while its values stay the same. It needs no component of its own,
// since the instance keeps the recipe.
import type m from "mithril";
import { remake, sameValues, type Build, type Recipe } from "./memo.js";
import type { Slot } from "./slot.js";
import type { Untyped } from "./types.js";

export interface ViewRecipe extends Recipe {
  /** The DOM shows what it built last. That is not so after a draw that threw. */
  isShown: boolean;
  /** A parent is running the view, and takes the last vnode for "the same". */
  isAsked: boolean;
  /** For that parent: the vnode that it last found to have no hooks, and to show `built`. */
  checked: unknown;
  /** For a parent that asks many: the instance's view, which is slow to look up. */
  view: Untyped;
  /** The same for what its children were made from. */
  slot?: Slot | undefined;
}

/**
 * The `onbeforeupdate` of a template that uses `memoView`. Like the member `isTemplate` of one that
 * does not, it also tells a parent that the view may be run ahead of the diff.
 */
export function recall({ state }: Untyped, { instance }: Untyped): void {
  const recipe: ViewRecipe | undefined = state.$recipe;
  if (!recipe) return;
  recipe.isShown = hasOwnView(state) && recipe.built?.children === instance?.children;
  recipe.isAsked = false;
}

/** A component that wraps the view may change what goes into it or comes out, so it is never skipped. */
export const hasOwnView = (state: Untyped): boolean => state.view === state.$view;

/** Completes a template that uses `memoView`. */
export function withRecall<Members>(members: Members): Members;
export function withRecall(members: Untyped): unknown {
  members.onbeforeupdate = recall;
  members.$view = members.view;
  return members;
}

const UNCHANGED = { onbeforeupdate: (): boolean => false };

/** Each draw makes the objects among the values anew, unless it knows them to be the same. */
function areIdentical(old: unknown[], next: unknown[]): boolean {
  for (let index = 0; index < next.length; index++) if (old[index] !== next[index]) return false;
  return true;
}

/**
 * `handlers` makes those that the builder takes last, from `data`. A parent that has the recipe at
 * hand lends it as the vnode's `text`, which a component has no other use for.
 */
export function memoView<Data>(
  { state = {}, text }: Untyped,
  build: Build,
  values: unknown[] = [],
  handlers?: (data: Data) => unknown[],
  data?: Data,
): m.Vnode {
  let recipe: ViewRecipe | undefined = text ?? state.$recipe;
  if (recipe?.isShown && recipe.build === build) {
    recipe.isShown = false;
    recipe.data = data;
    if (areIdentical(recipe.values, values) || sameValues(recipe.values, values)) {
      return (recipe.isAsked ? recipe.built : { ...recipe.built, attrs: UNCHANGED }) as m.Vnode;
    }
    recipe.checked = undefined;
  } else {
    recipe = {
      build,
      values,
      handlers,
      data,
      built: undefined,
      isShown: false,
      isAsked: false,
      checked: undefined,
      view: undefined,
    };
  }
  // A builder that throws leaves no recipe behind.
  state.$recipe = undefined;
  const built = remake(recipe, values);
  state.$recipe = recipe;
  return built;
}

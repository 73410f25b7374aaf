// A whole view that is skipped while its values stay the same. It needs no component of its own,
// since the instance keeps the recipe.
import type m from "mithril";
import { remake, sameValues, type Build, type Recipe } from "./memo.js";
import type { Untyped } from "./types.js";

export interface ViewRecipe extends Recipe {
  /** The DOM shows what it built last. That is not so after a draw that threw. */
  isShown: boolean;
  /** A parent is running the view, and takes the last vnode for "the same". */
  isAsked: boolean;
  /** For that parent: the vnode that it last found to have no hooks, and to show `built`. */
  checked: unknown;
}

/**
 * The `onbeforeupdate` of a template that uses `memoView`. Like the member `isTemplate` of one that
 * does not, it also tells a parent that the view may be run ahead of the diff.
 */
export function recall({ state }: Untyped, { instance }: Untyped): void {
  const recipe: ViewRecipe | undefined = state.$recipe;
  if (!recipe) return;
  recipe.isShown = recipe.built?.children === instance?.children;
  recipe.isAsked = false;
}

const UNCHANGED = { onbeforeupdate: (): boolean => false };

export function memoView({ state = {} }: Untyped, build: Build, values: unknown[] = []): m.Vnode {
  let recipe: ViewRecipe | undefined = state.$recipe;
  if (recipe?.isShown && recipe.build === build) {
    recipe.isShown = false;
    if (sameValues(recipe.values, values)) {
      return (recipe.isAsked ? recipe.built : { ...recipe.built, attrs: UNCHANGED }) as m.Vnode;
    }
    recipe.checked = undefined;
  } else {
    recipe = {
      build,
      values,
      built: undefined,
      isShown: false,
      isAsked: false,
      checked: undefined,
    };
  }
  // A builder that throws leaves no recipe behind.
  state.$recipe = undefined;
  const built = remake(recipe, values);
  state.$recipe = recipe;
  return built;
}

// A subtree is split into the values of a draw and a function that builds vnodes from them. While
// the values stay the same, it is neither built nor diffed. docs/architecture.md has the reasons.
import m from "mithril";
import type { ElementAttrs } from "./hooks.js";
import { LAZY, PLAIN } from "./marks.js";
import type { Untyped } from "./types.js";

/** After the values come the children and the values of its last build, if it may keep some. */
export type Build = (...values: never[]) => m.Children;

/** On a tag whose vnodes have their own way to tell whether two draws are the same. */
export type Comparable = { [LAZY](old: Untyped, next: Untyped): boolean };

export interface Recipe {
  build: Build;
  values: unknown[];
  key?: string | undefined;
  /** The vnode that these values gave, for a row or a whole view. */
  built?: m.Vnode | undefined;
  /** Comparing runs the views of child components, so it must not be done twice. */
  isChanged?: boolean;
  /** Makes the handlers that follow the values, so that a draw which builds nothing need not. */
  handlers?: ((data: Untyped) => unknown[]) | undefined;
  /** What those handlers need of the latest draw. */
  data?: unknown;
}

/** Filled in by `nested`, so that a page without child components does not carry it. */
export const trees: {
  same?(old: m.Vnode, next: m.Vnode): boolean;
  /** May give something to draw in place of the value. */
  prepare?(value: unknown): unknown;
} = {};

/**
 * Stops at the first difference. Functions are handlers, which are new on each draw: they count as
 * the same, and replace the old. A component that was found the same has had its turn in this draw,
 * so its old vnode takes its place, and Mithril passes over that.
 */
export function sameValues(old: unknown[], next: unknown[]): boolean {
  for (let index = 0; index < next.length; index++) {
    // With brackets, V8 would convert each array to the most general kind that it has seen here.
    const before = old.at(index);
    const value: Untyped = next.at(index);
    if (typeof value === "object" && value) {
      if (value === before && value[LAZY]) continue;
      if (!same(before, value)) return false;
      if (typeof value.tag !== "string") next[index] = before;
    } else if (value !== before) {
      if (typeof value !== "function" || typeof before !== "function") return false;
      old[index] = value;
    }
  }
  return true;
}

/** An object of an unknown kind may have changed inside, or have a hook to run. */
export function same(old: Untyped, next: Untyped): boolean {
  if (Array.isArray(next))
    return Array.isArray(old) && old.length === next.length && sameValues(old, next);
  const { tag } = next;
  // Skipping leaves old vnodes in a tree, and a later copy of that tree would get their old attrs.
  if (!tag || old?.tag !== tag || old.isCopied) return false;
  if (tag === "<") return old.children === next.children;
  return !!(trees.same ?? tag[LAZY])?.(old, next);
}

const argumentsOf = (recipe: Recipe): Untyped[] =>
  recipe.values.concat(recipe.handlers?.(recipe.data) ?? []);

/** `old` has the values that `recipe.built` was made from. */
export function make(recipe: Recipe, old?: unknown[]): m.Vnode {
  const args = argumentsOf(recipe).map((value, index) =>
    typeof value === "function"
      ? // The DOM gets a stand-in for each handler, which calls that of the latest draw.
        function (this: unknown, ...given: unknown[]) {
          return argumentsOf(recipe)[index].apply(this, given);
        }
      : (trees.prepare?.(value) ?? value),
  );
  args.push(recipe.built?.children, old);
  return recipe.build(...(args as never[])) as m.Vnode;
}

/** The recipe stays, since the handlers in the DOM read its values. */
export function remake(recipe: Recipe, values: unknown[]): m.Vnode {
  const old = recipe.values;
  recipe.values = values;
  return (recipe.built = make(recipe, old));
}

export const sameRecipe = (old: Recipe, next: Recipe): boolean =>
  !(next.isChanged ||= old.build !== next.build || !sameValues(old.values, next.values));

export const Memo: m.Component<Recipe> & Comparable = /* @__PURE__ */ (() => ({
  [LAZY]: (old: m.Vnode<Recipe>, next: m.Vnode<Recipe>) =>
    old.key === next.key && sameRecipe(old.attrs, next.attrs),
  onbeforeupdate: (vnode: m.Vnode<Recipe>, old: m.Vnode<Recipe>) => !same(old, vnode),
  // Mithril locks a `view` function that throws in a first draw, and never calls it again. Every
  // template shares this component, so each read gives a new function, and a lock harms nobody.
  get view() {
    return ({ attrs }: m.Vnode<Recipe>) => make(attrs);
  },
}))();

export const memoKeyed = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  m(Memo, { key: key as string, build, values, built: undefined, isChanged: false }) as m.Vnode;

export const memo = (build: Build, values?: unknown[]): m.Vnode =>
  memoKeyed(undefined, build, values);

/** For a root with `&attributes`, which is the first value, and may hold a key or a hook. */
export const memoSpread = (build: Build, values: [ElementAttrs, ...unknown[]]): m.Children =>
  values[0][PLAIN]
    ? memoKeyed(values[0].key, build, values)
    : build(...(values as unknown[] as never[]));

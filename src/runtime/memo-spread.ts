// The attrs of an element with `&attributes`, as one of a builder's values.
import type { ElementAttrs } from "./hooks.js";
import { LAZY, PLAIN } from "./marks.js";
import type { Comparable } from "./memo.js";
import { merge } from "./merge.js";
import { restOf } from "./rest.js";
import { Snapshot } from "./snapshot.js";
import { spread } from "./spread.js";
import type { Untyped } from "./types.js";

const givenKind: Comparable = {
  [LAZY]: (old: GivenAttrs, next: GivenAttrs) =>
    !!next[PLAIN] && !!old.snapshot?.matches(next.attrs),
};

class GivenAttrs {
  readonly tag = givenKind;
  declare readonly [PLAIN]: unknown;
  readonly key: unknown;
  readonly attrs: ElementAttrs;
  snapshot: Snapshot | undefined;

  constructor(attrs: ElementAttrs) {
    this[PLAIN] = attrs[PLAIN];
    this.key = attrs.key;
    this.attrs = attrs;
  }

  copy(): GivenAttrs {
    return new GivenAttrs({ ...this.attrs });
  }

  /** A copy, since `m()` changes the object that it is given. */
  get(): ElementAttrs {
    return this[PLAIN] ? { ...(this.snapshot ??= new Snapshot(this.attrs)).attrs } : this.attrs;
  }
}

/** For the result of `spread`. */
export const givenAttrs = (attrs: ElementAttrs): unknown => new GivenAttrs(attrs);

/** `restAttrs` has compared it already, and gives the same one while nothing changes. */
class RestAttrs {
  readonly [LAZY] = true;
  private readonly ofOwn: Snapshot | undefined;
  private readonly ofRest: Snapshot;
  private readonly made: ElementAttrs;

  constructor(element: string, all: ElementAttrs, used: string[], own: ElementAttrs | undefined) {
    const rest = restOf(all, ...used);
    this.ofRest = new Snapshot(all, rest);
    this.ofOwn = own && new Snapshot(own);
    this.made = spread(element, own ? merge(this.ofOwn?.attrs, rest) : rest);
    this.ofRest.isLive ||= !this.made[PLAIN];
  }

  matches(all: ElementAttrs, own: ElementAttrs | undefined): boolean {
    return this.ofRest.matches(all) && (this.ofOwn ? this.ofOwn.matches(own) : !own);
  }

  get(): ElementAttrs {
    return { ...this.made };
  }
}

export function restAttrs(
  { attrs = {}, state = {}, text }: Untyped,
  element: string,
  used: string[],
  own?: object,
): unknown {
  const last: RestAttrs | undefined = state.$rest;
  // Otherwise a hand-written view may have run that of another template with this state.
  const isOwn = (text ?? state.$recipe)?.isShown;
  return isOwn && last?.matches(attrs, own as ElementAttrs)
    ? last
    : (state.$rest = new RestAttrs(element, attrs, used, own as ElementAttrs));
}

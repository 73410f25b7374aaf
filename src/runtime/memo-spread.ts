// The attrs of an element with `&attributes`, as one of a builder's values.
import { forceAttributes } from "./forced.js";
import type { ElementAttrs } from "./hooks.js";
import { LAZY, PLAIN } from "./marks.js";
import type { Comparable } from "./memo.js";
import { merge } from "./merge.js";
import { restOf } from "./rest.js";
import { Snapshot } from "./snapshot.js";
import { spread } from "./spread.js";

let clearForced: unknown;

/** Plain attrs have hooks only to remove what an earlier draw forced, and one that is shared will do. */
function withSharedHook({ oncreate: _, ...attrs }: ElementAttrs): ElementAttrs {
  attrs.onupdate = clearForced ??= forceAttributes({}, {}).onupdate;
  return attrs;
}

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
    this.attrs = attrs[PLAIN] ? withSharedHook(attrs) : attrs;
  }

  /** A copy, since `m()` changes the object that it is given. */
  get(): ElementAttrs {
    return this[PLAIN] ? { ...(this.snapshot ??= new Snapshot(this.attrs)).attrs } : this.attrs;
  }
}

/** For the result of `spread`. */
export const givenAttrs = (attrs: ElementAttrs): unknown => new GivenAttrs(attrs);

const restKind: Comparable = {
  [LAZY]: (old: RestAttrs, next: RestAttrs) =>
    !!old.ofRest?.matches(next.all) && (old.ofOwn ? old.ofOwn.matches(next.own) : !next.own),
};

class RestAttrs {
  readonly tag = restKind;
  ofOwn: Snapshot | undefined;
  ofRest: Snapshot | undefined;
  private made: ElementAttrs | undefined;

  constructor(
    readonly element: string,
    readonly all: ElementAttrs,
    readonly used: string[],
    readonly own: ElementAttrs | undefined,
  ) {}

  get(): ElementAttrs {
    if (!this.made) {
      const ofRest = (this.ofRest = new Snapshot(this.all, restOf(this.all, ...this.used)));
      this.ofOwn = this.own && new Snapshot(this.own);
      const attrs = spread(this.element, merge(this.ofOwn?.attrs, ofRest.attrs));
      ofRest.isLive ||= !attrs[PLAIN];
      this.made = attrs[PLAIN] ? withSharedHook(attrs) : attrs;
    }
    return { ...this.made };
  }
}

/**
 * For `&attributes($rest)`. It compares the component's attrs as they come, and only works out what
 * they mean to the element once they have changed. `own` has the attributes written on the tag.
 */
export const restAttrs = (element: string, all: object, used: string[], own?: object): unknown =>
  new RestAttrs(element, all as ElementAttrs, used, own as ElementAttrs | undefined);

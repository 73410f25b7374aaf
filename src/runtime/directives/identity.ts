import { home, notesOn, remember, type Notes, type Target } from "./target.js";

const identities: Notes<object> = new WeakMap();

/** An object that stands for a place from draw to draw, even if its owner is attrs, which do not last. */
export function identityOf(target: Target): object {
  const place = home(target);
  return remember(notesOn(identities, place), String(place[1]), () => ({}));
}

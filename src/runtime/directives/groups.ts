// The radios or boxes that are bound to one place, wherever in the page they are drawn.
import type { Field } from "./field.js";
import { home, notesOn, remember, type Notes } from "./target.js";

const groups: Notes<Set<Field>> = new WeakMap();

/** A field leaves its group when it is removed, or when an unkeyed row passes it to another item. */
export function joinGroup(field: Field): void {
  const place = home(field.target);
  const group = remember(notesOn(groups, place), String(place[1]), () => new Set<Field>());
  if (group === field.group) return;
  field.group?.delete(field);
  field.group = group.add(field);
}

export const peersOf = (field: Field): Field[] => [...(field.group ?? [])];

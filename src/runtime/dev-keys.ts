// Warnings about the keys of a loop's rows. Only the `dev` option calls this.
import { warn } from "./dev.js";
import { bindCheckbox } from "./directives/checked.js";
import type { Binding } from "./directives/field.js";
import { parents, remember, type Target } from "./directives/target.js";
import { read, toText, type Owner } from "./directives/values.js";
import type { RowCheck } from "./each.js";
import { identify, keyOf } from "./keys.js";
import type { Untyped } from "./types.js";

/** The places that are bound in a row, but for those of radios and boxes, which hold a choice. */
function targetsIn(node: Untyped): Target[] {
  if (Array.isArray(node)) return node.flatMap(targetsIn);
  if (!node?.tag) return [];
  // What `bound` gives, which stands for a control in a row that can be skipped.
  if (node.binder) return node.binder === bindCheckbox ? [] : [node.target];
  const { attrs } = node;
  const binding: Partial<Binding> | undefined = attrs?.onredraw;
  const own = binding?.control?.attr === "checked" ? undefined : binding?.target;
  const linked = [...(parents.get(attrs)?.values() ?? [])].map(({ target }) => target);
  // A row that can be skipped holds its controls among its values, or among its rows.
  const inner = targetsIn([node.children, node.values, attrs?.values, attrs?.rows]);
  return [...(own ? [own] : linked), ...inner];
}

/** Whether `key` is the bound text, and nothing else in the row's item could have given it. */
function isOnlySource(key: unknown, [owner, name]: Target, item: unknown): boolean {
  if (typeof key !== "string" || !key || key === name || read(owner, name) !== key) return false;
  return owner === item
    ? Object.keys(owner).every((other) => other === name || owner[other] !== key)
    : item === key && Array.isArray(owner);
}

const lastDraws = new WeakMap<Owner, Map<string, [key: string, text: string]>>();

/** Whether the bound text and the key have changed together, as with `key=name.toLowerCase()`. */
function changedTogether(key: unknown, [owner, name]: Target, place: string): boolean {
  const value: unknown = read(owner, name);
  if (Object(value) === value || Object(key) === key) return false;
  const now: [string, string] = [String(key).toLowerCase(), toText(value).toLowerCase()];
  const notes = remember(lastDraws, owner, () => new Map());
  const old = notes.get(place + String(name)) ?? now;
  notes.set(place + String(name), now);
  return (
    old[0] !== now[0] && old[1] !== now[1] && old[0].includes(old[1]) && now[0].includes(now[1])
  );
}

export const checkKeys =
  (place: string): RowCheck =>
  (rows, items) => {
    const seen = new Set<unknown>();
    rows.forEach((row, index) => {
      const key = keyOf(row);
      if (key == null) return;
      const identity = Object(key) === key ? identify(key) : key;
      if (seen.has(identity)) {
        const shown =
          Object(key) === key ? "the same object as their key" : `the key "${String(key)}"`;
        warn(
          place,
          `two rows have ${shown}, so the later one may lose its state and focus when the list changes. Use a key that is unique, such as an id.`,
          "repeated",
        );
      }
      seen.add(identity);
      const isKey = (target: Target): boolean =>
        changedTogether(key, target, place) || isOnlySource(key, target, items[index]);
      if (targetsIn(row).some(isKey)) {
        warn(
          place,
          "a row is keyed by the value that it edits, so each edit makes a new row and the focus is lost. Key it by something that stays, such as an id.",
          "edited",
        );
      }
    });
  };

import m from "mithril";
import { LAZY } from "./marks.js";
import type { Untyped } from "./types.js";

type Rows = m.Children[] & { isLoop?: true };

/** The first key among a row's roots. The keys of a loop inside it are that loop's own. */
export function keyOf(row: m.Children): unknown {
  if (!Array.isArray(row)) return (row as m.Vnode | undefined)?.key;
  if (!(row as Rows).isLoop) {
    for (const root of row) {
      const key = keyOf(root);
      if (key != null) return key;
    }
  }
}

const identities = new WeakMap<object, string>();
let identityCount = 0;

/** Mithril looks keys up as strings, where all objects would be one. */
export function identify(key: object): string {
  if (key instanceof Date) return `${+key}`;
  if (!identities.has(key)) identities.set(key, `\0object ${identityCount++}`);
  return identities.get(key)!;
}

/** Calls `onbeforeremove` for the roots of a row, since Mithril asks only the fragment around them. */
function waitsOf(node: Untyped): unknown[] {
  if (!node) return [];
  if (node.tag === "[") return node.children.flatMap(waitsOf);
  if (node.tag[LAZY]) return waitsOf(node.instance);
  return [node.state, node.attrs].flatMap((own) =>
    own?.onbeforeremove ? (own.onbeforeremove.call(node.state, node) ?? []) : [],
  );
}

function leave(row: m.Vnode): Promise<unknown> | undefined {
  const waits = waitsOf(row);
  return waits[0] ? Promise.all(waits) : undefined;
}

/**
 * Makes a loop's rows what Mithril asks for, in place: either none has a key, or each is one vnode
 * with a key of its own.
 */
export function keyed(rows: m.Children[], fallback?: string): m.Children[] {
  if ((rows as Rows).isLoop) return rows;
  (rows as Rows).isLoop = true;
  if (!fallback && !rows.some((row) => keyOf(row) != null)) return rows;
  // Rising numbers, as ids often are, cannot repeat. Only other keys need the set.
  let highest = -Infinity;
  let seen: Set<unknown> | undefined;
  let length = 0;
  let madeUp = 0;
  for (let row of rows) {
    if (row == null || (row as Rows).length === 0) continue;
    let key = keyOf(row) ?? fallback;
    while (Array.isArray(row) && row.length === 1 && !(row as Rows).isLoop) row = row[0];
    if (Object(key) === key) key = identify(key as object);
    // Mithril updates a row before it moves it, and would put new nodes by the wrong neighbour. So
    // a list ends in a text that stays, and never has the key of a row that is one node.
    const kind = ((row as m.Vnode | undefined)?.tag ?? "[") === "[" ? "\0list " : "";
    if (kind) row = m.fragment({ onbeforeremove: leave }, [[row], ""]);
    if (kind && key != null) key = kind + String(key);
    if (!seen && typeof key === "number" && key > highest) highest = key;
    else {
      seen ??= new Set(rows.slice(0, length).map(keyOf));
      if (key == null || seen.has(key)) key = `${kind}\0${madeUp++}`;
      seen.add(key);
    }
    (row as m.Vnode).key = key as string;
    rows[length++] = row;
  }
  rows.length = length;
  return rows;
}

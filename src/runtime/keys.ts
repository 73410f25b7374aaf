import m from "mithril";

type Rows = m.Children[] & { isLoop?: true };

/** The first key among a row's roots. The keys of a loop inside it are that loop's own. */
function keyOf(row: m.Children): unknown {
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
function identify(key: object): string {
  if (key instanceof Date) return `${+key}`;
  if (!identities.has(key)) identities.set(key, `\0object ${identityCount++}`);
  return identities.get(key)!;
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
    if (!seen && typeof key === "number" && key > highest) highest = key;
    else {
      seen ??= new Set(rows.slice(0, length).map(keyOf));
      if (Object(key) === key) key = identify(key as object);
      if (key == null || seen.has(key)) key = `\0${madeUp++}`;
      seen.add(key);
    }
    while (Array.isArray(row) && row.length === 1 && !(row as Rows).isLoop) row = row[0];
    // The text gives the row a DOM node. Mithril throws when it swaps a row with one that has none.
    if (((row as m.Vnode | undefined)?.tag ?? "[") === "[") row = m.fragment({}, ["", [row]]);
    (row as m.Vnode).key = key as string;
    rows[length++] = row;
  }
  rows.length = length;
  return rows;
}

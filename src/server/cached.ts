/** Names can come from data, and a server runs for long, so only so many are kept. */
const MOST_KEPT = 2000;

/** Remembers what `compute` gives for each name. */
export function cached<Value extends object | null>(
  compute: (name: string) => Value,
): (name: string) => Value {
  const known = new Map<string, Value>();
  return (name) => {
    let value = known.get(name);
    if (value === undefined) {
      if (known.size === MOST_KEPT) known.clear();
      known.set(name, (value = compute(name)));
    }
    return value;
  };
}

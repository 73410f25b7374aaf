// Only the `dev` option calls these.
type Data = Record<string, unknown>;

const said = new Set<string>();

function warn(place: string, message: string): void {
  if (!said.has(place)) console.warn(`pugm: ${place}: ${message}`);
  said.add(place);
}

const lastDraws = new WeakMap<object, [data: Data, values: Data]>();

/** Notices when one of the fields that the template writes was changed on attrs that are gone. */
export function checkWrites(
  vnode: { attrs?: unknown; state?: unknown },
  root: unknown,
  places: Record<string, string>,
): void {
  const data = root as Data;
  const [old, values] = lastDraws.get(vnode.state as object) ?? [data, data];
  for (const name in places) {
    const isReported = name === "value" && old.onchange;
    if (
      old !== data &&
      data === vnode.attrs &&
      !Object.is(old[name], values[name]) &&
      !isReported
    ) {
      if (old[name] === data[name]) continue;
      warn(
        places[name]!,
        `the write to "${name}" is lost, since attrs are made anew on each draw. Pass the data as { $model: data }, or keep it in script(setup).`,
      );
    }
  }
  lastDraws.set(vnode.state as object, [data, { ...data }]);
}

export function checkHandler<Handler>(handler: Handler, place: string): Handler {
  if (handler && typeof handler === "string") {
    warn(place, "a handler that is a string from data is dropped. Give a function.");
  }
  return handler;
}

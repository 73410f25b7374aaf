let beingSet: object | undefined;

/** Some elements send their event at once when a script sets them, which is in the middle of a draw. */
export function withoutEcho(dom: object, set: () => void): void {
  beingSet = dom;
  try {
    set();
  } finally {
    beingSet = undefined;
  }
}

/** Tells such an event, also one from the first draw, and keeps it from starting another draw. */
export function isEcho(event: Event & { redraw?: boolean }, isDrawn: boolean): boolean {
  const echoes = !isDrawn || event.currentTarget === beingSet;
  if (echoes) event.redraw = false;
  return echoes;
}

export const page = {
  /** How many hot updates there have been. */
  updates: 0,
  /** A draw threw. Mithril's tree no longer matches the DOM, and only a reload mends that. */
  isBroken: false,
};

/** Runs part of a draw. */
export function guarded<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    page.isBroken = true;
    throw error;
  }
}

/** A table of names. Mark each call as pure, so that a bundler drops the tables that a page does not use. */
export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

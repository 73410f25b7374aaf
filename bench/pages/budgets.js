// The most that each page may weigh with its helpers: bytes, minified and gzipped, without Mithril.
// Mithril itself is about 10 kB. A page that outgrows its budget needs smaller helpers.
export const BUDGETS = {
  // Markup with a few values should cost next to nothing.
  Static: 1500,
  // Skipping unchanged rows should cost under a third of Mithril.
  List: 3000,
  // Every kind of form control together should cost under two thirds of it.
  Form: 6000,
  // The same form, and 4 kB for the rules, their messages and the reading of schemas.
  Validated: 10_000,
};

export { validate, validateAsync } from "./validate/index.js";
export type { Errors, StandardSchema, Validation } from "./validate/index.js";
export { validated, type Validated } from "./form/validated.js";
export type { ErrorsOf, PathOf } from "./form/paths.js";
export { hiccup, type Hiccup } from "./hiccup.js";
export { hydrate } from "./hydrate/index.js";
export { mountAll, type MountAllOptions } from "./islands/mount-all.js";
export { mount, type ModelWithRules, type MountOptions } from "./islands/mount.js";

// For compiled modules. They are here and not in pugm/internal because they bring the rules along.
export { errorsOf, isValid } from "./directives/validation.js";

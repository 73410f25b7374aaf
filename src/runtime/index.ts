export { validate } from "./validate/index.js";
export type { Errors, StandardSchema, Validation } from "./validate/index.js";
export { hiccup, type Hiccup } from "./hiccup.js";
export { mountAll, type MountAllOptions } from "./islands/mount-all.js";
export { mount, type ModelWithRules, type MountOptions } from "./islands/mount.js";

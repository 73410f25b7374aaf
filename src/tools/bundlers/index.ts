// What the plugins for all bundlers share. The plugins themselves are entries of the package.
export { rollupErrorOf } from "./errors.js";
export { slashed, TEMPLATE_ID } from "./filter.js";
export { PLUGIN_OPTIONS, type Patterns, type PluginOptions } from "./options.js";
export { Templates, type Build, type Outcome } from "./templates.js";

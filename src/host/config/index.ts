export { defineConfig, type Config } from "./define.js";
export { configPath, loadConfig, loadConfigSync } from "./load.js";
export { CONFIG_OPTIONS } from "./options.js";
export { compileOptions } from "./merge.js";

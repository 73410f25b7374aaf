import { BOOLEAN, OPTIONS, type Rule } from "../../compiler/settings.js";
import type { Config } from "./define.js";

// Each tool names its own files and brings its own host, so a config has neither.
const { filename, host, ...shared } = OPTIONS;

/** The options of pugm.config.js. A plugin adds its own to these. */
export const CONFIG_OPTIONS = { ...shared, dts: BOOLEAN } satisfies Record<keyof Config, Rule>;

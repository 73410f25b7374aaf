// pugm/internal: the helpers that compiled modules import. Stored modules depend on these names.
export * from "./directives/index.js";

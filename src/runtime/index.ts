export { validate } from "./validate/index.js";
export type { Errors, StandardSchema, Validation } from "./validate/index.js";

import type { Messages } from "../entry.js";

export const directives = {} as const satisfies Messages;

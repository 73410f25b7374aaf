import type { Messages } from "../entry.js";

export const check = {} as const satisfies Messages;

import type { Messages } from "../entry.js";

export const names = {} as const satisfies Messages;

import type { Messages } from "../entry.js";

export const template = {} as const satisfies Messages;

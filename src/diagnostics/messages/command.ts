import type { Messages } from "../entry.js";

export const command = {} as const satisfies Messages;

import type { Messages } from "../entry.js";

export const render = {} as const satisfies Messages;

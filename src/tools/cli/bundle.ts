// What the bundled command offers. The compiler is set up only when a call needs it.
export { main } from "./main.js";

export const loadThreads = (): Promise<typeof import("./threads.js")> => import("./threads.js");

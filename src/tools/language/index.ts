/** Loads the server only now, since it brings a whole TypeScript. */
export async function startServer(version: string): Promise<void> {
  (await import("./server.js")).listen(version);
}

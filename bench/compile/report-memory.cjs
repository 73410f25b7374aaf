const fs = process.getBuiltinModule("node:fs");

if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  process.on("exit", () => fs.writeSync(3, `${process.resourceUsage().maxRSS}`));
}

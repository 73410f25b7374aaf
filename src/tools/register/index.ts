import { isMainThread, parentPort } from "node:worker_threads";
import { isPugmError, printDiagnostic } from "../../host/print.js";
import { EXIT } from "../../host/usage.js";
import { compileOptions, loadConfigSync } from "../../host/config/index.js";
import { registerTemplates } from "./register.js";

// Node repeats each --require on the thread of the hooks, which is the only one with no parent.
const isHooksThread = !isMainThread && parentPort === null;

try {
  // Waiting for the config would make this entry unfit for `node --require`.
  if (!isHooksThread) registerTemplates(compileOptions(loadConfigSync(process.cwd())));
} catch (error) {
  if (!isPugmError(error)) throw error;
  printDiagnostic(error);
  process.exit(EXIT.wrongCall);
}

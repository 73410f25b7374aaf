import { isMainThread, parentPort } from "node:worker_threads";
import { printDiagnostic } from "../../host/terminal.js";
import { isPugmError } from "../../host/errors.js";
import { EXIT } from "../../host/exit-status.js";
import { compileOptions, loadConfigSync } from "../../host/config/index.js";
import { registerTemplates } from "../../host/node-loader/index.js";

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
